import { Sheets } from '../../main/preview/sheets';
import { type Sheet, type SheetFormat, splitKeys } from '../../shared/preview';
import { type CompileOptions, compileText } from '../support/compile';

export * from './fixtures';

/** Marks the cursor in a source. */
const CARET = '‸';
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&' };

/** Enough comment to make a document too long to be shown whole. */
export const BULK = `\\# ${'padding '.repeat(8000)}\n\n`;

export const markupOf = (sheet: Sheet) =>
  splitKeys(sheet.parts)
    .map((key) => sheet.markup[key])
    .join('');

export const textOf = (html: string) =>
  html.replace(/<[^>]*>/g, '').replace(/&(\w+);/g, (_, name) => ENTITIES[name]!);

/** Each link's text, and its address within the document. */
export function linksOf(sheet: Sheet): [string, string][] {
  const links = markupOf(sheet).matchAll(/<a [^>]*href="#([^"]*)">(.*?)<\/a>/gs);
  return [...links].map(([, href, html]) => [textOf(html!), decodeURIComponent(href!)]);
}

export function compileWithCaret(source: string | Record<string, string>, options?: CompileOptions) {
  const files = Object.entries(typeof source === 'string' ? { 'a.but': source } : source);
  const [path, marked] = files.find(([, text]) => text.includes(CARET)) ?? [];
  const clean = Object.fromEntries(files.map(([name, text]) => [name, text.replace(CARET, '')]));
  return {
    ...compileText(clean, options),
    caret: path ? { path, offset: marked!.indexOf(CARET) } : undefined,
  };
}

export function preview(
  format: SheetFormat,
  source: string | Record<string, string>,
  options?: CompileOptions,
) {
  const { document, caret } = compileWithCaret(source, options);
  const sheets = new Sheets();
  const sourceAt = async (sheet: Sheet, anchor = sheet.focus!, near?: { word: string; earlier: number }) => {
    const span = await sheets.sourceOf(document, { format, address: sheet.address, anchor, near });
    return span && span.file.text.slice(span.start).split('\n')[0];
  };
  return {
    document,
    /** The sheet at the cursor, or else the first. */
    sheet: (known = '') => sheets.sheetFor(document, { format, address: 'top', caret, known }),
    follow: (address: string) => sheets.sheetFor(document, { format, address, known: '' }),
    /** The source of a sheet's focus, to the end of its line. */
    sourceAt,
  };
}

import { layOut } from '../../typeset/paper/lay-out';
import type { Layout } from '../../typeset/paper/model/page';
import { pageLabel } from '../../typeset/paper/model/page-labels';
import { RasterCache } from '../../typeset/paper/output/rasters';
import type { Writer } from '../writer';
import { documentMarks, linkMark } from './pdfmarks';
import { type FontSetup, setUpFonts } from './postscript-fonts';
import { PostScriptPainter } from './postscript-painter';
import { PROCSET, PROLOG } from './prolog';

/** Writes a program that follows the Document Structuring Conventions, version 3.0. */
export const writePostScript: Writer = async (document, { host, report }) => {
  const layout = await layOut(document, host, report);
  const rasters = new RasterCache('flatten');
  const painter = new PostScriptPainter();
  const body: Buffer[] = [];
  let number = 0;
  for (const page of layout.pages) {
    const links = page.links.map((link) => linkMark(layout, link)).join('');
    body.push(
      Buffer.from(
        `%%Page: ${pageLabel(number, layout.romanPages)} ${++number}\n%%BeginPageSetup\n/Saved save def\n%%EndPageSetup\n`,
      ),
      Buffer.from(`${links}${layout.height} StartPage\n`),
      painter.paintPage(page, await rasters.of(page, report, host)),
      Buffer.from('Saved restore showpage\n%%PageTrailer\n'),
    );
  }

  const fonts = setUpFonts(painter.encodings.subfonts);
  const opening = header(layout, fonts, painter.languageLevel, host.date) + PROLOG + setup(layout, fonts);
  const bytes = Buffer.concat([
    Buffer.from(opening, 'latin1'),
    ...body,
    Buffer.from('%%Trailer\nend\n%%EOF\n'),
  ]);
  const { settings } = document;
  return [{ name: settings.get('ps-filename'), namedBy: settings.lastUse('ps-filename'), bytes }];
};

function header(
  { title, pages, width, height }: Layout,
  fonts: FontSetup,
  level: number,
  date: Date,
): string {
  const resources = (comment: string, items: readonly string[]): string[] =>
    items.map((item, at) => `${at === 0 ? `%%${comment}:` : '%%+'} ${item}`);
  const asFonts = (names: readonly string[]): string[] => names.map((name) => `font ${name}`);
  return [
    '%!PS-Adobe-3.0',
    ...(title ? [`%%Title: ${commentText(title)}`] : []),
    '%%Creator: Plaice',
    `%%CreationDate: ${date.toISOString().replace(/\.\d+/, '')}`,
    `%%LanguageLevel: ${level}`,
    '%%DocumentData: Clean7Bit',
    `%%BoundingBox: 0 0 ${Math.ceil(width)} ${Math.ceil(height)}`,
    `%%DocumentMedia: Plain ${width} ${height} 0 () ()`,
    `%%Pages: ${pages.length}`,
    '%%PageOrder: Ascend',
    ...resources('DocumentNeededResources', asFonts(fonts.needed)),
    ...resources('DocumentSuppliedResources', [PROCSET, ...asFonts(fonts.supplied)]),
    '%%EndComments\n',
  ].join('\n');
}

/** As much of the text as fits on a comment's line, as a string of UTF-8. */
function commentText(text: string): string {
  const octal = (character: string): string =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  let escaped = '';
  for (const character of text) {
    if (escaped.length < 200) escaped += /[^ -~]|[()\\]/.test(character) ? octal(character) : character;
  }
  return `(${escaped})`;
}

function setup(layout: Layout, fonts: FontSetup): string {
  // A printer without this paper size must still print.
  return `%%BeginSetup
[{ << /PageSize [${layout.width} ${layout.height}] >> setpagedevice } stopped cleartomark
${fonts.program}${documentMarks(layout)}%%EndSetup
`;
}

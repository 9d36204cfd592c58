import { layOut } from '../../typeset/paper/lay-out';
import type { Layout } from '../../typeset/paper/model';
import { ProgramText } from '../../typeset/paper/output/program-text';
import { readAllRasters } from '../../typeset/paper/output/rasters';
import type { Writer } from '../writer';
import { documentMarks, linkMark } from './pdfmarks';
import { type FontSetup, setUpFonts } from './postscript-fonts';
import { PostScriptPainter } from './postscript-painter';
import { PROCSET, PROLOG } from './prolog';

/** A generous guess, in bytes. Memory costs nothing until it is written to. */
const ROOM_FOR_A_PAGE = 1 << 14;

/** Writes a program that follows the Document Structuring Conventions, version 3.0. */
export const writePostScript: Writer = async (document, context) => {
  const layout = await layOut(document, context);
  const rasters = await readAllRasters(document, layout, 'flatten', context.report);
  const body = new ProgramText(layout.pages.length * ROOM_FOR_A_PAGE);
  const painter = new PostScriptPainter(body, rasters);
  let number = 0;
  for (const page of layout.pages) {
    body.write(`%%Page: ${++number} ${number}\n%%BeginPageSetup\n/Saved save def\n%%EndPageSetup\n`);
    body.write(`${page.links.map((link) => linkMark(layout, link)).join('')}${layout.height} StartPage\n`);
    painter.paintPage(page);
    body.write('Saved restore showpage\n%%PageTrailer\n');
  }
  body.write('%%Trailer\nend\n%%EOF\n');

  const fonts = setUpFonts(painter.encodings.subfonts);
  const level = [...rasters.values()].some(({ filter }) => filter === 'FlateDecode') ? 3 : 2;
  const opening = header(layout, fonts, level, context.host.date) + PROLOG + setup(layout, fonts);
  const bytes = Buffer.concat([Buffer.from(opening, 'latin1'), body.take()]);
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

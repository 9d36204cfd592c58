import type { Theme } from '../../config/directives/design';
import type { Locale } from '../../locale/locale';
import type { Identity } from '../../theme/identity';
import { part, setting, TWIPS_PER_POINT, w } from './xml';

/** Fonts that come with Word, since a reviewer will not have the themes' own. */
const FONTS: Readonly<Record<Theme, { body: string; headings: string; code: string }>> = {
  classic: { body: 'Times New Roman', headings: 'Arial', code: 'Courier New' },
  modern: { body: 'Calibri', headings: 'Calibri', code: 'Consolas' },
  book: { body: 'Cambria', headings: 'Cambria', code: 'Consolas' },
};

/** In points, by level. Word has nine. */
const HEADING_SIZES = [22, 15, 12.5, 11, 11, 11, 11, 11, 11];
export const DEEPEST_LEVEL = HEADING_SIZES.length;

/** The list that numbers chapters and their sections. */
const CHAPTER_LIST = 1;

/** One step of indenting, in twips. */
export const INDENT = 400;

export const colour = (hex: string): string => setting('color', hex.slice(1));
export const BOLD = '<w:b/><w:bCs/>';
export const ITALIC = '<w:i/><w:iCs/>';
const KEEP_WITH_NEXT = '<w:keepNext/><w:keepLines/>';

const font = (name: string): string => w('rFonts', { ascii: name, hAnsi: name });
const size = (points: number): string => setting('sz', points * 2) + setting('szCs', points * 2);
const spacing = (before: number, after: number, line?: number): string =>
  w('spacing', {
    before: before * TWIPS_PER_POINT,
    after: after * TWIPS_PER_POINT,
    line,
    lineRule: line && 'auto',
  });
const shading = (hex: string): string => w('shd', { val: 'clear', color: 'auto', fill: hex.slice(1) });
const border = (side: string, hex: string, eighths: number, space = 0): string =>
  w(side, { val: 'single', sz: eighths, space, color: hex.slice(1) });

/** Word knows its own styles by their English names. The others have the names that pandoc looks for. */
function paragraphStyle(id: string, name: string, layout: string, look = '', next?: string): string {
  const base = id === 'Normal' ? '' : setting('basedOn', 'Normal');
  const head = setting('name', name) + base + (next ? setting('next', next) : '') + w('qFormat');
  const isDefault = id === 'Normal' ? 1 : undefined;
  return w(
    'style',
    { type: 'paragraph', default: isDefault, styleId: id },
    head + w('pPr', {}, layout) + w('rPr', {}, look),
  );
}

function characterStyle(id: string, name: string, look: string): string {
  return w('style', { type: 'character', styleId: id }, setting('name', name) + w('rPr', {}, look));
}

export function stylesPart({ theme, light }: Identity, locale: Locale): string {
  const fonts = FONTS[theme];
  const { tag = 'en', direction } = locale;
  const heading = font(fonts.headings) + BOLD;
  const centred = setting('jc', 'center');
  const defaults =
    w(
      'rPrDefault',
      {},
      w('rPr', {}, font(fonts.body) + size(11) + w('lang', { val: tag, eastAsia: tag, bidi: tag })),
    ) + w('pPrDefault', {}, w('pPr', {}, spacing(0, 7, 264)));
  const headings = HEADING_SIZES.map((points, level) => {
    const counted = w('numPr', {}, setting('ilvl', level) + setting('numId', CHAPTER_LIST));
    const start =
      level === 0 ? w('pageBreakBefore') + counted + spacing(0, 14) : counted + spacing(points + 2, 5);
    const look =
      heading + colour(level === 0 && theme !== 'classic' ? light.accent : light.strong) + size(points);
    return paragraphStyle(
      `Heading${level + 1}`,
      `heading ${level + 1}`,
      KEEP_WITH_NEXT + start + setting('outlineLvl', level),
      look,
      'BodyText',
    );
  });
  const callout = (name: string, rule: string, wash: string): string =>
    paragraphStyle(
      name,
      name,
      w('pBdr', {}, border(direction === 'rtl' ? 'right' : 'left', rule, 24, 8)) +
        shading(wash) +
        w('ind', { left: INDENT / 4 }),
    );
  const indented = (steps: number): string => w('ind', { left: steps * INDENT });
  const styles = [
    paragraphStyle('Normal', 'Normal', direction === 'rtl' ? w('bidi') : '', colour(light.text)),
    paragraphStyle('BodyText', 'Body Text', ''),
    paragraphStyle(
      'Title',
      'Title',
      KEEP_WITH_NEXT + spacing(48, 8),
      heading + colour(light.strong) + size(30),
    ),
    paragraphStyle(
      'Subtitle',
      'Subtitle',
      spacing(0, 16),
      font(fonts.headings) + colour(light.quiet) + size(16),
    ),
    paragraphStyle('Author', 'Author', spacing(0, 16), size(13)),
    ...headings,
    paragraphStyle(
      'TOCHeading',
      'TOC Heading',
      KEEP_WITH_NEXT + w('pageBreakBefore') + spacing(0, 14),
      heading + colour(light.strong) + size(22),
    ),
    paragraphStyle('TOC1', 'toc 1', spacing(7, 2), BOLD),
    paragraphStyle('TOC2', 'toc 2', spacing(0, 1) + indented(1)),
    paragraphStyle('TableofFigures', 'table of figures', spacing(0, 2)),
    paragraphStyle('IndexHeading', 'index heading', KEEP_WITH_NEXT + spacing(9, 2), heading),
    paragraphStyle('Index1', 'index 1', spacing(0, 0) + w('ind', { left: INDENT, hanging: INDENT })),
    paragraphStyle('Index2', 'index 2', spacing(0, 0) + w('ind', { left: 2 * INDENT, hanging: INDENT })),
    paragraphStyle('ListBullet', 'List Bullet', spacing(0, 4)),
    paragraphStyle('ListNumber', 'List Number', spacing(0, 4)),
    paragraphStyle('ListContinue', 'List Continue', spacing(0, 4)),
    paragraphStyle('DefinitionTerm', 'Definition Term', KEEP_WITH_NEXT + spacing(0, 1), '', 'Definition'),
    paragraphStyle('InnerTerm', 'Inner Term', KEEP_WITH_NEXT + spacing(0, 1), '', 'Definition'),
    paragraphStyle('Definition', 'Definition', indented(1)),
    paragraphStyle('Quote', 'Quote', indented(1)),
    paragraphStyle('Bibliography', 'Bibliography', w('ind', { left: INDENT, hanging: INDENT })),
    paragraphStyle(
      'SourceCode',
      'Source Code',
      shading(light.panel) + setting('bidi', 0) + spacing(2, 8, 240),
      font(fonts.code) + w('noProof') + size(9),
    ),
    paragraphStyle('Figure', 'Figure', spacing(6, 6) + centred),
    paragraphStyle(
      'Caption',
      'caption',
      w('keepLines') + spacing(4, 10) + centred,
      colour(light.quiet) + size(10),
    ),
    paragraphStyle('TableText', 'Table Text', spacing(2, 2, 240), size(10)),
    paragraphStyle('Rule', 'Rule', w('pBdr', {}, border('bottom', light.line, 6, 1))),
    paragraphStyle('FootnoteText', 'footnote text', spacing(0, 2, 240), size(9)),
    paragraphStyle('Footer', 'footer', spacing(0, 0) + centred, colour(light.quiet) + size(9)),
    callout('Note', light.accent, light.accentWash),
    callout('Tip', light.tip, light.tipWash),
    callout('Warning', light.warning, light.warningWash),
    characterStyle('VerbatimChar', 'Verbatim Char', font(fonts.code) + w('noProof') + size(10)),
    characterStyle('Key', 'Key', BOLD + shading(light.panel)),
    characterStyle('Menu', 'Menu', BOLD),
    characterStyle('Hyperlink', 'Hyperlink', colour(light.accent)),
    characterStyle('FootnoteReference', 'footnote reference', setting('vertAlign', 'superscript')),
    tableStyle(light.line, light.panel),
  ];
  return part('styles', w('docDefaults', {}, defaults) + styles.join(''));
}

function tableStyle(line: string, panel: string): string {
  const borders = w(
    'tblBorders',
    {},
    ['top', 'bottom', 'insideH'].map((side) => border(side, line, 6)).join(''),
  );
  const margins = w(
    'tblCellMar',
    {},
    ['left', 'right'].map((side) => w(side, { w: 100, type: 'dxa' })).join(''),
  );
  const header = w('tblStylePr', { type: 'firstRow' }, w('tcPr', {}, shading(panel)));
  return w(
    'style',
    { type: 'table', styleId: 'Table' },
    setting('name', 'Table') + w('tblPr', {}, borders + margins) + header,
  );
}

import {
  boolean,
  choice,
  decimal,
  type DirectiveTable,
  filename,
  integer,
  list,
  pairs,
  type ValueType,
} from '../definition';

export const PAPER_SIZES = {
  A3: [842, 1191],
  A4: [595, 842],
  A5: [420, 595],
  B5: [499, 709],
  Letter: [612, 792],
  Legal: [612, 1008],
} as const;

const PDF_STANDARDS = ['ua-1', 'a-2b'] as const;

export type PdfStandard = (typeof PDF_STANDARDS)[number];

const STANDARD_CHOICES = [...PDF_STANDARDS, 'none'];

const standards: ValueType<readonly PdfStandard[]> = {
  kind: 'list',
  expected: 'ua-1, a-2b, both in a pair of braces each, or none',
  choices: STANDARD_CHOICES,
  accepts: (values) =>
    values.length > 0 && values.every((each) => STANDARD_CHOICES.includes(each.toLowerCase())),
  read(values) {
    const words = values.map((each) => each.toLowerCase());
    const named = PDF_STANDARDS.filter((standard) => words.includes(standard));
    return named.length > 0 || words.includes('none') ? named : undefined;
  },
};

interface Measurement {
  readonly type: ValueType<number>;
  readonly default: readonly string[];
  readonly description: string;
}

function points(value: number, what: string): Measurement {
  return { type: decimal, default: [String(value)], description: `${what}, in points.` };
}

const HEADING_FONTS = ['Helvetica-Bold', 'Helvetica-BoldOblique', 'Courier-Bold'];
const FONT_ORDER = 'normal, emphasised, code and strong text. Any left out stay as they were.';

export const PAPER_DIRECTIVES = {
  'pdf-filename': { type: filename, default: ['output.pdf'], description: 'The name of the PDF file.' },
  'ps-filename': { type: filename, default: ['output.ps'], description: 'The name of the PostScript file.' },
  'pdf-standard': {
    type: standards,
    extension: true,
    description:
      'The standards that the PDF must meet: ua-1 for accessibility, a-2b for archiving, both, or none. The modern and book themes ask for ua-1.',
  },

  'paper-size': {
    type: choice(Object.keys(PAPER_SIZES) as (keyof typeof PAPER_SIZES)[]),
    extension: true,
    description: 'Sets the width and height of the page to those of a named paper size.',
  },
  'paper-page-width': points(595, 'The width of the page'),
  'paper-page-height': points(842, 'The height of the page'),
  'paper-left-margin': points(72, 'The left margin, which holds the section numbers'),
  'paper-top-margin': points(72, 'The top margin'),
  'paper-right-margin': points(72, 'The right margin'),
  'paper-bottom-margin': points(108, 'The bottom margin, which holds the page number'),
  'paper-footer-distance': points(32, 'How far the baseline of the page number lies below the text area'),
  'paper-running-headers': {
    type: boolean,
    default: ['false'],
    extension: true,
    description: 'Whether the top margin names the current chapter and section.',
  },

  'paper-hyphenate': {
    type: boolean,
    default: ['false'],
    extension: true,
    description:
      'Whether words of prose may be divided at the ends of lines. The modern and book themes turn it on.',
  },
  'paper-base-leading': points(1, 'The space between the lines of a paragraph'),
  'paper-base-para-spacing': points(10, 'The space between paragraphs'),
  'paper-list-indent': points(6, "The indent of a list's bullets or numbers"),
  'paper-listitem-indent': points(18, "The further indent of a list item's text"),
  'paper-quote-indent': points(18, 'The indent of a quotation'),
  'paper-rule-thickness': points(1, 'The thickness of a \\rule'),

  'paper-chapter-top-space': points(72, "The space above a chapter's heading"),
  'paper-chapter-underline-thickness': points(3, "The thickness of the rule under a chapter's heading"),
  'paper-chapter-underline-depth': points(14, "How far that rule's lower edge is below the heading"),
  'paper-sect-num-left-space': points(12, 'The gap between a section number and its heading'),

  'paper-contents-depth': {
    type: integer,
    extension: true,
    description: 'How many levels of heading the contents lists: 1 for chapters only, 0 for no contents.',
  },
  'paper-contents-indent-step': {
    ...points(24, 'The indent of each level in the contents'),
    aliases: ['paper-contents-index-step'],
  },
  'paper-contents-margin': points(84, 'The width that the contents keeps clear for page numbers'),
  'paper-leader-separation': points(12, 'The distance between the dots that lead to a page number'),
  'paper-index-columns': {
    type: integer,
    default: ['2'],
    description: 'The number of columns in the index.',
  },
  'paper-index-gutter': points(36, 'The gap between the columns of the index'),
  'paper-index-minsep': points(18, 'The least gap between an index entry and a page number on its line'),

  'paper-base-fonts': {
    type: list,
    default: ['Times-Roman', 'Times-Italic', 'Courier'],
    description: `The body's fonts for ${FONT_ORDER}`,
  },
  'paper-base-font-size': points(12, 'The size of body text'),
  'paper-code-fonts': {
    type: list,
    default: ['Courier-Bold', 'Courier-Oblique', 'Courier'],
    description: "Code paragraphs' fonts for bold, italic and plain text. Any left out stay as they were.",
  },
  'paper-code-font-size': points(12, 'The size of text in code paragraphs'),
  'paper-code-min-scale': {
    type: decimal,
    default: ['75'],
    extension: true,
    description: 'The percentage of its size that a wide code paragraph may shrink to before its lines wrap.',
  },
  'paper-title-fonts': {
    type: list,
    default: HEADING_FONTS,
    description: `The title's fonts for ${FONT_ORDER}`,
  },
  'paper-title-font-size': points(24, 'The size of the title'),
  'paper-chapter-fonts': {
    type: list,
    default: HEADING_FONTS,
    description: `Chapter headings' fonts for ${FONT_ORDER}`,
  },
  'paper-chapter-font-size': points(20, 'The size of chapter headings'),
  'paper-section-fonts': {
    type: list,
    default: HEADING_FONTS,
    levels: { group: 'paper-section', defaults: [HEADING_FONTS, HEADING_FONTS, HEADING_FONTS] },
    description: `A level of section heading (0 is \\H), then its fonts for ${FONT_ORDER}`,
  },
  'paper-section-font-size': {
    ...points(13, 'A level of section heading (0 is \\H), then its size'),
    levels: { group: 'paper-section', defaults: [['16'], ['14'], ['13']] },
  },
  'paper-pagenum-font-size': points(12, 'The size of page numbers'),
  'paper-fallback-fonts': {
    type: list,
    extension: true,
    description: 'The fonts to try first for a character that the chosen font lacks, such as a Chinese one.',
  },
  'paper-embed-all-fonts': {
    type: boolean,
    default: ['false'],
    extension: true,
    description: 'Whether embedded fonts of the same widths replace Times, Helvetica and Courier.',
  },

  'paper-bullet': {
    type: list,
    default: ['•', '-'],
    description: "A list's bullet. The first value that some font can show is used.",
  },
  'paper-quotes': {
    type: pairs,
    default: ['‘', '’', "'", "'"],
    description: 'Opening and closing quotes. The first pair that some font can show is used.',
  },
} as const satisfies DirectiveTable;

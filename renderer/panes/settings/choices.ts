// The plain choices that stand in for directives, and how each is stored.
import type { ProjectDirective } from '../../../shared/project';

type Options = readonly (readonly [value: string, title: string])[];

export type Choice = {
  readonly key: string;
  readonly label: string;
  readonly description?: string;
} & (
  | { readonly kind: 'text' | 'flag' | 'charset' }
  /** An option's value has a space between the values of its directive. An empty one leaves it unset. */
  | { readonly kind: 'options'; readonly options: Options }
  | { readonly kind: 'file'; readonly files: 'pictures' | 'styles' }
);

const text = (key: string, label: string, description?: string): Choice => ({
  kind: 'text',
  key,
  label,
  ...(description && { description }),
});
const flag = (key: string, label: string): Choice => ({ kind: 'flag', key, label });
const options = (key: string, label: string, ...all: Options): Choice => ({
  kind: 'options',
  key,
  label,
  options: all,
});
const charset = (format: string): Choice => ({ kind: 'charset', key: `${format}-charset`, label: 'Charset' });

const PAGE_DEPTHS: Options = [
  ['1', 'Each chapter'],
  ['2', 'Each section'],
  ['3', 'Each subsection'],
];

const pageDepth = (format: string): Choice =>
  options(`${format}-leaf-level`, 'A page for', ['0', 'The whole manual'], ...PAGE_DEPTHS, [
    'infinite',
    'Every heading',
  ]);

export const PAPER_SIZE = options(
  'paper-size',
  'Paper',
  ['', 'Custom size'],
  ...['A4', 'Letter', 'A5', 'B5', 'Legal', 'A3'].map((size) => [size, size] as const),
);

export const TEXT_SIZE = text('paper-base-font-size', 'Text size, in points');

const PAPER: readonly Choice[] = [
  PAPER_SIZE,
  TEXT_SIZE,
  options(
    'paper-contents-depth',
    'Contents',
    ['', 'Every heading'],
    ['0', 'None'],
    ['1', 'Chapters'],
    ['2', 'Chapters and sections'],
    ['3', 'Down to subsections'],
  ),
  options('paper-index-columns', 'Columns in the index', ['1', 'One'], ['2', 'Two'], ['3', 'Three']),
];

const PAPER_FLAGS: readonly Choice[] = [
  flag('paper-running-headers', 'Name the chapter at the top of each page'),
  flag('paper-hyphenate', 'Hyphenate words at the ends of lines'),
];

/** By format. One that is not here has only its place and its directives. */
export const TARGET_CHOICES: Readonly<Record<string, readonly Choice[]>> = {
  pdf: [
    ...PAPER,
    options(
      'pdf-standard',
      'Standards',
      ['', 'None'],
      ['none', 'None'],
      ['ua-1', 'Accessible (PDF/UA-1)'],
      ['a-2b', 'For archiving (PDF/A-2b)'],
      ['ua-1 a-2b', 'Accessible, and for archiving'],
    ),
    ...PAPER_FLAGS,
  ],
  ps: [...PAPER, ...PAPER_FLAGS],
  site: [
    options('site-leaf-level', 'A page for', ...PAGE_DEPTHS),
    { kind: 'file', key: 'site-stylesheet', label: 'Style sheet', files: 'styles' },
    text('site-base-url', 'Address of the site', 'With it, the site has a sitemap.'),
    text('site-pdf-url', 'Address of the PDF', 'Each page then links to it.'),
    text('site-edit-url', 'Address for “Edit this page”', 'The source file’s path is added to it.'),
  ],
  html: [
    pageDepth('html'),
    text('html-description', 'Summary for search engines'),
    flag('html-permalinks', 'End each heading with a link to itself'),
    flag('html-suppress-navlinks', 'Leave out the links to the previous and next pages'),
  ],
  chm: [
    pageDepth('chm'),
    flag('chm-suppress-navlinks', 'Leave out the links to the previous and next pages'),
  ],
  text: [
    text('text-width', 'Width of the text, in columns'),
    text('text-indent', 'Left margin, in columns'),
    charset('text'),
    flag('text-chapter-shownumber', 'Number the chapters'),
  ],
  man: [
    charset('man'),
    flag('man-headnumbers', 'Number the headings'),
    flag('man-code-hyphens', 'Keep the hyphens in code as typed, so that options can be copied'),
  ],
  info: [text('info-width', 'Width of the text, in columns'), charset('info')],
  winhelp: [text('winhelp-contents-titlepage', 'Name of the opening topic')],
  epub: [
    text('epub-identifier', 'Identifier', 'Such as urn:isbn:… Without it, one is made from the title.'),
    text('epub-accessibility-summary', 'Accessibility summary', 'Without it, Plaice writes one in English.'),
  ],
};

/** The values of the last directive with this key. */
export function valuesIn(directives: readonly ProjectDirective[], key: string): string[] | undefined {
  return directives
    .filter(([each]) => each === key)
    .at(-1)
    ?.slice(1);
}

/** The list with these uses of a key, after all the others so that they win, in place of those that it had. */
export function withUses(
  directives: readonly ProjectDirective[],
  key: string,
  ...uses: readonly (readonly string[])[]
): ProjectDirective[] {
  return [...directives.filter(([each]) => each !== key), ...uses.map((values) => [key, ...values])];
}

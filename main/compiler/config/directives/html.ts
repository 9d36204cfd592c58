import {
  boolean,
  charset,
  choice,
  type DirectiveDefinition,
  type DirectiveTable,
  filename,
  integer,
  joinTables,
  list,
  pairs,
  text,
  type ValueType,
} from '../definition';

export const HTML_VERSIONS = [
  'html3.2',
  'html4',
  'iso-html',
  'xhtml1.0transitional',
  'xhtml1.0strict',
] as const;

const isEndless = ([value = '']: readonly string[]): boolean => /^inf(inite|inity)?$/i.test(value);

/** Negative for no limit. */
const leafLevel: ValueType<number> = {
  kind: 'text',
  expected: 'a whole number or infinite',
  accepts: (values) => isEndless(values) || integer.accepts(values),
  read: (values) => (isEndless(values) ? -1 : integer.read(values)),
};

/** An empty value ends them, as in Halibut. */
const templates: ValueType<readonly string[]> = {
  ...list,
  read: (values) => list.read(values.includes('') ? values.slice(0, values.indexOf('')) : values),
};

type WithDefault<T> = DirectiveDefinition<T> & { readonly default: readonly string[] };

const words = (initial: string, description: string): WithDefault<string> => ({
  type: text,
  default: [initial],
  description,
});
const flag = (initial: boolean, description: string): WithDefault<boolean> => ({
  type: boolean,
  default: [`${initial}`],
  description,
});
const file = (initial: string, description: string): WithDefault<string> => ({
  type: filename,
  default: [initial],
  description,
});
const byLevel = { levels: { group: 'section' } };

/** What web pages and the pages inside a CHM file have in common, without the `html-` or `chm-`. */
const PAGE_DIRECTIVES = {
  'contents-filename': file('Contents.html', 'The name of the first page, which holds the contents.'),
  'index-filename': file('IndexPage.html', 'The name of the page that holds the index.'),
  'single-filename': file('Manual.html', 'The name of the only page, when the leaf level is 0.'),
  'template-filename': file(
    '%n.html',
    'How the page of a section is named: %n is its label, %b its initial and number, %k its keyword, %N its title.',
  ),
  'template-fragment': {
    type: templates,
    default: ['%b'],
    description: 'How the anchors of a section are named, with the codes of page names. Links use the first.',
  },
  'leaf-level': {
    type: leafLevel,
    default: ['2'],
    description:
      'The deepest sections to get their own pages: 0 for a single page, 1 for chapters, or infinite.',
  },
  'leaf-contains-contents': flag(
    false,
    'Whether a page with no pages below it starts with its own contents.',
  ),
  'leaf-smallest-contents': {
    type: integer,
    default: ['4'],
    description: 'The fewest entries for which such a page gets its own contents.',
  },
  'contents-depth': {
    type: integer,
    levels: { group: 'contents' },
    description:
      'The deepest headings listed on pages of a level, 0 being the first page. Unset, the level plus 2.',
  },
  'head-end': { type: text, description: 'HTML to put at the end of the head of every page.' },
  'body-tag': { type: text, description: 'HTML to write instead of the opening body tag.' },
  'body-start': { type: text, description: 'HTML to put at the top of every page.' },
  'body-end': { type: text, description: 'HTML to put at the foot of every page, above the address.' },
  'address-start': { type: text, description: 'HTML to put first in the address at the foot of every page.' },
  'address-end': { type: text, description: 'HTML to put last in the address at the foot of every page.' },
  'navigation-attributes': {
    type: text,
    description: 'HTML attributes for the paragraph of navigation links.',
  },
  'chapter-numeric': flag(false, 'Whether chapter headings give the number without the word "Chapter".'),
  'chapter-shownumber': flag(true, 'Whether chapter headings are numbered.'),
  'chapter-suffix': words(': ', 'What stands between the number and the title of a chapter.'),
  'section-numeric': {
    ...flag(true, 'Whether section headings of a level give the number without the word "Section".'),
    ...byLevel,
  },
  'section-shownumber': { ...flag(true, 'Whether section headings of a level are numbered.'), ...byLevel },
  'section-suffix': {
    ...words(' ', 'What stands between the number and the title of a section of a level.'),
    ...byLevel,
  },
  'preamble-text': words('Preamble', 'What the index calls the preamble of a document with no title.'),
  'contents-text': {
    type: text,
    description: 'The word for the contents, instead of that from \\cfg{contents}.',
  },
  'index-text': { type: text, description: 'The word for the index, instead of that from \\cfg{index}.' },
  'title-separator': words(
    ' - ',
    'Accepted for older manuals. The title of a page only ever has one heading, so it has no effect.',
  ),
  'index-main-separator': words(': ', 'What stands between an index entry and its links.'),
  'index-multiple-separator': words(', ', 'What stands between the links of an index entry.'),
  'pre-versionid': words('[', 'What comes before each version ID.'),
  'post-versionid': words(']', 'What comes after each version ID.'),
  'nav-prev-text': words('Previous', 'The text of the link to the page before.'),
  'nav-next-text': words('Next', 'The text of the link to the page after.'),
  'nav-up-text': words('Up', 'The text of the link to the page above.'),
  'nav-separator': words(' | ', 'What stands between navigation links.'),
  'output-charset': {
    type: charset,
    default: ['ASCII'],
    description: 'The charset of the pages. Characters that it lacks are written as numeric references.',
  },
  'restrict-charset': {
    type: charset,
    default: ['UTF-8'],
    description: 'A \\u character outside this charset gives way to its fallback text.',
  },
  quotes: {
    type: pairs,
    default: ['‘', '’', '"', '"'],
    description: 'Opening and closing quotes. The first pair that can be shown is used.',
  },
  version: { type: choice(HTML_VERSIONS), default: ['html4'], description: 'The kind of HTML to write.' },
  versionid: flag(true, 'Whether version IDs are shown in the address, rather than kept in a comment.'),
  rellinks: flag(true, 'Whether the head of each page has link elements that name its neighbours.'),
  'suppress-navlinks': flag(false, 'Whether to leave out the navigation links at the top of each page.'),
  'suppress-address': flag(false, 'Whether to leave out the address at the foot of each page.'),
  author: { type: text, description: 'The author, for a meta element in each page.' },
  description: { type: text, description: 'A summary of the document, for a meta element in each page.' },
  lang: {
    type: text,
    extension: true,
    description: 'The language of the pages, instead of \\cfg{language}.',
  },
  permalinks: { ...flag(false, 'Whether each heading ends with a link to itself.'), extension: true },
} as const satisfies DirectiveTable;

/** Web pages and CHM topics are set up apart, by directives that differ only in this prefix. */
export type Family = 'html' | 'chm';
export type PageKey = keyof typeof PAGE_DIRECTIVES;

type Prefixed<F extends Family> = { readonly [K in PageKey as `${F}-${K}`]: (typeof PAGE_DIRECTIVES)[K] };

function prefixed<F extends Family>(family: F, defaults: Partial<Record<PageKey, string>> = {}): Prefixed<F> {
  const table = Object.create(null) as Record<string, DirectiveDefinition>;
  for (const key of Object.keys(PAGE_DIRECTIVES) as PageKey[]) {
    let definition: DirectiveDefinition = PAGE_DIRECTIVES[key];
    const initial = defaults[key];
    if (initial) definition = { ...definition, default: [initial] };
    if (definition.levels)
      definition = { ...definition, levels: { group: `${family}-${definition.levels.group}` } };
    table[`${family}-${key}`] = definition;
  }
  return table as Prefixed<F>;
}

const UNSHARED_DIRECTIVES = {
  'html-local-head': {
    type: text,
    scope: 'local',
    description: 'HTML to put at the end of the head of the web page or CHM topic that holds this section.',
  },
  'html-index-title': {
    type: text,
    extension: true,
    description: "The index page's title, as a browser's tab shows it. Unset, it is empty, as in Halibut.",
  },
  'html-mshtmlhelp-project': {
    type: filename,
    description: "The name of a project file to write for Microsoft's HTML Help compiler.",
  },
  'html-mshtmlhelp-chm': {
    type: filename,
    description: 'The name of the help file that such a project makes.',
  },
  'html-mshtmlhelp-contents': {
    type: filename,
    description: 'The name of a contents file for such a project.',
  },
  'html-mshtmlhelp-index': {
    type: filename,
    description: 'The name of an index file for such a project. It replaces the index page.',
  },
  'chm-filename': file('output.chm', 'The name of the CHM file.'),
  'chm-contents-name': file('contents.hhc', 'The name of the contents file inside the CHM file.'),
  'chm-index-name': file('index.hhk', 'The name of the index file inside the CHM file.'),
  'chm-extra-file': {
    type: list,
    scope: 'each',
    description: 'A file to put inside the CHM file, such as a style sheet, and optionally its name there.',
  },
} as const satisfies DirectiveTable;

export const HTML_DIRECTIVES = joinTables(
  prefixed('html'),
  UNSHARED_DIRECTIVES,
  prefixed('chm', { 'leaf-level': 'infinite', 'suppress-navlinks': 'true', 'suppress-address': 'true' }),
);

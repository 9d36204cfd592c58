import { type DirectiveTable, filename, integer, list, text, type ValueType } from '../definition';

/** The site's own words, by the names under which `site-label` replaces them. */
export const SITE_LABELS = {
  search: 'Search',
  results: 'Results',
  'no-results': 'Nothing found',
  'search-loading': 'Loading the search…',
  'search-failed': 'The search could not be loaded.',
  retry: 'Try again',
  close: 'Close',
  previous: 'Previous',
  next: 'Next',
  'dark-theme': 'Dark theme',
  skip: 'Skip to the text',
  permalink: 'Link to this section',
  copy: 'Copy',
  copied: 'Copied',
  'on-this-page': 'On this page',
  breadcrumbs: 'You are here',
  edit: 'Edit this page',
  pdf: 'Download as PDF',
  edition: 'Edition',
  language: 'Language',
  'not-found': 'Page not found',
  'not-found-advice': 'The page may have moved. Try the search, or choose from the contents.',
};

const siteLabel: ValueType<readonly string[]> = {
  ...list,
  expected: `one of ${Object.keys(SITE_LABELS).join(', ')}, and then its text`,
  accepts: ([name = '', words]) => Object.hasOwn(SITE_LABELS, name) && Boolean(words),
};

/** Whether a link to the address leads to a page: it is relative, or on the web. */
function leadsToPage(address: string): boolean {
  return /^https?:\/\/[^\s/]/i.test(address) || /^[^\0- :/][^:]*$|^\//.test(address);
}

/** A value that is read only if it passes the test. */
function textThat(expected: string, passes: (value: string) => boolean): ValueType<string> {
  return {
    ...text,
    expected,
    accepts: ([value = '']) => passes(value),
    read: ([value = '']) => (passes(value) ? value : undefined),
  };
}

const webAddress = textThat('an address that starts with https://', (value) =>
  /^https?:\/\/[^\s/]\S*$/i.test(value),
);

function namedAddress(name: string): ValueType<readonly string[]> {
  return {
    ...list,
    expected: `${name}, and then the address of a site's folder`,
    accepts: ([words = '', address = '']) => words.trim() !== '' && leadsToPage(address),
  };
}

const depth: ValueType<number> = {
  ...integer,
  expected: 'a whole number from 1',
  accepts: ([value = '']) => /^[1-9]\d*$/.test(value),
};

const keywordPair: ValueType<readonly string[]> = {
  ...list,
  expected: 'the old keyword, and then the new one',
  accepts: (values) => values.length === 2 && values.every(Boolean),
};

export const MODERN_DIRECTIVES = {
  'site-folder': {
    type: filename,
    default: ['site'],
    extension: true,
    description: 'The folder that the web site is written to.',
  },
  'site-stylesheet': {
    type: filename,
    extension: true,
    description:
      "A style sheet of your own, which is copied into the site with its pictures and fonts, and follows the site's.",
  },
  'site-leaf-level': {
    type: depth,
    default: ['1'],
    extension: true,
    description:
      'The deepest sections to get their own pages in the site: 1 for chapters, 2 for their sections, and so on.',
  },
  'site-redirect': {
    type: keywordPair,
    scope: 'each',
    extension: true,
    description:
      "A keyword that was renamed, and then its new name. Links to the site's old address go on working.",
  },
  'site-base-url': {
    type: webAddress,
    extension: true,
    description:
      'The address at which the site is published. It gives the site a sitemap and canonical links.',
  },
  'site-edit-url': {
    type: webAddress,
    extension: true,
    description:
      "Where Edit this page leads. The source file's path replaces %f, or else is added at the end, and its line replaces %l.",
  },
  'site-pdf-url': {
    type: textThat('a relative address, or one that starts with https://', leadsToPage),
    extension: true,
    description: "The address of the manual's PDF, which each page of the site then links to.",
  },
  'site-edition': {
    type: namedAddress('the name of an edition'),
    scope: 'each',
    extension: true,
    description:
      "An edition's name, and then the address of its site, or a full stop for this one. Readers can switch at the same section.",
  },
  'site-translation': {
    type: namedAddress('a language tag'),
    scope: 'each',
    extension: true,
    description:
      "A language's tag, and then the address of its site, or a full stop for this one. Readers can switch at the same section.",
  },
  'site-label': {
    type: siteLabel,
    scope: 'each',
    extension: true,
    description: `Replaces one of the site's own labels: ${Object.keys(SITE_LABELS).join(', ')}.`,
  },
  'epub-filename': {
    type: filename,
    default: ['output.epub'],
    extension: true,
    description: 'The name of the EPUB file.',
  },
  'epub-author': {
    type: text,
    scope: 'each',
    extension: true,
    description:
      'An author, as reading apps list the book. Use it once for each. Without it, those of author are listed.',
  },
  'epub-accessibility-summary': {
    type: text,
    extension: true,
    description:
      'What a reader with a disability should know about the book. Without it, Plaice describes it in English.',
  },
  'epub-identifier': {
    type: text,
    extension: true,
    description:
      'The lasting identifier of the book, such as urn:isbn:…. Without it, one is made from the title.',
  },
  'markdown-filename': {
    type: filename,
    default: ['output.md'],
    extension: true,
    description: 'The name of the Markdown file. Pictures go in a folder beside it.',
  },
} as const satisfies DirectiveTable;

import type { Reader } from './reader';

export interface ReaderDescriptor {
  readonly title: string;
  /** The endings of its files' names, in lower case and without the first dot. */
  readonly extensions: readonly string[];
  /** For names that a list of endings cannot cover. */
  readonly pattern?: RegExp;
  readonly load: () => Promise<Reader>;
}

export const MARKDOWN: ReaderDescriptor = {
  title: 'Markdown',
  extensions: ['md', 'markdown', 'mdown', 'mkd', 'md.gz'],
  load: async () => (await import('./markdown/read-markdown')).readMarkdown,
};

export const HTML: ReaderDescriptor = {
  title: 'HTML',
  extensions: ['html', 'htm', 'xhtml', 'html.gz'],
  load: async () => (await import('./html/read-html')).readHtml,
};

function throughPandoc(title: string, format: string, ...extensions: string[]): ReaderDescriptor {
  return { title, extensions, load: async () => (await import('./programs/pandoc')).pandocReader(format) };
}

/** Every format that can be imported. A reader is a folder and an entry here. */
export const READERS: readonly ReaderDescriptor[] = [
  MARKDOWN,
  HTML,
  {
    title: 'man pages',
    extensions: ['man', 'mdoc', '1', '2', '3', '4', '5', '6', '7', '8'],
    pattern: /\D\.[1-9][a-z]{0,8}(\.gz)?$|\.[1-9][a-z]{0,8}\.gz$/,
    load: async () => (await import('./man/read-man')).readMan,
  },
  {
    title: 'Texinfo',
    extensions: ['texi', 'texinfo', 'txi', 'texi.gz'],
    load: async () => (await import('./programs/texinfo')).readTexinfo,
  },
  throughPandoc('reStructuredText', 'rst', 'rst', 'rst.txt', 'rst.gz'),
  throughPandoc('AsciiDoc', 'asciidoc', 'adoc', 'asciidoc'),
  throughPandoc('DocBook', 'docbook', 'dbk', 'docbook'),
  throughPandoc('LaTeX', 'latex', 'tex', 'latex'),
  throughPandoc('Org', 'org', 'org'),
  throughPandoc('OpenDocument', 'odt', 'odt'),
  throughPandoc('RTF', 'rtf', 'rtf'),
  throughPandoc('EPUB', 'epub', 'epub'),
  throughPandoc('MediaWiki', 'mediawiki', 'wiki', 'mediawiki'),
  throughPandoc('Textile', 'textile', 'textile'),
  throughPandoc('Typst', 'typst', 'typ'),
];

export function readerOf(file: string): ReaderDescriptor | undefined {
  const name = file.toLowerCase();
  return READERS.find(
    ({ extensions, pattern }) =>
      extensions.some((extension) => name.endsWith(`.${extension}`)) || pattern?.test(name),
  );
}

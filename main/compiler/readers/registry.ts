// Every format that can be imported. A reader is a folder, an entry here and a line in load-reader.ts. The two lists
// are apart so that code which only asks about names is bundled with no reader.
import { posix } from 'node:path';

export interface ReaderDescriptor {
  readonly title: string;
  readonly reader: 'markdown' | 'docx' | 'html' | 'man' | 'texinfo' | 'pandoc';
  /** The endings of its files' names, in lower case and without the first dot. */
  readonly extensions: readonly string[];
  /** For names that a list of endings cannot cover. */
  readonly pattern?: RegExp;
  /** What pandoc calls it. */
  readonly format?: string;
}

export const MARKDOWN: ReaderDescriptor = {
  title: 'Markdown',
  reader: 'markdown',
  extensions: ['md', 'markdown', 'mdown', 'mkd', 'md.gz'],
};

export const HTML: ReaderDescriptor = {
  title: 'HTML',
  reader: 'html',
  extensions: ['html', 'htm', 'xhtml', 'html.gz'],
};

function throughPandoc(title: string, format: string, ...extensions: string[]): ReaderDescriptor {
  return { title, reader: 'pandoc', format, extensions };
}

export const READERS: readonly ReaderDescriptor[] = [
  MARKDOWN,
  { title: 'Word', reader: 'docx', extensions: ['docx', 'docm', 'dotx'] },
  HTML,
  {
    title: 'man pages',
    reader: 'man',
    extensions: ['man', 'mdoc', '1', '2', '3', '4', '5', '6', '7', '8'],
    pattern: /\D\.[1-9][a-z]{0,8}$|\.[1-9][a-z]{0,8}\.gz$|\.[1-9]\.in$/,
  },
  { title: 'Texinfo', reader: 'texinfo', extensions: ['texi', 'texinfo', 'txi', 'texi.gz'] },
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

/** Whether a file lists the pages of a book, as mdBook's and MkDocs' do. */
export const isTableOfContents = (file: string): boolean =>
  /^(SUMMARY\.md|mkdocs\.ya?ml)$/.test(posix.basename(file.replaceAll('\\', '/')));

import { posix } from 'node:path';
import { decodeText } from '../decode-text';
import { IMPORT_LIMITS, ImportError, type ImportHost, type Reader } from '../reader';
import { type Block, loss } from '../tree';
import { readConverted } from './converted';

const CHARSET = /^@documentencoding +([\w-]+)/m;
const INCLUDE = /^[ \t]*@(verbatim)?include[ \t]+(.+)$/gm;
const DEEPEST = 20;

/**
 * A macro can spell @include, so no search of the text finds them all. This takes away the one function by which
 * texi2any finds a file that a document names, and its parser in C, which has another, is turned off.
 */
const NO_INCLUDES = `require Texinfo::Common;
defined &Texinfo::Common::locate_include_file or do { print STDERR "this version cannot be kept from opening files\\n"; exit 1 };
no warnings;
*Texinfo::Common::locate_include_file = sub { return undef };
1;
`;

export const readTexinfo: Reader = async (file, bytes, host) => {
  const notes: Block[] = [];
  const text = withIncludes(file, decodeText(file, bytes, CHARSET), host, notes);
  const run = {
    program: 'texi2any',
    args: [
      '--init-file=./no-includes.pm',
      '--html',
      '--no-split',
      '--no-headers',
      '--no-number-sections',
      '--force',
      '--no-warn',
      '--output=-',
      'input.texi',
    ],
    input: '',
    files: {
      'no-includes.pm': NO_INCLUDES,
      'input.texi': withCopying(text)
        .replace(/^@documentencoding .*/gm, '')
        .replace(/^(\\input.*\n)?/, '$&@documentencoding UTF-8\n'),
    },
    environment: { TEXINFO_XS: 'omit' },
  };
  const manual = await readConverted(file, run, host, {
    pictureEndings: ['.png', '.svg', '.jpg', '.jpeg', '.gif'],
  });
  // HTML has no title page.
  const titlePage = text.slice(0, Math.max(0, text.indexOf('\n@end titlepage')));
  const stated = (command: string): string[] =>
    [...titlePage.matchAll(new RegExp(`^@${command} +(.+)`, 'gm'))]
      .map(([, words = '']) => words)
      .filter((words) => !words.includes('@value'))
      .map((words) => words.replace(/@[a-z]+\{|(?<!@)\}/g, '').replace(/@(.)/g, '$1'));
  return {
    ...manual,
    subtitle: stated('subtitle')[0],
    authors: stated('author'),
    blocks: [...notes, ...manual.blocks],
  };
};

/** The copyright notice shows only where it is inserted, which may be only on the title page. */
function withCopying(text: string): string {
  const afterTitlePage = text.slice(Math.max(0, text.indexOf('\n@end titlepage')));
  return /^@insertcopying/m.test(afterTitlePage) ? text : text.replace(/^@top\b.*\n/m, '$&@insertcopying\n');
}

/** Puts in the files that the text includes, which the host reads only from within the input's folder. */
function withIncludes(main: string, source: string, host: ImportHost, notes: Block[]): string {
  let length = source.length;
  const expand = (file: string, text: string, depth: number): string =>
    text.replace(INCLUDE, (_, verbatim: string | undefined, typed: string) => {
      const path = posix.isAbsolute(typed) ? typed.trim() : posix.join(posix.dirname(main), typed.trim());
      let included: string;
      try {
        included = decodeText(path, host.read(path), CHARSET);
      } catch (error) {
        notes.push(
          loss({ file }, `the included file "${typed.trim()}" is left out: ${(error as Error).message}`),
        );
        return '';
      }
      length += included.length + 100;
      if (depth > DEEPEST || length > IMPORT_LIMITS.text)
        throw new ImportError(
          { file },
          'its files include each other without end',
          'Check its @include lines.',
        );
      return verbatim ? `@verbatim\n${included.trimEnd()}\n@end verbatim` : expand(path, included, depth + 1);
    });
  return expand(main, source, 1);
}

import { readSource } from '../../main/compiler/compile';
import { Compiler } from '../../main/compiler/compile';
import { findAll } from '../../main/compiler/document/walk';
import type { Span } from '../../main/compiler/source/source-file';
import type { ParsedFile } from '../../main/compiler/syntax/parsed-file';
import { nodeHost } from '../../main/workspace/build/node-host';

/** File names and their text, in reading order. */
export type Manual = Record<string, string>;

/** What a document can have only once. */
const SINGULAR = ['macroDefinition', 'directive', 'indexMerge'];

/** A manual and further copies of it, each with keywords of its own. The copies share index entries. */
export function multiplyManual(manual: Manual, times: number): Manual {
  const files = Object.entries(manual).map(([name, text]) => readSource(name, Buffer.from(text)).file);
  const sources = files.map((file) => ({ file, diagnostics: [] }));
  const parsed = new Compiler().compile({ sources, host: nodeHost({ folder: '.' }) }).document.files;
  const result = { ...manual };
  for (let copy = 2; copy <= times; copy++) {
    for (const file of parsed) result[`copy${copy}-${file.file.name}`] = copyOf(file, `-${copy}`);
  }
  return result;
}

function copyOf({ file, paragraphs, macroUses }: ParsedFile, suffix: string): string {
  const removed: Span[] = paragraphs.filter(
    (each) => SINGULAR.includes(each.kind) || (each.kind === 'prose' && each.role === 'title'),
  );
  const fromMacros = new Set(macroUses.map(({ start }) => start - 1));
  const keywords = [...paragraphs, ...findAll('reference', paragraphs)]
    .flatMap((node) =>
      'keywords' in node ? node.keywords : 'keyword' in node && node.keyword ? [node.keyword] : [],
    )
    .filter(
      ({ start }) =>
        !fromMacros.has(start) && !removed.some((span) => span.start <= start && start < span.end),
    );
  const edits = [
    ...removed.map(({ start, end }) => ({ start, end, text: '' })),
    ...keywords.map(({ end }) => ({ start: end, end, text: suffix })),
  ];
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), file.text);
}

const SYLLABLES = 'ka re mi to sa lu ne po di fa go ter win son al ic en or pre con'.split(' ');

/** A made-up manual with the size and mix of a real one: about 600 kB, a third of it in one file. */
export function generateManual(): Manual {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const repeat = (count: number, make: (i: number) => string, between = ' ') =>
    Array.from({ length: count }, (_, i) => make(i)).join(between);
  const vocabulary = Array.from({ length: 5000 }, (_, rank) =>
    repeat(1 + below(rank < 60 ? 1 : 4), () => SYLLABLES[below(SYLLABLES.length)]!, ''),
  );
  // Common words come up far more often, as in real prose.
  const word = () => vocabulary[below(1 + below(1 + below(vocabulary.length)))]!;
  const keywords = ['c0'];
  const marked = [
    () => `\\c{${word()}}`,
    () => `\\c{--${word()}}`,
    () => `\\q{${word()} ${word()}}`,
    () => `\\e{${word()}}`,
    () => `\\i{${word()}}`,
    () => `\\k{${keywords[below(keywords.length)]}}`,
  ];
  const prose = () =>
    `${repeat(15 + below(50), () => (marked[below(110)] ?? word)()).replace(/(.{62,}?) /g, '$1\n')}.`;
  const block = () =>
    [
      () => repeat(2 + below(3), () => `\\b ${prose()}`, '\n\n'),
      () => repeat(1 + below(6), () => `\\c ${repeat(1 + below(5), word)}`, '\n'),
    ][below(14)]?.() ?? prose();
  const section = (command: string, keyword: string) => {
    keywords.push(keyword);
    return `\\${command}{${keyword}} ${repeat(2 + below(3), word)}\n\n${repeat(1 + below(5), block, '\n\n')}\n\n`;
  };
  const manual: Manual = { 'front.but': '\\title A made-up manual\n\n\\cfg{html-leaf-level}{1}\n' };
  for (let chapter = 0; chapter < 16; chapter++) {
    const subsections = (h: number) => repeat(below(7), (s) => section('S', `s${chapter}-${h}-${s}`), '');
    manual[`chapter${chapter + 1}.but`] =
      section('C', `c${chapter}`) +
      repeat(chapter === 3 ? 36 : 5, (h) => section('H', `h${chapter}-${h}`) + subsections(h), '');
  }
  return manual;
}

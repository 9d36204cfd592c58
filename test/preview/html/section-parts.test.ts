import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Compiler, readSource } from '../../../main/compiler/compile';
import { htmlSheets } from '../../../main/preview/html/html-sheets';
import { Addresses } from '../../../main/preview/sheet/addresses';
import { testHost } from '../../support/compile';

const PARAGRAPHS = [
  '\\C{a} Tea',
  'See \\k{b}, \\K{c}, step \\k{two} and \\k{new}.',
  '\\H{b} Water',
  '\\n One',
  '\\n{two} Two',
  '\\lcont{\\q{Boil} it}',
  '\\H{c} Leaves',
  'From \\k{book}.',
  '\\H{d} Books',
  '\\B{book} A book',
  '\\B{other} Another',
  '\\H{e} End',
];
const ADDITIONS = [
  'More words',
  '\\n Between',
  '\\H{new} New',
  '\\C{b} Usurper',
  '\\U Unnumbered',
  'Also \\k{other}.',
  '\\BR{book} [\\e{Tome}]',
  '\\cfg{section}{Part}',
  '\\cfg{html-quotes}{<}{>}',
];

const host = testHost();
const compile = (compiler: Compiler, paragraphs: string[]) =>
  compiler.compile({ host, sources: [readSource('a.but', Buffer.from(paragraphs.join('\n\n')))] }).document;

function partsOf(compiler: Compiler, paragraphs: string[]) {
  const { parts } = htmlSheets(new Addresses(compile(compiler, paragraphs))).make('top');
  return parts.map(({ html, sources }) => [html, sources.map(({ start, end }) => [start, end])]);
}

test('after any edits, the parts that were kept are those that would be written', () => {
  const edit = fc.tuple(fc.nat(PARAGRAPHS.length), fc.nat(1), fc.subarray(ADDITIONS, { maxLength: 1 }));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
      const running = new Compiler();
      const paragraphs = [...PARAGRAPHS];
      partsOf(running, paragraphs);
      for (const [at, removed, added] of edits) {
        paragraphs.splice(at, removed, ...added);
        expect(partsOf(running, paragraphs)).toEqual(partsOf(new Compiler(), paragraphs));
      }
    }),
    { seed: 4, numRuns: 300 },
  );
});

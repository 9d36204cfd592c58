import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences, restoreAll } from '../../../renderer/panes/history/differences';

const apply = (text: string, { start, end, text: inserted }: any) =>
  text.slice(0, start) + inserted + text.slice(end);

const summary = (earlier: string, present: string, isMarkup = true) =>
  differences(earlier, present, isMarkup).map(({ kind, words }) =>
    [kind, ...words.map(({ start, end, earlier }) => `${earlier}>${present.slice(start, end)}`)].join('|'),
  );

test('re-wrapping is no change, but a new paragraph break or a lost space is', () => {
  expect(summary('Fill the\nkettle.\n\nPour.\n', 'Fill  the kettle. \n\n\n\nPour.')).toEqual([]);
  expect(summary('Fill the kettle.', 'Fill the\n\nkettle.')).not.toEqual([]);
  expect(summary('Fill the big kettle, then wait', 'Fill the big kettle,then wait')).toEqual(['changed| >']);
});

test('spaces count in code, and in files that are not markup', () => {
  expect(summary('\\c if x\n\\c  go', '\\c if x\n\\c    go')).toEqual(['changed|  >    ']);
  expect(summary('if x:\n go', 'if x: go', false)).toEqual(['changed|\n > ']);
});

test('changed words are found within a re-wrapped paragraph, and neighbours are one change', () => {
  expect(
    summary('Fill the old\nkettle with warm tap water.', 'Fill the new kettle\nwith cold spring water.'),
  ).toEqual(['changed|old>new|warm tap>cold spring']);
  expect(summary('水を入れてください', 'お湯を入れてください')).toEqual(['changed|水>お湯']);
});

test('an edited paragraph is told from a removed one beside it', () => {
  expect(
    summary('A\n\nDescale monthly.\n\nPour the tea now.\n', 'A\n\nPour the tea later.\n\nEnjoy!\n'),
  ).toEqual(['removed|Descale monthly.>', 'changed|now>later', 'added|>Enjoy!']);
});

test('texts with nothing in common are compared, coarsely, however long they are', () => {
  const text = (word: string) => Array.from({ length: 3000 }, (_, at) => `${word} ${at}`).join('\n\n');
  expect(differences(text('tea'), text('milk'), true)).toHaveLength(3000);
});

const texts = fc
  .array(fc.constantFrom('tea', 'milk', 'pot', ' ', ' ', '\n', '\n\n', '\n \n', '.', '\\c ', '😀', '😁'), {
    size: 'medium',
  })
  .map((pieces) => pieces.join(''));

test('restoring one change after another, in any order, leaves no difference', () => {
  fc.assert(
    fc.property(texts, texts, fc.nat(), fc.boolean(), (earlier, present, choice, isMarkup) => {
      let found = differences(earlier, present, isMarkup);
      for (let turns = 2 * found.length; turns > 0 && found.length > 0; turns--) {
        present = apply(present, found[choice % found.length]!.restore);
        found = differences(earlier, present, isMarkup);
      }
      expect(found).toEqual([]);
      expect(present.replace(/\s/g, '')).toBe(earlier.replace(/\s/g, ''));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('restoring all gives the earlier text exactly, and parts no surrogate pair', () => {
  fc.assert(
    fc.property(texts, texts, (earlier, present) => {
      const edit = restoreAll(earlier, present);
      expect(apply(present, edit)).toBe(earlier);
      expect(edit.text).not.toMatch(/\p{Surrogate}/u);
    }),
    { seed: 1 },
  );
});

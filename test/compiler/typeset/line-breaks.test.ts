import { expect, test } from 'vitest';
import { Flow } from '../../../main/compiler/typeset/terminal/flow';
import { expectHalibutsBytes } from '../../support/directive-effects';
import { Random } from '../../support/generator/random';

function wrap(text: string, width: number) {
  const flow = new Flow();
  flow.addWords(text, ['', ''], true);
  return flow.lines(width, width);
}

/** Tries every way to break the words, longest first line first. */
function bestByTrial(words: string[], width: number): { cost: number; lines: string[] } {
  if (words.length === 1 || words.join(' ').length <= width) return { cost: 0, lines: [words.join(' ')] };
  let best = { cost: Infinity, lines: [] as string[] };
  for (let count = words.length - 1; count > 0; count--) {
    const line = words.slice(0, count).join(' ');
    if (line.length > width && count > 1) continue;
    const rest = bestByTrial(words.slice(count), width);
    const cost = (width - line.length) ** 2 + rest.cost;
    if (cost < best.cost) best = { cost, lines: [line, ...rest.lines] };
  }
  return best;
}

test('lines are evened out rather than filled greedily', () => {
  expect(wrap('aaa bb cc ddddd', 6)).toEqual(['aaa', 'bb cc', 'ddddd']);
});

test('the breaks are the best of all possible ones', () => {
  const random = new Random(1);
  for (let round = 0; round < 500; round++) {
    const words = random.several(1, 12, () => 'x'.repeat(random.between(1, random.pick([4, 12]))));
    const width = random.between(1, 20);
    expect(wrap(words.join(' '), width)).toEqual(bestByTrial(words, width).lines);
  }
});

test("a paragraph of thousands of words has Halibut's breaks", async () => {
  const random = new Random(2);
  const words = random.several(
    5000,
    5000,
    () => 'x'.repeat(random.between(1, 11)) + random.pick([' ', ' ', '-']),
  );
  await expectHalibutsBytes('text', words.join(''));
});

test.each([0, 70, 100_000])('a huge paragraph is wrapped whole at a width of %i', (width) => {
  const text = `${'tea is a drink '.repeat(40_000)}too`;
  const lines = wrap(text, width);
  expect(lines.join(' ')).toBe(text);
  expect(lines.every((line) => line.length <= Math.max(width, 5))).toBe(true);
});

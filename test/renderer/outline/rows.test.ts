import { expect, test } from 'vitest';
import { outline } from '../../../main/language/outline/outline';
import { familyOf, filterRows } from '../../../renderer/panes/outline/rows';
import { compileText } from '../../support/compile';

const ROWS = outline(
  compileText('\\C{a} Filling\n\n\\H{b} Water\n\n\\S{c} Hard water\n\n\\H{d} Lid\n\n\\C{last} Pouring')
    .document,
);
const filtered = (query: string) => filterRows(ROWS, query).rows.map(({ id }) => id);

test('a filter keeps the rows that match, by title, number or keyword, and those that hold them', () => {
  expect([filtered('water HARD'), filtered('1.2'), filtered('last'), filtered('tea')]).toEqual([
    ['a', 'b', 'c'],
    ['a', 'd'],
    ['last'],
    [],
  ]);
  expect(filterRows(ROWS, 'hard').first?.id).toBe('c');
});

test("a section's family is itself and all that it holds", () => {
  expect([[...familyOf(ROWS, 'b')], [...familyOf(ROWS, 'last')]]).toEqual([['b', 'c'], ['last']]);
});

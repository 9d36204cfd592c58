import { expect, test } from 'vitest';
import { commandShapes } from '../../../main/language/command-shapes';
import { rowsAround } from '../../../renderer/editor/table-cells';

const TEXT = String.raw`\table{
\th Size \| \c{a\\|b} and
more

\tr  \| \e{1 \| 2} }

\trouble is a macro.

\table{
\th Other
\tr Close
}`;

const cellsAt = (place: string) =>
  rowsAround(TEXT, TEXT.indexOf(place), commandShapes()).map(({ cells }) =>
    cells.map(({ start, end }) => TEXT.slice(start, end)),
  );

test('cells are split at bars outside braces, and never take in the closing brace', () => {
  expect(cellsAt('more')).toEqual([
    ['Size', '\\c{a\\\\|b} and\nmore'],
    ['', '\\e{1 \\| 2}'],
  ]);
});

test('each table has only its own rows, and other text has none', () => {
  expect([cellsAt('Other'), cellsAt('macro'), cellsAt('table')]).toEqual([[['Other'], ['Close']], [], []]);
});

import { expect, test } from 'vitest';
import { indexView } from '../../../main/language/index/view';
import { indexRows, type Listing, placesLabel } from '../../../renderer/panes/index/rows';
import { compileText } from '../../support/compile';

const VIEW = indexView(
  compileText(
    '\\i{cup}\n\n\\C{a} Tea\n\n\\i{cup} \\i{cup} \\i{cups} \\i{pot}\n\n\\C{b} Milk\n\n\\seealso{cup} pot',
  ).document,
);
const listed = (listing: Listing, query = '', opened: string[] = []) =>
  indexRows(VIEW, listing, query, new Set(opened)).map(({ level, text }) => `${level} ${text}`);

test('an entry has rows for its places only once it has been opened', () => {
  expect(listed('entries')).toEqual(['1 cup', '1 cups', '1 pot']);
  expect(listed('entries', 'cu', ['cup'])).toEqual([
    '1 cup',
    '2 Preamble',
    '2 Tea',
    '2 Tea',
    '2 see also pot',
    '1 cups',
  ]);
});

test('near-duplicates are grouped, and sections with no entry are listed', () => {
  expect([listed('similar'), listed('unindexed')]).toEqual([['1 cup · cups', '2 cup', '2 cups'], ['1 Milk']]);
});

test('an entry names each of its sections once', () => {
  expect(placesLabel(VIEW, VIEW.entries[0])).toBe('Preamble, 1; see also pot');
});

test('sub-entries stand under their main term, which has a row even if it is no entry', () => {
  const view = indexView(compileText('\\i{tea \\| green} \\i{tea} \\i{tea pot} \\i{milk \\| cold}').document);
  const shown = indexRows(view, 'entries', '', new Set()).map(
    (row: any) => `${row.kind} ${row.isSubentry ? '- ' : ''}${row.wording.text}`,
  );
  expect(shown).toEqual(['term milk', 'entry - cold', 'entry tea', 'entry - green', 'entry tea pot']);
  expect(view.entries[0].id).toBe('milk \\| cold');
});

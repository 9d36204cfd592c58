// Headings, captions, listings, notes and table layout in the editor.
import { expect, test } from 'vitest';
import { complete } from '../../../main/language/completion/complete';
import { textOf } from '../../../main/language/edits';
import { formatSelection } from '../../../main/language/formatting/format';
import { insertHeading, makeHeading } from '../../../main/language/formatting/headings';
import { hover } from '../../../main/language/hover';
import { listingColours } from '../../../main/language/listing-colours';
import type { FormatAction, HeadingLevel } from '../../../shared/language';
import { continueList } from '../../../shared/list-items';
import { inMemory } from '../in-memory';

const files = {
  'lid.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>',
  'boil.c': '// tag::heat[]\nint heat;\n// end::heat[]\n',
};

test.each<[FormatAction, string, string]>([
  ['key', 'Press «Ctrl+S».', 'Press \\key{«Ctrl+S»}.'],
  ['menu', 'Choose \\menu{Fi‸le}.', 'Choose «File».'],
  ['footnote', 'Hot.‸ Very.', 'Hot.\\footnote{‸} Very.'],
  ['todo', 'Hot «check».', 'Hot \\todo{«check»}.'],
  ['lineBreak', 'one‸ two', 'one\\br\n‸two'],
  ['tip', 'Ho‸t.\n', '\\tip{\n\n«Hot.»\n\n}\n'],
  [
    'caption',
    '\\image{lid.svg}{The ‸lid}\n',
    '\\image{lid.svg}{The lid}\n\n\\caption{figure-the-lid} «The lid»\n',
  ],
  ['caption', '\\c a‸\n', '\\c a\n\n\\caption{listing} «Caption»\n'],
  ['captionList', 'a‸\n', 'a\n\n\\listof{«figures»}\n'],
  ['pictureWidth', '\\image{l‸id.svg}{Lid}', '\\image{lid.svg}{Lid}{«50%»}'],
  ['listing', '\\c a\n\\c b‸', '\\listing{«text»}\n\\c a\n\\c b'],
  ['columns', '\\table{\n\n\\tr a‸ \\| b\n\n}', '\\table{\n\n\\columns{«left»}{left}\n\n\\tr a \\| b\n\n}'],
  ['cell', '\\table{\n\\tr a‸ \\| b\n}', '\\table{\n\\tr a\n\\cell{\n\n«b»\n\n}\n}'],
  [
    'alignTable',
    '\\table{\n\\columns{left}{right}\n\\th Name \\| Size\n\\tr 水‸\\|1\n\\tr \\i{a \\| b}\nc \\| 20\n}',
    '\\table{\n\\columns{left}{right}\n\\th Name         \\| Size\n\\tr 水           \\|    1\n\\tr \\i{a \\| b} c \\|   20\n}',
  ],
])('%s turns %j into %j', (action, fixture, expected) => {
  const { document, at, after } = inMemory(fixture, { files });
  expect(after(formatSelection(document, at, action), true)).toBe(expected);
});

test('a new heading gets a free keyword, the level of its neighbour, and a place outside any block', () => {
  const inserted = (fixture: string, level: HeadingLevel, title: string) => {
    const { document, at, after } = inMemory(fixture);
    return after(insertHeading(document, at, level, title), true);
  };
  expect(inserted('\\C{tea} T\n\nTe‸xt.\n', 'section', 'Tea')).toBe(
    '\\C{tea} T\n\nText.\n\n\\H{tea-2} Tea\n\n‸\n',
  );
  expect(inserted('\\A{a} A\n\n\\note{x‸}\n\nEnd.', 'chapter', 'What’s {new}?')).toBe(
    '\\A{a} A\n\n\\note{x}\n\n\\A{whats-new} What’s \\{new\\}?\n\n‸\n\nEnd.',
  );
  expect(inserted('\\C{a} A\n\n\\H{b} B\n\n\\S{c} C‸', 'section', 'D')).toContain('\\S{d} D');
  expect(() => inserted('‸', 'section', 'A')).toThrow('Insert a chapter first');
  const { document, at, after } = inMemory('Getting ‸started');
  expect(after(makeHeading(document, at, 'chapter'))).toBe('\\C{getting-started} Getting started');
});

test.each([
  ['\\b one\ntwo‸', '\\b one\ntwo\n\n\\b ‸'],
  ['\\n{first} one‸\n\nText.', '\\n{first} one\n\n\\n ‸\n\nText.'],
  ['\\lcont{\n  \\dt one‸\n}', '\\lcont{\n  \\dt one\n\n  \\dd ‸\n}'],
  ['\\b one\n\n\\b ‸\n', '\\b one\n\n‸\n'],
  ['\\b o‸ne', undefined],
  ['\\b one‸\ntwo', undefined],
  ['\\b \\e{one‸', undefined],
  ['\\b one‸\n\n\\lcont{x}', undefined],
  ['\\bold one‸', undefined],
  ['\\c \\b one‸', undefined],
])('Enter in %j gives %j', (fixture, expected) => {
  const text = fixture.replace('‸', '');
  const edit = continueList(text, fixture.indexOf('‸'));
  expect(edit && `${text.slice(0, edit.start)}${edit.text}‸${text.slice(edit.end)}`).toBe(expected);
});

test.each([
  ['\\listing{‸}\n\\c x', 'python'],
  ['\\listing{c}{boil.c}{‸}', 'heat'],
  ['\\image{lid.svg}{Lid}{‸}', '50%'],
  ['\\table{\n\\columns{left}{‸}\n\\tr a\n}', 'centre'],
  ['\\listof{‸}', 'tables'],
  ['\\c x\n\n\\caption{boil} Boiling\n\n\\k{‸}', 'boil'],
])('%j offers %s', (fixture, label) => {
  const { document, at } = inMemory(fixture, { files });
  expect(complete(document, at)!.suggestions.map((each) => each.label)).toContain(label);
});

test('a hover shows a picture, and the code that a listing takes from a file', () => {
  const hovered = (fixture: string) => {
    const { document, at } = inMemory(fixture, { files });
    return hover(document, at);
  };
  expect(hovered('\\image{l‸id.svg}{Lid}')).toMatchObject({
    picture: expect.stringMatching(/^data:image\/svg\+xml;base64,/),
    notes: ['SVG, 30 × 20 pixels.'],
  });
  expect(hovered('\\listing{c}{bo‸il.c}{heat}')).toMatchObject({
    code: '\\c int heat;',
    notes: ['1 line from boil.c.'],
  });
});

test('the words of a listing are coloured where they are typed, in hidden text too', async () => {
  const { parsed } = inMemory('\\if{win}{\n\\listing{c}\n\\c return\n\\c   "x";\n}\n\n\\c return');
  const words = (await listingColours(parsed)).map(
    (word) => `${textOf({ ...word, file: parsed.file })} ${word.role}`,
  );
  expect(words).toEqual(['return keyword', '"x" string']);
});

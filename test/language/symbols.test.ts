import { expect, test } from 'vitest';
import { textOf } from '../../main/language/edits';
import { describePlace } from '../../main/language/places';
import { linkAt, occurrencesOf, symbolAt } from '../../main/language/symbols';
import { inMemory, type Texts } from './in-memory';

function references(fixture: string | Texts) {
  const { document, at } = inMemory(fixture);
  const { kind, name } = symbolAt(document, at)!;
  return occurrencesOf(document.files, kind, name).map(
    (place) => `${describePlace(place)}: ${textOf(place)}`,
  );
}

function definition(fixture: string | Texts) {
  const { document, at } = inMemory(fixture);
  const found = linkAt(document, at)?.to;
  return found && describePlace(found);
}

test('references to a keyword are found in every file, in reading order', () => {
  expect(
    references({
      'a.but': 'See \\k{fi‸ll},\n\\K{fill}, \\R{fill}{this}, not fill.',
      'b.but': '\\C{fill} Filling',
    }),
  ).toEqual(['a.but, line 1: fill', 'a.but, line 2: fill', 'a.but, line 2: fill', 'b.but, line 1: fill']);
});

test.each([
  ['a section', '\\‸k{x}\n\n\\C{x} X'],
  ['a list item', '\\k{‸x}\n\n\\n{x} X'],
  ['a bibliography entry', '\\nocite{x‸}\n\n\\B{x} X'],
  ['a macro in the body of another', '\\define{y} \\‸x\n\n\\define{x} X'],
  ['an index tag, by its \\IM', '\\i{Fr‸og}\n\n\\IM{frog} frogs'],
  ['an index tag with no \\IM, by its first use', '\\# first\n\n\\i\\c{grep}\n\n\\I{gr‸ep}'],
])('the definition of %s is found', (_, fixture) => {
  expect(definition(fixture)).toBe('a.but, line 3');
});

test('an unknown keyword, plain text, code and comments have no definition', () => {
  for (const text of ['\\k{y‸}', 'x‸', '\\c \\k{x‸}', '\\#{\\k{x‸}}'])
    expect(definition(`\\C{x} X\n\n${text}`)).toBeUndefined();
});

test('a reference that a macro makes is found where it is typed', () => {
  expect(references('\\define{go} see \\k{x}\n\n\\C{‸x} X\n\n\\go, \\go')).toEqual([
    'a.but, line 1: x',
    'a.but, line 3: x',
  ]);
});

import { expect, test } from 'vitest';
import { proseToCheck } from '../../../main/language/spelling/prose';
import { inMemory } from '../in-memory';

function prose(source: string, accepted: string[] = []) {
  const { document, at } = inMemory(source);
  return proseToCheck(document, { ...at, start: 0, end: source.length }, accepted);
}

const typed = (source: string, accepted?: string[]) =>
  prose(source, accepted)
    .words.map(({ start, end }) => source.slice(start, end))
    .join(' ');

test('words are found in every kind of prose', () => {
  const source =
    "\\C{a} Teh title\n\n\\b It's \\e{verry} \\\\ \\i{hott},\n\\W{http://a}{linck}.\n\n\\table{\n\\tr a \\| celll\n}";
  expect(typed(source)).toBe("Teh title It's verry hott linck celll");
});

test.each([
  '\\c{xyzzy} \\cw{xyzzy} \\cq{xyzzy} \\i\\c{xyzzy}',
  '\\c xyzzy',
  '\\C{xyzzy} A \\k{xyzzy} \\I{xyzzy} \\W{xyzzy}{a}',
  '\\# xyzzy\n\n\\#{xyzzy} \n\n\\cfg{xyzzy}{xyzzy}\n\n\\versionid xyzzy',
  '\\define{xyzzy} xyzzy\n\n\\xyzzy',
  'SSH WinHelp x11 foo_bar xyzzy.txt me@xyzzy https://xyzzy/ --xyzzy /usr/xyzzy 冷水',
  '\\c{grep}ping \\e{un}happy caf\\u00e9{e}',
])('nothing is checked in %j', (source) => {
  expect(typed(source)).toBe('');
});

test('a word with hyphens is whole, unless a part of it is not checked or is styled apart', () => {
  expect(typed('peut-être Web-Seite SSH-based plink-style \\i{hott}-ish', ['plink'])).toBe(
    'peut-être Web-Seite based style hott ish',
  );
});

test('a word is looked up with the full stop or hyphen after it', () => {
  expect(prose('Ein- und usw.').words).toEqual([
    { text: 'Ein-', start: 0, end: 3 },
    { text: 'und', start: 5, end: 8 },
    { text: 'usw.', start: 9, end: 12 },
  ]);
});

test("the project's words are left out, capitalised and possessive too", () => {
  expect(typed('plink Plink plink’s Pageantx pageantx ad-hoc', ['plink', 'Pageantx', 'ad-hoc'])).toBe(
    'pageantx',
  );
});

test("the language is the document's", () => {
  expect([prose('\\cfg{language}{de-AT}').language, prose('Tea').language]).toEqual(['de-AT', '']);
});

import { expect, test } from 'vitest';
import { rename } from '../../main/language/rename';
import { compileText, render } from '../support/compile';
import { inMemory, type Texts } from './in-memory';

function renamed(fixture: string | Texts, name: string) {
  const { document, at, after } = inMemory(fixture);
  return after(rename(document, at, name));
}

test('renaming a section updates references in other files', () => {
  expect(
    renamed(
      { 'a.but': '\\C{fi‸ll} Filling', 'b.but': 'See \\k{fill}, \\R{fill}{fill} and \\k{filler}.' },
      'pour',
    ),
  ).toEqual({
    'a.but': '\\C{pour} Filling',
    'b.but': 'See \\k{pour}, \\R{pour}{fill} and \\k{filler}.',
  });
});

test('a section is renamed from anywhere in its heading', () => {
  expect(renamed('\\C{a} The ti‸tle', 'b')).toBe('\\C{b} The title');
});

test('renaming a bibliography entry reaches its label and \\nocite', () => {
  expect(renamed('\\B{a} Book\n\n\\BR{a} [A]\n\n\\nocite{‸a}', 'b')).toBe(
    '\\B{b} Book\n\n\\BR{b} [A]\n\n\\nocite{b}',
  );
});

test('renaming a keyword edits the macro that refers to it, and not the uses of the macro', () => {
  expect(renamed('\\define{go} \\k{a}\n\n\\n{‸a} Step\n\n\\e{\\go}', 'b')).toBe(
    '\\define{go} \\k{b}\n\n\\n{b} Step\n\n\\e{\\go}',
  );
});

test.each([
  ['\\define{start} \\C{KEY} Title\n\n\\start'],
  ['\\define{start} \\n{KEY} Step\n\n\\start'],
  ['\\define{start} \\B{KEY} Book\n\n\\start'],
  ['\\define{start} \\C\n\n\\start{KEY} Title'],
])('renaming reaches the keyword in %j', (source) => {
  expect(renamed(`${source.replace('KEY', 'a')}\n\n\\k{‸a}`, 'b')).toBe(
    `${source.replace('KEY', 'b')}\n\n\\k{b}`,
  );
});

test.each([
  ['\\I{‸frog}x\n\n\\see{newt} Frog', '\\I{toad}x\n\n\\see{newt} toad'],
  ['\\I\\c{‸frog}x\n\n\\seealso{newt} \\c{frog}', '\\I\\c{toad}x\n\n\\seealso{newt} \\c{toad}'],
  [
    '\\I{‸frog}x\n\n\\IM{frog} ponds\n\n\\see{newt} frog',
    '\\I{toad}x\n\n\\IM{toad} ponds\n\n\\see{newt} toad',
  ],
  ['\\I{‸frog}x\n\n\\IM{frog} frog\n\n\\see{newt} frog', '\\I{toad}x\n\n\\IM{toad} frog\n\n\\see{newt} frog'],
])('a "see" still leads to the entry when the tag is renamed in %j', (fixture, expected) => {
  expect(renamed(fixture, 'toad')).toBe(expected);
});

test('renaming a macro reaches other macros, and leaves code and longer names', () => {
  expect(renamed('\\define{a} A\n\n\\define{ab} \\a B\n\n\\‸a \\ab\n\n\\c \\a', 'z')).toBe(
    '\\define{z} A\n\n\\define{ab} \\z B\n\n\\z \\ab\n\n\\c \\a',
  );
});

test.each([
  ['\\i{frog}', '\\I{toad}frog'],
  ['\\ii{Frog}s', '\\I{toad}Frogs'],
  ['\\I{frog}x', '\\I{toad}x'],
  ['\\I\\c{frog}x', '\\I\\c{toad}x'],
  ['\\i\\c{frog}', '\\I\\c{toad}\\c{frog}'],
  ['\\i\\e{frog}', '\\I{toad}\\e{frog}'],
  ['\\i{fr\\og}s', '\\I{toad}fr\\og\\.s'],
  ['\\W{http://a}\\i{frog}', '\\I{toad}\\W{http://a}{frog}'],
])('renaming an index tag turns %s into %s, which reads the same', async (use, expected) => {
  const source = (term: string, tag: string) => `\\define{og} og\n\nA ${term}.\n\n\\IM{${tag}} amphibians`;
  const result = renamed(source(use, 'fr‸og'), 'toad');
  expect(result).toBe(source(expected, 'toad'));
  const [before, now] = [await render('text', source(use, 'frog')), await render('text', result)];
  expect([now.text, now.diagnostics]).toEqual([before.text, []]);
});

test.each([
  ['\\C{‸a} A\n\n\\C{b} B', 'b', 'already in use, in a.but, line 3'],
  ['\\C{‸a} A', 'x}y', 'cannot have a backslash or a brace'],
  ['\\C{‸a} A', ' ', 'needs a name'],
  ['\\define{‸a} A', 'my-name', 'only the letters'],
  ['\\define{‸a} A', 'cw', 'is a command'],
  ['\\define{‸a} A', 'unit', 'would be read as \\u'],
  ['\\i{‸a} \\i{b}', 'B', 'already in use'],
  ['\\define{f2} frog\n\n\\define{m} \\i{\\f2}\n\n\\m \\i{‸frog}', 'b', 'Change the macro instead'],
  ['Plain ‸text', 'b', 'no keyword, macro, flag or index term here'],
])('renaming in %j to %j is refused', (fixture, name, reason) => {
  expect(() => renamed(fixture, name)).toThrow(reason);
});

test('a rename reaches another document only if the two share a file that has the name', () => {
  const shared = '\\C{‸a} A';
  const { document, at } = inMemory({ 'shared.but': shared });
  const sharing = compileText({ 'shared.but': '\\C{a} A', 'guide.but': '\\k{a}' }).document;
  const apart = compileText({ 'other.but': '\\C{a} Another \\k{a}' }).document;
  expect(rename(document, at, 'b', { others: [sharing, apart] }).map(({ file }) => file.name)).toEqual([
    'shared.but',
    'guide.but',
  ]);
});

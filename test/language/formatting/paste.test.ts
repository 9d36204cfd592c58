import { expect, test } from 'vitest';
import { pasteIntoCode } from '../../../shared/language';

test.each([
  ['\\c a‸z', 'b {\r\n\r\n  c', '\\c ab {\n\\c \n\\c   cz'],
  ['\\c ‸z', 'a\nb\n', '\\c a\n\\c b\n\\c z'],
  ['\\c‸', 'a\nb', '\\c a\n\\c b'],
  ['‸\\c z', 'a\nb\n', '\\c a\n\\c b\n\\c z'],
  ['‸\\c z', 'a\nb', '\\c a\n\\c b\n\\c z'],
  ['\\c ‸', '\\c a\n\\e b\n\\c c', '\\c a\n\\e b\n\\c c'],
  ['‸\\c z', '\\c a\n\\c b\n', '\\c a\n\\c b\n\\c z'],
  ['‸\\c z', '\\c a\n', '\\c a\n\\c z'],
  ['\\c ‸', '\\c is a command', '\\c \\c is a command'],
])('in %j, pasting %j gives %j', (line, text, expected) => {
  const [before, after] = line.split('‸');
  expect(before + pasteIntoCode(text, before) + after).toBe(expected);
});

import { expect, test } from 'vitest';
import { commandShapes } from '../../../main/language/command-shapes';
import { COMMANDS } from '../../../main/compiler/syntax/commands';
import { BETWEEN_PARAGRAPHS, colourLine } from '../../../renderer/editor/colouring';

/** Each coloured stretch as `colour:text`, without braces and plain text. */
function colours(source: string) {
  let state = BETWEEN_PARAGRAPHS;
  return source.split('\n').flatMap((line) => {
    const { tokens } = ({ state } = colourLine(line, state, commandShapes()));
    return tokens
      .map(
        ({ startIndex, scopes }, position) =>
          `${scopes}:${line.slice(startIndex, tokens[position + 1]?.startIndex)}`,
      )
      .filter((token) => !/^(brace)?:/.test(token));
  });
}

test.each([
  ['\\listing{c}\n\\c {', ['structure:\\listing', 'argument:c', 'structure:\\c', 'string.code: {']],
  [
    '\\if{a or b}{\\H{k} T}\\else{\n\\b x\n}',
    [
      'structure:\\if',
      'argument:a or b',
      'structure:{',
      'structure:\\H',
      'argument:k',
      'heading: T',
      'structure:}',
      'structure:\\else',
      'structure:{',
      'structure:\\b',
      'structure:}',
    ],
  ],
  ['\\e{a \\if{b}{c}}', ['command:\\e', 'emphasis:a ', 'command:\\if', 'argument:b', 'emphasis:c']],
  [
    '\\tr a\n\\cell{\\b b}',
    ['structure:\\tr', 'structure:\\cell', 'structure:{', 'structure:\\b', 'structure:}'],
  ],
  ['\\S2{key} A \\c{b}', ['structure:\\S2', 'argument:key', 'heading: A ', 'command:\\c', 'code:b']],
  ['a \\e{b\nc} d', ['command:\\e', 'emphasis:b', 'emphasis:c']],
  ['\\e{open\n\nplain', ['command:\\e', 'emphasis:open']],
  [
    '\\W{url}{text} \\R{key}\\s{x}',
    ['command:\\W', 'argument:url', 'command:\\R', 'argument:key', 'command:\\s', 'strong:x'],
  ],
  ['\\i{a} \\I\\c{b}', ['command:\\i', 'term:a', 'command:\\I\\c', 'hidden:b']],
  ['\\{ \\mine \\u20acx', ['string.escape:\\{', 'macro:\\mine', 'command:\\u20ac']],
  [
    '\\c a {\\e\n\\e b\n\n\\e{x}',
    ['structure:\\c', 'string.code: a {\\e', 'structure:\\e', 'comment: b', 'command:\\e', 'emphasis:x'],
  ],
  [
    '\\lcont{\n\\c a\n}\n\\b x',
    ['structure:\\lcont', 'structure:{', 'structure:\\c', 'string.code: a', 'structure:}', 'structure:\\b'],
  ],
  ['\\# a \\e{b}\nc\n\nd', ['comment:\\# a \\e{b}', 'comment:c']],
  ['a \\#{b {c}\n\nd} e', ['comment:\\#{b {c}', 'comment:d}']],
  [
    '\\table{\n\\tr a \\| b\n\\tr c\n}',
    ['structure:\\table', 'structure:{', 'structure:\\tr', 'structure:\\|', 'structure:\\tr', 'structure:}'],
  ],
])('%j is coloured', (source, expected) => {
  expect(colours(source)).toEqual(expected);
});

test('every command of the language is told from a macro', () => {
  for (const { usage } of COMMANDS.values()) expect(colours(usage).join(), usage).not.toContain('macro:');
});

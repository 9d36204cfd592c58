import { expect, test } from 'vitest';
import { replace, textOf } from '../../main/language/edits';
import { proseFilter } from '../../main/language/prose-filter';
import { excerpt, replacementFor, search } from '../../main/language/search';
import type { SearchQuery } from '../../shared/language';
import { inMemory, type Texts } from './in-memory';

function searching(
  fixture: string | Texts,
  text: string,
  options: Partial<SearchQuery> = {},
  timeLimit?: number,
) {
  const { document, after } = inMemory(fixture);
  const query = { text, matchCase: false, wholeWord: false, pattern: false, ...options };
  const matches = search(
    document.files.map(({ file }) => file),
    query,
    timeLimit,
  );
  return {
    matches,
    found: matches.map(textOf),
    replace: (text: string, { keepCapitals = false, proseOnly = false } = {}) =>
      after(
        matches
          .filter(proseOnly ? proseFilter(document.files) : () => true)
          .map((match) => replace(match, replacementFor(match, query, { text, keepCapitals, proseOnly }))),
      ),
  };
}

test('a phrase is found across a line end, but not across paragraphs', () => {
  expect(searching('Host key, host\n  key, host\n\nkey', 'host key').found).toEqual([
    'Host key',
    'host\n  key',
  ]);
});

test('markup is searched for as it is typed', () => {
  expect(searching('\\k{a.b} \\k{axb}', '\\k{a.b}').found).toEqual(['\\k{a.b}']);
});

test('case and whole words can be asked for, beyond ASCII too', () => {
  expect(
    searching('Tea tea teak', 'tea', { matchCase: true, wholeWord: true }).matches.map(({ start }) => start),
  ).toEqual([4]);
  expect(searching('café caf', 'caf', { wholeWord: true }).matches.map(({ start }) => start)).toEqual([5]);
});

test('replacing reaches every file, and takes dollars and backslashes as they are', () => {
  expect(searching({ 'a.but': 'tea', 'b.but': 'a tea' }, 'tea').replace('\\n$&')).toEqual({
    'a.but': '\\n$&',
    'b.but': 'a \\n$&',
  });
});

test('a pattern may have bare braces, and its groups may be used', () => {
  expect(searching('\\c{a} \\c{b}', '\\\\c{(\\w)}', { pattern: true }).replace('\\cw{$1} $$ $2')).toBe(
    '\\cw{a} $ $2 \\cw{b} $ $2',
  );
});

test('a faulty pattern and an endless one are refused', () => {
  expect(() => searching('a', '(a', { pattern: true })).toThrow('The pattern is faulty: unterminated group.');
  expect(() => searching(`${'a'.repeat(60)}!`, '^(a+)+$', { pattern: true }, 50)).toThrow('takes too long');
});

test('an excerpt keeps to the line, and starts near the match', () => {
  const [match] = searching('Before.\nFill it with plenty of cold water and wait.\nAfter.', 'water').matches;
  expect(excerpt(match)).toEqual({ before: '…it with plenty of cold ', text: 'water', after: ' and wait.' });
});

test('a replacement can keep the capitals of what it replaces', () => {
  const keeping = (text: string, sought: string, replacement: string) =>
    searching(text, sought).replace(replacement, { keepCapitals: true });
  expect(keeping('colour Colour COLOUR', 'colour', 'color')).toBe('color Color COLOR');
  expect(keeping('The Kettle', 'Kettle', 'pot')).toBe('The pot');
  expect(keeping('TEA', 'tea', '\\e{tea}')).toBe('\\e{tea}');
});

test('a replacement can keep to prose, and keeps index tags the same as their terms', () => {
  // Each X stays, and each x is replaced.
  const marked = [
    '\\cfg{html-author}{X}',
    '\\define{tint} a x \\cw{X}',
    '\\C{X} The x panel',
    '\\k{X} \\cw{BoldAsX} \\c{\\e{X}} \\W{http://X}{x} \\image{X.png}{x} \\key{X} \\#{X} \\if{X}{x}\\else{x}',
    '\\# X',
    '\\c X',
    '\\i{x}, \\I{bold x}, \\i\\c{X.ini}',
    '\\IM{x}{bold x} x\n\\IM{X.ini} \\c{X.ini}',
  ].join('\n\n');
  const filled = (word: string) => marked.replaceAll('x', word).replaceAll('X', 'colour');
  expect(searching(filled('colour'), 'colour').replace('color', { proseOnly: true })).toBe(filled('color'));
});

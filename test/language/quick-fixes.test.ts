import { expect, test } from 'vitest';
import { droppedCharacters } from '../../main/language/dropped-characters/losses';
import { quickFixes } from '../../main/language/quick-fixes';
import type { Format } from '../../main/compiler/formats/registry';
import { places, render } from '../support/compile';
import { inMemory } from './in-memory';

function fixes(fixture: string, formats: Format[] = ['text']) {
  const { document, diagnostics, at, after } = inMemory(fixture);
  return Object.fromEntries(
    quickFixes(document, diagnostics, formats, at).map(({ title, edits }) => [title, after(edits)]),
  );
}

test.each([
  ['keyword', '\\C{filling} F\n\n\\k{fil‸ing}', '\\C{filling} F\n\n\\k{filling}'],
  ['command', '\\tit‸el T', '\\title T'],
  ['directive', '\\cfg{text-wi‸dht}{40}', '\\cfg{text-width}{40}'],
  ['heading level', '\\C{a} A\n\n\\S‸{b} B', '\\C{a} A\n\n\\H{b} B'],
])('a wrong %s has a fix', (_, fixture, cured) => {
  expect(Object.values(fixes(fixture))).toContain(cured);
});

test('a problem elsewhere is not fixed from here', () => {
  expect(fixes('\\C{filling} F‸\n\n\\k{filing}')).toEqual({});
});

test('a dropped escape can be given a fallback, or its output made UTF-8', () => {
  expect(fixes('5 \\u20‸ac', ['text', 'man', 'html'])).toEqual({
    'Fall back to “EUR”': '5 \\u20ac{EUR}',
    'Write Plain Text and Man Page in UTF-8':
      '\\cfg{text-charset}{UTF-8}\n\\cfg{man-charset}{UTF-8}\n\n5 \\u20ac',
  });
});

test('a typed character becomes an escape, and a charset that was chosen is changed where it stands', () => {
  expect(Object.values(fixes('\\cfg{text-charset}{ASCII}\n\ncaf‸é'))).toEqual([
    '\\cfg{text-charset}{ASCII}\n\ncaf\\u00e9{e}',
    '\\cfg{text-charset}{UTF-8}\n\ncafé',
  ]);
});

test('a character in code can only be saved by the charset', () => {
  expect(Object.keys(fixes('\\cfg{text-charset}{ASCII}\n\n\\c caf‸é'))).toEqual([
    'Write Plain Text in UTF-8',
  ]);
});

test.each([
  'a \\u4e2d b',
  'a \\u4e2d{middle} b',
  'café \\u4e2d',
  '\\cfg{text-charset}{ASCII}\n\\cfg{info-charset}{ASCII}\n\n\\e{é} \\#{ü} \\I{ö}\n\n\\c ñ',
  '\\define{x} \\u0416\n\n\\C{a} A \\x',
])('the check as you type agrees with the writers about %j', async (source) => {
  for (const format of ['text', 'man', 'html', 'winhelp'] as const) {
    const { document, diagnostics } = await render(format, source);
    expect(places(droppedCharacters(document, [format])), format).toEqual(
      places(diagnostics.filter(({ code }) => code === 'dropped-character')),
    );
  }
});

test('a character that roff has a name for is not said to be left out of a man page', () => {
  const { document } = inMemory('a \\u2014 b \\u4e2d');
  expect(droppedCharacters(document, ['man']).map(({ message }) => message)).toEqual([
    expect.stringContaining('U+4E2D'),
  ]);
});

import { describe, expect, test } from 'vitest';
import { expectHalibutsBytes } from '../../support/directive-effects';
import { places, render } from '../../support/compile';

/** It has everything that an output chooses by its charset. */
const manual = (word: string) =>
  [
    '\\title Tea',
    '\\C{tea} Making \\q{tea}',
    `Pour ${word} on \\c{leaves} \\u2013{--} \\e{\\u20ac{EUR}5} a pot.`,
    '\\b Wait.',
    '\\rule',
    '\\H{milk} Milk',
  ].join('\n\n');

describe.each(['text', 'man', 'info'] as const)('%s, with no charset set', (format) => {
  const output = async (source: string) => {
    const { files, diagnostics } = await render(format, source, { overrides: [['info-max-file-size', '0']] });
    expect(places(diagnostics)).toEqual([]);
    // Info's tag table counts bytes.
    return Buffer.concat(Object.values(files))
      .toString('utf8')
      .replace(/\x7f\d+/g, '');
  };

  test('is ASCII, as in Halibut, while nothing else is typed', () =>
    expectHalibutsBytes(format, manual('water')));

  test.each([
    ['an accent', 'wáter'],
    ['a non-breaking space', 'wa\u00a0er'],
  ])('%s changes only itself', async (_, word) => {
    expect(await output(manual(word))).toBe((await output(manual('water'))).replace('water', word));
  });

  test('an escape with no fallback is kept beside typed text', async () => {
    expect(await output('Café \\u4e2d \\u00e9{e}')).toContain('Café 中 e');
  });

  test('a bullet with no alternative is kept beside typed text', async () => {
    expect(await output(`\\cfg{${format}-bullet}{\\u25b6}\n\n\\b Café`)).toContain('▶');
  });

  test('asking for UTF-8 brings its quotes, and drops the fallbacks', async () => {
    const text = await output(`\\cfg{${format}-charset}{UTF-8}\n\n${manual('wáter')}`);
    expect(text).toContain('‘tea’');
    expect(text).toContain('€5');
  });
});

test("a man page keeps roff's names for characters beside typed text", async () => {
  expect((await render('man', 'Café \\u00a9{(C)} ©')).text).toContain('Café \\(co \\(co');
});

import { describe, expect, test } from 'vitest';
import { columnsOf } from '../../../main/compiler/typeset/width';
import { places, render } from '../../support/compile';
import { expectHalibutsBytes } from '../../support/directive-effects';
import { runHalibut } from '../../support/halibut';

describe.each(['text', 'man', 'info'] as const)('%s', (format) => {
  test('stays ASCII when such text is only in a comment', () =>
    expectHalibutsBytes(format, '\\# café\n\n\\q{tea} \\#{冷水}too'));

  test('reads undeclared Windows-1252, with a warning', async () => {
    const { files, diagnostics } = await render(format, Buffer.from('caf\xe9 \x80', 'latin1'));
    expect(Object.values(files).join()).toContain('café €');
    expect(diagnostics.map(({ code }) => code)).toEqual(['undeclared-charset']);
  });

  test.each([
    ['a byte-order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['CR line ends', (text: string) => Buffer.from(text.replaceAll('\n', '\r'))],
  ])('is the same from a file with %s', async (_, save) => {
    const source = '\\C{a} Tea\n\nOne\ntwo.\n\n\\c three\n';
    expect((await render(format, save(source))).files).toEqual((await render(format, source)).files);
  });

  test('drops an escape that it cannot show, with one warning at its first place', async () => {
    const source = 'Tea\nand \\u4e2d, \\u4e2d or \\u6587{text}.';
    const { diagnostics } = await render(format, source);
    expect(places(diagnostics)).toEqual(['a.but:2:5 dropped-character']);
    expect(diagnostics[0].message).toContain("'中' (U+4E2D)");
    expect(diagnostics[0].hint).toContain(`\\cfg{${format}-charset}{UTF-8}`);
    await expectHalibutsBytes(format, source);
  });

  test('drops typed text outside the chosen charset, and points at it', async () => {
    const source = `\\cfg{input-charset}{UTF-8}\n\n\\cfg{${format}-charset}{latin1}\n\ncafé 冷\n\n\\c a 水`;
    expect(places((await render(format, source)).diagnostics)).toEqual([
      'a.but:5:6 dropped-character',
      'a.but:7:6 dropped-character',
    ]);
    await expectHalibutsBytes(format, source);
  });
});

test.each(['man', 'info'] as const)(
  '%s is written in UTF-8 rather than a charset its readers cannot parse',
  async (format) => {
    const { files, diagnostics } = await render(format, `\\cfg{${format}-charset}{UTF-16}\n\n\\u4e2d`);
    expect(Object.values(files).join()).toContain('\n中\n');
    expect(places(diagnostics)).toEqual(['a.but:1:1 bad-directive-value']);
  },
);

test("the widths of characters are those of Halibut's underlines", () => {
  const sampled = (from: number, to: number, step: number) =>
    Array.from({ length: (to - from) / step }, (_, at) => String.fromCodePoint(from + at * step));
  const characters = [
    ...sampled(0xa0, 0x3400, 1),
    ...sampled(0x3400, 0xd800, 31),
    ...sampled(0xf900, 0xfff0, 1),
    ...sampled(0x1d000, 0x3ff00, 97),
  ];
  const source = characters.map((character) => `\\U x${character}\n\n`).join('');
  const args = [
    '--text=-',
    '--input-charset=UTF-8',
    '-Ctext-charset:UTF-8',
    '-Ctext-chapter-underline:=',
    'a.but',
  ];
  const underlines = runHalibut(args, { 'a.but': source }).stdout.toString().match(/^=+$/gm)!;
  expect(characters.map(columnsOf)).toEqual(underlines.map((line) => line.length - 1));
});

test('a text in another script gets a screenful of warnings, and word that there are more', async () => {
  const characters = Array.from({ length: 100 }, (_, at) => String.fromCharCode(0x4e00 + at));
  const { diagnostics } = await render('text', `\\cfg{text-charset}{ASCII}\n\n${characters.join('')}`);
  expect(diagnostics).toHaveLength(21);
  expect(diagnostics.at(-1)!.message).toContain('are not listed');
});

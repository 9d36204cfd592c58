import { describe, expect, test } from 'vitest';
import { Reporter } from '../../../../main/compiler/diagnostics/diagnostic';
import { TextRenderer } from '../../../../main/compiler/formats/text/text-renderer';
import { compileText, places, render } from '../../../support/compile';
import { expectHalibutsBytes } from '../../../support/directive-effects';
import { runHalibut } from '../../../support/halibut';
import { PICTURES } from '../../../support/mutate-document';

const narrow = (width: number) => `\\cfg{text-indent}{0}\n\n\\cfg{text-width}{${width}}\n\n`;
const textOf = async (source: string) => (await render('text', source, { files: PICTURES })).text;

describe('as in Halibut', () => {
  test.each([
    ['styles that touch are merged', '\\e{a}\\e{b} \\e{a}\\I{x}\\e{b} \\e{a}\\s{b} \\c{a}\\cw{b} x\\e{ }y'],
    ['a reference is not styled', '\\e{a \\k{c} b} \\c{x\\k{c}y}\n\n\\C{c} C'],
    ['each word of a fallback is marked', '\\e{caf\\u00e9{e f-g}s} \\u00e9{\\c{x y}}'],
    ["each word of a bibliography entry's label is marked", '\\k{b}\n\n\\B{b} Book\n\n\\BR{b} [\\e{x y-z}]'],
    ['code breaks after hyphens only', '\\c{aaa bbb-ccc} \\cw{aaaa- bbbb} aaa\\-bbb\\_ccc'],
    ['a mark on a space is lost at a break', '\\e{aaaa }bbbb aaaa\\s{ bbbb} \\e{aaaa-}bbbb'],
    ['an index term is a word of no width', 'aaaa \\I{x} bbbb aaaaaaa-\\I{x} b aaaaa \\I{x}'],
    ['a dropped character is a word of no width', '\\u00e9 aaaaa \\u00e9 \\u00e9 b'],
    ['a long marker pushes the first line', '\\cfg{text-bullet}{******}\n\n\\b a b c d'],
    ['a long heading is wrapped and underlined line by line', '\\title aa bb cc dd\n\n\\C{c} aa bb cc dd'],
  ])('%s', (_, source) => expectHalibutsBytes('text', narrow(5) + source));

  test('wide characters take two columns, and combining ones none', async () => {
    const charsets = '\\cfg{input-charset}{UTF-8}\n\n\\cfg{text-charset}{UTF-8}\n\n';
    const source = `${charsets}${narrow(9)}\\U 冷水 e\u0301\n\n冷水 冷水 te\u0301a te\u0301a 🫖 𠀀𠀀 x`;
    expect(await textOf(source)).toContain('冷水 e\u0301\n‾‾‾‾‾‾\n\n冷水 冷水\n');
    await expectHalibutsBytes('text', source);
  });

  test('a code line that is too wide earns a warning on its line', async () => {
    const source = `${narrow(12)}\\c 12345678\n\\c 123456789\n`;
    expect(runHalibut(['--text', 'a.but'], { 'a.but': source }).stderr).toMatch(/^a.but:6: warning[^\n]*\n$/);
    expect(places((await render('text', source)).diagnostics)).toEqual(['a.but:6:4 long-code-line']);
  });
});

test('a quote in the preamble is indented, where Halibut crashes', async () => {
  expect(await textOf('\\quote{\nTea\n}')).toBe('  Tea\n\n');
});

test('a heading with a control character keeps its underline', async () => {
  expect(await textOf('\\U A\\u000c\\.B')).toBe('A\fB\n--\n\n');
});

test('a reference in a fallback is shown', async () => {
  expect(await textOf('\\u00e9{\\k{n}}\n\n\\n{n} x')).toMatch(/^1\n/);
});

describe('beyond Halibut', () => {
  test.each([
    ['\\s{Never run \\c{boil} dry}', "*Never run `boil' dry*"],
    ['\\e{\\s{very} hot} \\s{\\e{very} hot} \\f{lid}', '_*very* hot_ *_very_ hot* *lid*'],
    ['Press \\image{tea.png}{the \\{red\\} button}.', 'Press [the {red} button].'],
    ['\\G{tea.png}', '[tea.png]'],
    ['\\R{n}{that step} or \\L{a.html}{this page}\n\n\\n{n} x', 'that step or this page\n\n 1. x'],
    ['\\note{\nHot.\n\n\\b Lid\n}', 'Note:\n    Hot.\n\n     -  Lid'],
    ['\\cfg{warning}{Achtung}\n\n\\warning{\nHeiss.\n}', 'Achtung:\n    Heiss.'],
  ])('%j gives %j', async (source, expected) => {
    expect(await textOf(source)).toBe(`${expected}\n\n`);
  });

  test('keep-options-whole keeps an option on one line, and nothing else', async () => {
    const source = `${narrow(12)}Try \\cw{--keep-warm} or \\cw{half-boiled}`;
    expect(await textOf(source)).toContain('keep-\n');
    expect(await textOf(`\\cfg{keep-options-whole}{true}\n\n${source}`)).toBe(
      'Try\n--keep-warm\nor half-\nboiled\n\n',
    );
  });

  test('a table that fits has columns as wide as their cells', async () => {
    const table = '\\table{\n\\th Size \\| Litres\n\n\\tr 冷水壶 \\| \\e{1}\n\n\\tr Large \\|\n}';
    expect(await textOf(table)).toBe('Size    Litres\n------  ------\n冷水壶  _1_\nLarge\n\n');
  });

  test('in a wide table only the wide column wraps, and rows are set apart', async () => {
    const table =
      '\\table{\n\\th Key \\| Meaning\n\n\\tr a b \\| Holds the water at eighty degrees\n\n\\tr q \\| Quiet\n}';
    expect((await textOf(narrow(24) + table)).split('\n')).toEqual([
      'Key  Meaning',
      '---  -------------------',
      'a b  Holds the water at',
      '     eighty degrees',
      '',
      'q    Quiet',
      '',
      '',
    ]);
  });

  test('a table with no room loses no word', async () => {
    expect(await textOf(`${narrow(3)}\\table{\n\\tr boiling hot \\| cold water\n}`)).toBe(
      'boiling  cold\nhot      water\n\n',
    );
  });
});

test('a section renders alone, in chunks that know their paragraphs', async () => {
  const source = '\\C{a} A\n\nOne.\n\n\\C{b} B\n\nTwo.\n\n\\b Three.\n\n\\H{c} C\n\nFour.';
  const { document } = compileText(source);
  const chunks = new TextRenderer(document, new Reporter()).division(document.sections[1]);
  expect(chunks.map(({ span }) => source.slice(span!.start, span!.end).trim())).toEqual([
    '\\C{b} B',
    'Two.',
    '\\b Three.',
  ]);
  expect(await textOf(source)).toContain(chunks.map(({ text }) => text).join(''));
});

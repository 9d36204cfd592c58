import { describe, expect, test } from 'vitest';
import { places } from '../../../support/compile';
import { distil, paragraphs, print, type Printed, prose, times } from '../../../support/paper';

const RIGHT_MARGIN = 523;

/** Where each line of the first page ends, but for the page number. */
function lineEnds({ words }: Printed): number[] {
  const ends = new Map<number, number>();
  for (const { top, right } of words.filter(({ page, top }) => page === 1 && top < 734))
    ends.set(Math.round(top), right);
  return [...ends.values()];
}

describe('paragraphs', () => {
  test('every line but the last reaches the right margin', async () => {
    const ends = lineEnds(await print(`${prose(150)}.`));
    expect(ends.length).toBeGreaterThan(8);
    for (const end of ends.slice(0, -1)) expect(end).toBeCloseTo(RIGHT_MARGIN, 1);
    expect(ends.at(-1)).toBeLessThan(RIGHT_MARGIN - 1);
  });

  test('a line gives up a word that fits, when that spares the next from being loose', async () => {
    const overrides = [
      ['paper-base-fonts', 'Courier'],
      ['paper-page-width', `${144 + 40 * 7.2}`],
    ];
    const [first, second] = [
      times(8, () => 'aaaa')
        .join(' ')
        .slice(0, 37),
      times(7, () => 'bbbb').join(' '),
    ];
    const pdf = await print(`${first} xx ${second} ${'c'.repeat(20)}`, { overrides });
    expect(pdf.pages()[0]!.slice(0, 2)).toEqual([first, `xx ${second}`]);
  });

  test('pairs of letters are kerned', async () => {
    const { left, right } = (await print('AVA')).word('AVA');
    expect(right - left).toBeCloseTo(((3 * 722 - 135 - 135) * 12) / 1000, 2);
  });

  test('ligatures are used, and copy as their letters', async () => {
    const { left, right } = (await print('fifl')).word('fifl');
    expect(right - left).toBeCloseTo((2 * 556 * 12) / 1000, 2);
  });

  test('an index term between two spaces leaves one', async () => {
    const pdf = await print('one \\I{hidden} two');
    expect(pdf.word('two').left - pdf.word('one').right).toBeCloseTo(3, 2);
  });

  test('styles nest', async () => {
    const pdf = await print('\\s{Never \\c{boil} \\e{it}}');
    expect(pdf.fonts()).toEqual(['Times-Bold', 'Courier-Bold', 'Times-BoldItalic', 'Times-Roman']);
  });

  /** The text at each position along a line, so that some of them straddle its end. */
  async function swept(text: string, overrides: string[][] = []) {
    const source = paragraphs(
      times(12, (at) => `${'m '.repeat(26 + at)}${text} ${'m '.repeat(20)}`),
      '\\C{end} End',
    );
    return (await print(source, { overrides })).text();
  }

  test.each([
    ['a non-breaking space', 'aaaa\\_bbbb', /aaaa\n/],
    ['a typed no-break space', 'aaaa\u00a0bbbb', /aaaa\n/],
    ['a non-breaking hyphen', 'aaaa\\-bbbb', /aaaa-\n/],
    ['the hyphens that start an option', '\\c{--warm}', /-\n/],
    ['the space in a reference', '\\k{end}', /chapter\n/],
  ])('a line never ends at %s', async (_, text, split) => {
    expect(await swept(text)).not.toMatch(split);
  });

  test('a soft hyphen shows only where a line ends at it', async () => {
    const text = await swept('aaaaaaaa\u00adbbbbbbbb');
    expect(text).toMatch(/aaaa-\nbbbb/);
    expect(text.replace(/-\n/g, '').match(/a{8}b{8}/g)).toHaveLength(12);
  });

  test('French punctuation stays with its word', async () => {
    const split = /«\n|\n[»!]/;
    expect(await swept('« aa » !')).toMatch(split);
    expect(await swept('« aa » !', [['language', 'fr']])).not.toMatch(split);
  });

  test('a line may end at a hyphen, unless keep-options-whole says otherwise', async () => {
    expect(await swept('\\c{-keep-warmer}')).toMatch(/keep-\n/);
    expect(await swept('\\c{-keep-warmer}', [['keep-options-whole', 'true']])).not.toMatch(/keep-\n/);
  });

  test('a long path breaks after a slash, and a word at a zero-width space, with no warning', async () => {
    const pdf = await print(paragraphs('/kettle'.repeat(30), times(30, () => 'kettle').join('\\u200b{}')));
    expect(pdf.diagnostics).toEqual([]);
    expect(
      pdf
        .pages()[0]!
        .slice(0, -1)
        .every((line) => /^\/?(kettle\/?)+$/.test(line)),
    ).toBe(true);
  });

  test('a word wider than the line is broken, with a warning, and loses nothing', async () => {
    const pdf = await print(`Start\n\n${'w'.repeat(300)}`);
    expect(places(pdf.diagnostics)).toEqual(['a.but:3:1 too-wide']);
    expect(pdf.text().match(/w/g)).toHaveLength(300);
    expect(Math.max(...lineEnds(pdf))).toBeLessThanOrEqual(RIGHT_MARGIN);
  });
});

describe('a forced break', () => {
  test('ends a line without stretching it, and two leave an empty line', async () => {
    const pdf = await print('one two \\br three\\br \\br four');
    const [first, second, third] = ['one', 'three', 'four'].map((word) => pdf.word(word));
    expect(pdf.word('two').left - first!.right).toBeCloseTo(3, 2);
    expect([second!.left, third!.left]).toEqual([first!.left, first!.left]);
    expect(third!.top - second!.top).toBeCloseTo(2 * (second!.top - first!.top), 2);
  });
});

test("a footnote's mark is small and raised", async () => {
  const { words } = await print('Boil \\footnote{Gently.}');
  const [word, mark] = words.filter(({ top }) => top < 100).sort((a, b) => a.left - b.left);
  expect(mark!.text).toBe('1');
  expect(mark!.bottom - mark!.top).toBeLessThan((word!.bottom - word!.top) * 0.75);
  expect(mark!.bottom).toBeLessThan(word!.bottom - 3);
});

describe.each([
  ['PDF', print],
  ['PostScript', distil],
] as const)('in %s', (_, write) => {
  test('a key has a cap around it, and its name stays in the regular font', async () => {
    const pdf = await write('Press \\key{Enter} now');
    const [key, next] = [pdf.word('Enter'), pdf.word('now')];
    const edge = { ...key, left: key.right + 1.5, right: next.left - 3 };
    expect(pdf.fonts().join()).not.toContain('Bold');
    expect(pdf.picture().darkness(edge)).toBeGreaterThan(0.04);
  });

  test('underlined text is upright, with a rule beneath it', async () => {
    const pdf = await write('\\cfg{dialect}{nsis}\n\n\\\\<u\\\\>aaaa\\\\</u\\\\> eeee');
    // Just below the first baseline.
    const beneath = (word: string) => pdf.picture().darkness({ ...pdf.word(word), top: 83, bottom: 85 });
    expect(pdf.fonts().join()).not.toContain('Italic');
    expect(beneath('aaaa')).toBeGreaterThan(beneath('eeee') + 0.08);
  });

  test('a listing is coloured', async () => {
    const pdf = await write('\\listing{c}\n\\c return plain;');
    const picture = pdf.picture();
    const isColoured = (text: string) => {
      const { left, right, top, bottom } = pdf.word(text);
      const pixels = times(Math.floor(right - left), (x) => picture.at(left + x, (top + bottom) / 2));
      return pixels.some(([red, green]) => red! - green! > 30);
    };
    expect([isColoured('return'), isColoured('plain;')]).toEqual([true, false]);
  });
});

describe('code', () => {
  test('keeps its spaces, and its tabs stop every eight columns', async () => {
    const pdf = await print('\\c a   b\n\\c ccc\td');
    const column = (word: string) => Math.round((pdf.word(word).left - pdf.word('a').left) / 7.2);
    expect([column('b'), column('d')]).toEqual([4, 8]);
  });

  test('shows bold and italic', async () => {
    expect((await print('\\c b i n\n\\e b i')).fonts().slice(0, 3)).toEqual([
      'Courier-Bold',
      'Courier',
      'Courier-Oblique',
    ]);
  });

  test('of 80 columns shrinks to fit between the margins', async () => {
    const pdf = await print(`\\c ${'x'.repeat(80)}`);
    expect(pdf.diagnostics).toEqual([]);
    expect(pdf.word('x'.repeat(80)).right).toBeLessThan(RIGHT_MARGIN);
  });

  test('that is wider still wraps with a mark and a warning', async () => {
    const long = times(50, (at) => `arg${at}`).join(' ');
    const pdf = await print(`\\c short\n\\c ${long}`);
    expect(places(pdf.diagnostics)).toEqual(['a.but:2:4 long-code-line']);
    expect(pdf.text().replace(/\n↪ ?/g, ' ')).toBe(`short\n${long}\n1`);
    expect(Math.max(...pdf.words.map(({ right }) => right))).toBeLessThan(RIGHT_MARGIN);
  });
});

describe('Chinese, Japanese and Korean', () => {
  const SENTENCE = '请先加水，然后按下按钮（红色的）。';

  test('break between characters, but not before a full stop or after an opening bracket', async () => {
    const pdf = await print(paragraphs(times(10, (at) => '水'.repeat(at) + SENTENCE.repeat(5))));
    const lines = pdf.pages()[0]!;
    expect(pdf.diagnostics).toEqual([]);
    expect(lines.length).toBeGreaterThan(25);
    expect(lines.filter((line) => /^[，。）]|（$/.test(line))).toEqual([]);
    expect(pdf.text().replace(/\s/g, '')).toContain(SENTENCE.repeat(5));
  });

  test('are justified, and break when written as escapes too', async () => {
    const pdf = await print('\\u51b7\\u6c34'.repeat(50));
    expect(pdf.diagnostics).toEqual([]);
    expect(lineEnds(pdf)[0]).toBeCloseTo(RIGHT_MARGIN, 0);
  });

  test('the end of a source line is a space in Korean only', async () => {
    expect((await print('冷水\n热水 开水\n\n물을\n끓이다')).pages()[0]).toEqual([
      '冷水热水 开水',
      '물을 끓이다',
      '1',
    ]);
  });
});

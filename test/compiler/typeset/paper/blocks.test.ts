import { execFileSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { places } from '../../../support/compile';
import { distil, paragraphs, print, prose, times } from '../../../support/paper';

const table = (...rows: (string | string[])[]) => `\\table{\n${paragraphs(...rows)}\n}`;

describe('a table', () => {
  test.each(['centre', 'right'])(
    'keeps an item by its bullet and a tip by its label in a %s column',
    async (side) => {
      const cell = `\\cell{\n\\b Item\n\n\\tip{Advice}\n}`;
      const pdf = await print(table(`\\columns{${side}}`, `\\th ${prose(12)}`, `\\tr\n${cell}`));
      expect(pdf.word('Item').left - pdf.word('•').right).toBeLessThan(20);
      expect(pdf.word('Advice').left).toBeCloseTo(pdf.word('Tip').left, 1);
    },
  );

  test('lines its cells up in columns, under a bold header', async () => {
    const pdf = await print(table('\\th Size \\| Litres', '\\tr Enormous \\| \\e{9}'));
    expect(pdf.word('9').left).toBeCloseTo(pdf.word('Litres').left, 1);
    expect(pdf.word('Litres').left).toBeGreaterThan(pdf.word('Enormous').right + 6);
    expect(pdf.fonts().slice(0, 3)).toEqual(['Times-Bold', 'Times-Roman', 'Times-Italic']);
  });

  test('wraps its long cells and leaves its short ones whole', async () => {
    const pdf = await print(table(`\\tr Two words \\| ${prose(60)}`));
    expect(pdf.diagnostics).toEqual([]);
    expect(pdf.word('words').top).toBe(pdf.word('Two').top);
    expect(Math.max(...pdf.words.map(({ right }) => right))).toBeLessThan(523);
  });

  test('repeats its header on each page, and indexes it once', async () => {
    const pages = (
      await print(
        table(
          '\\th \\i{Model} \\| Notes',
          times(90, (at) => `\\tr m${at} \\| n`),
        ),
      )
    ).pages();
    expect(pages.map(([first]) => first)).toEqual(['Model Notes', 'Model Notes', 'Model Notes', 'Index']);
    expect(pages.flat().filter((line) => /^m\d+ n$/.test(line))).toHaveLength(90);
    expect(pages[3]![1]).toMatch(/^Model[ .]+1$/);
  });

  test('breaks within a row that is taller than a page', async () => {
    const pdf = await print(table('\\th A \\| B', `\\tr x \\| ${times(1500, () => 'word').join(' ')}`));
    expect(pdf.pages().map(([first]) => first)).toEqual(['A B', 'A B']);
    expect(pdf.words.filter(({ text, bottom }) => text === 'word' && bottom < 734)).toHaveLength(1500);
  });

  test('that is too wide shrinks, with a warning', async () => {
    const pdf = await print(table(`\\tr ${times(9, () => 'thermostat').join(' \\| ')}`));
    expect(places(pdf.diagnostics)).toEqual(['a.but:1:1 too-wide']);
    expect(pdf.words.filter(({ text, right }) => text === 'thermostat' && right < 523)).toHaveLength(9);
  });
});

test('notes and warnings stand on their own tints, which follow them over a page break', async () => {
  const pdf = await print(paragraphs('\\note{\nCalm\n}', `\\warning{\n${prose(1000)} Hot\n}`));
  const tintBy = (text: string) => pdf.picture(pdf.word(text).page).at(520, pdf.word(text).top + 3);
  expect(pdf.pages()[0]!.slice(0, 3)).toEqual(['Note', 'Calm', 'Warning']);
  expect(pdf.word('Hot').page).toBe(2);
  expect(tintBy('Calm')[2]).toBeGreaterThan(tintBy('Calm')[0]!);
  expect(tintBy('Hot')[0]).toBeGreaterThan(tintBy('Hot')[2]!);
});

/** Red in its top left quarter, and elsewhere blue of the given opacity. */
function png(width: number, height: number, opacity = 255): Buffer {
  const image = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) {
    image.data.set(
      at % width < width / 2 && at < (width * height) / 2 ? [255, 0, 0, 255] : [0, 0, 255, opacity],
      at * 4,
    );
  }
  return PNG.sync.write(image);
}

/** The same picture, 80 by 40, from one of Ghostscript's JPEG devices. */
function jpeg(device = 'jpeg'): Buffer {
  const program = '0 0 1 setrgbcolor 0 0 80 40 rectfill 1 0 0 setrgbcolor 0 20 40 20 rectfill showpage';
  return execFileSync('gs', [
    '-q',
    '-dBATCH',
    '-dNOPAUSE',
    `-sDEVICE=${device}`,
    '-g80x40',
    '-r72',
    '-o',
    '-',
    '-c',
    program,
  ]);
}

function withOrientation(bytes: Buffer, orientation: number): Buffer {
  const exif = Buffer.from(
    `ffe10022457869660000 4d4d002a00000008 0001 0112000300000001000${orientation}0000 00000000`.replace(
      / /g,
      '',
    ),
    'hex',
  );
  return Buffer.concat([bytes.subarray(0, 2), exif, bytes.subarray(2)]);
}

function colourName([red, green, blue]: number[]): string {
  if (green! > 240) return 'white';
  return red! > blue! ? 'red' : green! > 110 ? 'pale blue' : 'blue';
}

describe.each([
  ['PDF', print],
  ['PostScript', distil],
] as const)('a picture in %s', (_, write) => {
  /** The colours near each corner of a figure of this size, and just beyond its right and lower edges. */
  async function corners(bytes: Buffer, width: number, height: number) {
    const pdf = await write('\\image{p}{A picture}', { files: { p: bytes } });
    const [picture, left, top] = [pdf.picture(), 297.5 - width / 2, 73];
    expect(pdf.diagnostics).toEqual([]);
    const points = [
      [5, 5],
      [width - 5, 5],
      [5, height - 5],
      [width - 5, height - 5],
      [width + 3, 5],
      [5, height + 3],
    ];
    return points.map(([x, y]) => colourName(picture.at(left + x!, top + y!))).join(', ');
  }
  const UPRIGHT = 'red, blue, blue, blue, white, white';

  test.each([
    ['PNG', () => png(80, 40)],
    ['JPEG', () => jpeg()],
    ['CMYK JPEG', () => jpeg('jpegcmyk')],
  ])('from a %s is centred and upright, at 96 pixels to the inch', async (_kind, make) => {
    expect(await corners(make(), 60, 30)).toBe(UPRIGHT);
  });

  test('is scaled to the width of the text', async () => {
    expect(await corners(png(1200, 120), 451, 45)).toBe(UPRIGHT);
  });

  test('shows the paper through it where it is transparent', async () => {
    expect(await corners(png(80, 40, 100), 60, 30)).toBe(
      'red, pale blue, pale blue, pale blue, white, white',
    );
  });

  test('is turned as its camera recorded', async () => {
    expect(await corners(withOrientation(jpeg(), 6), 30, 60)).toBe('blue, red, blue, blue, white, white');
  });

  test('takes its room within a line', async () => {
    const pdf = await write('Press \\image{p}{the button} now', { files: { p: png(40, 12) } });
    expect(pdf.word('now').left - pdf.word('Press').right).toBeCloseTo(3 + 30 + 3, 1);
    expect(colourName(pdf.picture().at(pdf.word('now').left - 8, pdf.word('now').top + 5))).toBe('blue');
  });
});

test('a tall picture shrinks to share a page with its heading', async () => {
  const pdf = await print('\\C{a} Tall\n\n\\image{p}{A tower}', { files: { p: png(100, 3000) } });
  expect(pdf.pages()).toHaveLength(2);
  expect(colourName(pdf.picture(2).at(300, 600))).toBe('blue');
});

test('a picture that is missing shows its description', async () => {
  expect((await print('\\image{p}{A lost kettle}')).text()).toBe('A lost kettle\n1');
});

import { execFileSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { paragraphs, print, type Printed, prose, times } from '../../../support/paper';

const png = (width: number, height: number) => PNG.sync.write(new PNG({ width, height }));
const lines = (count: number) => times(count, (at) => `line${at}`).join('\\br ');

/** The page and the width in points of each picture, as Poppler finds them. */
function pictures({ path }: Printed): number[][] {
  const rows = execFileSync('pdfimages', ['-list', path]).toString().trim().split('\n').slice(2);
  return rows
    .map((row) => row.trim().split(/ +/))
    .filter(([, , type]) => type === 'image')
    .map((row) => [Number(row[0]), (Number(row[3]) * 72) / Number(row[12])]);
}

test('a picture takes the width that it is given, or else that of its resolution', async () => {
  const sharp = execFileSync('gs', '-q -sDEVICE=png16m -r300 -g600x300 -o - -c showpage'.split(' '));
  const pdf = await print(
    paragraphs('\\image{p}{P}', '\\image{p}{P}{50%}', '\\image{p}{P}{3in}', '\\image{sharp}{S}'),
    { files: { p: png(400, 40), sharp } },
  );
  expect(pictures(pdf).map(([, width]) => width)).toEqual(
    [300, 225.5, 216, 144].map((width) => expect.closeTo(width, -0.5)),
  );
});

test('a picture shrinks a little rather than leave half a page empty, but no more than that', async () => {
  const after = async (count: number) =>
    pictures(await print(paragraphs(lines(count), '\\image{p}{P}'), { files: { p: png(400, 520) } }))[0];
  expect(await after(10)).toEqual([1, 300]);
  expect(await after(24)).toEqual([1, expect.closeTo(260, -1)]);
  expect(await after(35)).toEqual([2, 300]);
});

test.each([
  ['picture', '\\G{gone}', 'gone'],
  ['table', '\\table{\n\\th Top\n\\tr one\n\\tr two\n}', 'Top'],
  ['listing', '\\c Top\n\\c two', 'Top'],
])('a caption stays with its %s wherever the page ends', async (_, block, first) => {
  const chapters = times(7, (at) => [`\\C{c${at}} C`, lines(32 + at), block, `\\caption{k${at}} Named${at}`]);
  const pdf = await print(paragraphs(...chapters));
  const pagesOf = (pattern: RegExp) =>
    pdf.words.filter(({ text }) => pattern.test(text)).map(({ page }) => page);
  expect(pagesOf(/^Named/)).toEqual(pagesOf(new RegExp(`^${first}$`)));
  expect(pdf.pages().length).toBeGreaterThan(8);
  expect(pdf.pages().length).toBeLessThan(15);
});

test('a reference and a list of figures lead to the page of the figure', async () => {
  const pdf = await print(
    paragraphs(
      '\\listof{figures}',
      'See \\k{lid}.',
      prose(900),
      '\\image{p}{P}',
      '\\caption{lid} The \\e{lid}',
    ),
    { files: { p: png(40, 40) } },
  );
  expect(pdf.pages()[0]![0]).toMatch(/^Figure 1 The lid[ .]+2$/);
  expect(pdf.links().map(({ to }) => to)).toEqual([2, 2]);
  expect(pdf.pages()[1]).toContain('Figure 1: The lid');
  expect(pdf.info('-dests')).toMatch(/2 \[ XYZ.*"lid"/);
});

test('a missing picture leaves a box with its name', async () => {
  const pdf = await print('\\G{gone.png}');
  const { left, right } = pdf.word('gone.png');
  expect((left + right) / 2).toBeCloseTo(297.5, 0);
  expect(pdf.picture().darkness({ left: 200, right: 400, top: 71, bottom: 74 })).toBeGreaterThan(0.02);
});

test('columns are aligned as the table says', async () => {
  const pdf = await print(
    '\\table{\n\\columns{left}{right}{centre}\n\\tr Widest1 \\| Widest2 \\| Widest3\n\\tr a \\| b \\| c\n}',
  );
  const middle = (text: string) => (pdf.word(text).left + pdf.word(text).right) / 2;
  expect(pdf.word('a').left).toBeCloseTo(pdf.word('Widest1').left, 1);
  expect(pdf.word('b').right).toBeCloseTo(pdf.word('Widest2').right, 1);
  expect(middle('c')).toBeCloseTo(middle('Widest3'), 1);
});

test('a cell holds paragraphs and lists, and a tall one runs on with even lines and in order', async () => {
  const items = times(60, (at) => `\\b item${at}`);
  const pdf = await print(
    `\\table{\n\\th A \\| B\n\\tr ${lines(70)}\n\\cell{\n${paragraphs('Lead', items)}\n}\n}`,
  );
  expect(pdf.word('item0').left).toBeCloseTo(pdf.word('Lead').left + 24, 0);
  expect(pdf.word('item59').page).toBe(2);
  const steps = times(30, (at) => Math.round(pdf.word(`line${at + 1}`).top - pdf.word(`line${at}`).top));
  expect(new Set(steps)).toEqual(new Set([12]));
  const body = pdf.words.filter(({ page, text }) => page === 2 && /^(line|item)/.test(text));
  expect(Math.min(...body.map(({ top }) => top))).toBeGreaterThan(pdf.word('B').bottom);
  expect(pdf.info('-struct-text').match(/line69|Lead|item59/g)).toEqual(['line69', 'Lead', 'item59']);
});

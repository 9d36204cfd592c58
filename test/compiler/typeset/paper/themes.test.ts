import { describe, expect, test } from 'vitest';
import { pageLabel } from '../../../../main/compiler/typeset/paper/model/page-labels';
import { places } from '../../../support/compile';
import { distil, paragraphs, print, type Printed, prose, times } from '../../../support/paper';

const MANUAL = paragraphs(
  '\\title Kettles',
  '\\copyright Ours.',
  '\\U Preface',
  '\\C{a} Use',
  '\\H{b} Filling',
  '\\S{c} Deeper',
  times(12, (at) => `Start${at} ${prose(130, at)}`),
  '\\C{d} Care',
  'Descale the \\i{lid \\| hinge}.',
);
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0H1V1H0" fill="lime"/></svg>';

const themed = (theme: string, ...overrides: string[][]) =>
  print(MANUAL, { overrides: [['theme', theme], ...overrides], files: { 'logo.svg': LOGO } });
const pagesWith = (pdf: Printed, word: string) =>
  pdf.words.filter(({ text }) => text === word).map(({ page }) => page);

function hasColour(pdf: Printed, page: number, colour: number[]): boolean {
  const picture = pdf.picture(page);
  return times(595 * 842, (at) => at).some(
    (at) =>
      at % 7 === 0 &&
      picture.at(at % 595, at / 595).every((value, channel) => Math.abs(value - colour[channel]!) < 3),
  );
}

describe.each(['classic', 'modern', 'book'])('%s', (theme) => {
  test('the first page has the logo, title, subtitle, authors and accent', async () => {
    const pdf = await themed(
      theme,
      ['logo', 'logo.svg'],
      ['subtitle', 'Boiling'],
      ['author', 'Design'],
      ['author', 'Support'],
      ['accent', '#7a3e9d'],
    );
    expect(pdf.diagnostics).toEqual([]);
    expect(pdf.pages()[0]!.slice(0, 4)).toEqual(['Kettles', 'Boiling', 'Design', 'Support']);
    expect([hasColour(pdf, 1, [0, 255, 0]), hasColour(pdf, 1, [0x7a, 0x3e, 0x9d])]).toEqual([true, true]);
    expect(pdf.info()).toMatch(/Subject: +Boiling\nAuthor: +Design, Support/);
  });

  test('a draft is marked on every page, and the footer is on the pages of text', async () => {
    const pdf = await themed(theme, ['draft', 'true'], ['footer', 'Confidential']);
    expect(pagesWith(pdf, 'DRAFT')).toEqual(pdf.pages().map((_, at) => at + 1));
    expect(pagesWith(pdf, 'Confidential')).toEqual(
      expect.arrayContaining([pdf.word('Start0').page, pdf.word('Start11').page]),
    );
  });

  test('a right-to-left manual mirrors its margins, lists, tables and contents, but not its code', async () => {
    const source = paragraphs('\\C{a} Use', '\\b Item', '\\table{\n\\tr One \\| Two\n}', '\\c Code');
    const margins = [
      ['paper-left-margin', '60'],
      ['paper-right-margin', '120'],
    ];
    const inLanguage = (tag: string) =>
      print(source, { overrides: [['theme', theme], ['language', tag], ...margins] });
    const [ltr, rtl] = [await inLanguage('en'), await inLanguage('he')];
    for (const text of ['Item', '•', 'One', 'Two'])
      expect(rtl.word(text).right, text).toBeCloseTo(595 - ltr.word(text).left, 0);
    expect(rtl.word('Code').left).toBeCloseTo(ltr.word('Code').left + 60, 0);
    const row = rtl.words.filter(({ page, top }) => page === 1 && top < 400);
    expect(row.find(({ text }) => text === 'Use')!.left).toBeGreaterThan(400);
    expect(Math.min(...row.filter(({ text }) => /^\d$/.test(text)).map(({ left }) => left))).toBeCloseTo(
      120,
      0,
    );
  });
});

test('modern has a cover, a contents of two levels, running heads and embedded fonts', async () => {
  const pdf = await themed('modern');
  const [cover, imprint, contents] = pdf.pages();
  expect([cover, imprint![0]]).toEqual([['Kettles'], 'Ours.']);
  expect(contents!.join(' ')).toMatch(/Preface 4 1 Use 5 1\.1 Filling[ .]+5 2 Care/);
  expect(pdf.pages()[5]!.slice(-2)).toEqual(['Kettles 6', 'Chapter 1: Use 1.1 Filling']);
  expect(pdf.fonts().sort()).toEqual(['SourceSans3-Regular*', 'SourceSans3-SemiBold*']);
});

test('book opens each part on the right, mirrors its margins and numbers its front matter in roman', async () => {
  const pdf = await themed('book');
  for (const text of ['Preface', 'Start0', 'Descale', 'hinge,'])
    expect(pdf.word(text).page % 2, text).toBe(1);
  expect(pdf.pages()[3]).toEqual([]);
  const starts = pdf.words.filter(({ text }) => text.startsWith('Start'));
  expect(new Set(starts.map(({ page, left }) => `${page % 2} ${Math.round(left)}`))).toEqual(
    new Set(['1 76', '0 102']),
  );
  expect(pdf.pages()[2]!.join(' ')).toMatch(/Preface v 1 Use 1 .* iii$/);
  expect(pdf.pages().at(-1)!.join(' ')).toMatch(/Index lid hinge, 5 7/);

  const labels = (printed: Printed) =>
    printed.json().pagelabels.map(({ index, label }: any) => [index, label['/S']]);
  expect(labels(pdf)).toEqual([
    [0, '/r'],
    [6, '/D'],
  ]);
  const postScript = await distil(MANUAL, { overrides: [['theme', 'book']] });
  expect(labels(postScript)).toEqual(labels(pdf));
  expect(postScript.program).toMatch(/%%Page: vi 6\n[^]*%%Page: 1 7\n/);
});

test('roman numbers are written as printers write them', () => {
  expect([3, 8, 13, 48, 1993, 2000].map((page) => pageLabel(page, 2000))).toEqual([
    'iv',
    'ix',
    'xiv',
    'xlix',
    'mcmxciv',
    '1',
  ]);
});

test("the author's directives win over the theme, wherever they stand", async () => {
  const own = ['left-margin}{50', 'contents-depth}{3', 'running-headers}{false', 'base-fonts}{DejaVuSerif'];
  const pdf = await print(
    paragraphs(
      own.map((each) => `\\cfg{paper-${each}}`),
      '\\cfg{theme}{modern}',
      MANUAL,
    ),
  );
  expect(pdf.word('Start0').left).toBeCloseTo(50, 1);
  expect(pagesWith(pdf, 'Deeper')).toEqual([3, 5]);
  expect(pagesWith(pdf, 'Filling')).toEqual([3, 5]);
  expect(pdf.fonts()).toContain('DejaVuSerif*');
});

test.each(['modern', 'book'])(
  '%s fits itself to a small page, and loses none of a title too long for its cover',
  async (theme) => {
    const source = paragraphs(`\\title ${'Long '.repeat(150)}End`, '\\C{a} Use', prose(300));
    const overrides = [
      ['theme', theme],
      ['paper-page-width', '250'],
      ['paper-page-height', '300'],
    ];
    const pdf = await print(source, { overrides });
    expect(pdf.diagnostics).toEqual([]);
    expect(pdf.word('End').page).toBeGreaterThan(1);
    expect(pdf.words.filter(({ right, bottom, top }) => right > 250 || bottom > 300 || top < 0)).toEqual([]);
  },
);

test('a footer that cannot be printed whole is reported', async () => {
  const { diagnostics } = await print(`\\cfg{footer}{${prose(200)}}\n\nText`);
  expect(places(diagnostics)).toEqual(['a.but:1:1 too-wide']);
});

test('a key in the title can be read on the modern cover, whose other text is white', async () => {
  const pdf = await print(paragraphs('\\cfg{theme}{modern}', '\\title The \\key{MMM} key', '\\C{a} Use'));
  const { left, right, top, bottom } = pdf.words.find(({ text }) => text === 'MMM')!;
  const middle = (top + bottom) / 2;
  expect(pdf.picture().darkness({ left, right, top: middle - 4, bottom: middle + 4 })).toBeGreaterThan(0.3);
});

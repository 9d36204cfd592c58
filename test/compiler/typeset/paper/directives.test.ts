import { describe, expect, test } from 'vitest';
import { PAPER_DIRECTIVES } from '../../../../main/compiler/config/directives/paper';
import { places, render } from '../../../support/compile';
import { runHalibut } from '../../../support/halibut';
import { paragraphs, print, Printed, prose, times } from '../../../support/paper';

const MANUAL = paragraphs(
  '\\title Heading',
  '\\C{one} Opening',
  'First \\q{quoted} \\e{slanted} \\c{typed} \\s{heavy} \\i{alpha} \\i{beta}',
  `Upper ${prose(20)} Lower`,
  '\\b Item',
  '\\quote{\nCited\n}',
  '\\rule',
  '\\c listing bold italic\n\\e         bbbb iiiiii',
  '\\H{two} Major',
  '\\S{three} Minor',
  'Last',
);
const plain = print(MANUAL);
const withSetting = (...override: string[]) => print(MANUAL, { overrides: [override] });

type Measure = (pdf: Printed) => number;
const left =
  (text: string): Measure =>
  (pdf) =>
    pdf.word(text).left;
const top =
  (text: string): Measure =>
  (pdf) =>
    pdf.word(text).top;
const width =
  (text: string): Measure =>
  (pdf) =>
    pdf.word(text).right - pdf.word(text).left;
const drop =
  (from: string, to: string): Measure =>
  (pdf) =>
    top(to)(pdf) - top(from)(pdf);
const onPage = (pdf: Printed, page: number, text: string) =>
  pdf.words.find((word) => word.page === page && word.text === text)!;
const blackRows =
  (from: string, to: string): Measure =>
  (pdf) => {
    const picture = pdf.picture(3);
    const [start, end] = [Math.ceil(pdf.word(from).bottom), Math.floor(pdf.word(to).top)];
    return times(end - start, (at) => picture.at(500, start + at)[0]! < 128).filter(Boolean).length;
  };

/** A directive, a value, what it moves, and by how far. */
const SHIFTS: [string, string, Measure, number][] = [
  ['paper-page-width', '695', (pdf) => onPage(pdf, 2, '3').right, 100],
  ['paper-page-height', '742', (pdf) => onPage(pdf, 2, '2').top, -100],
  ['paper-left-margin', '100', left('First'), 28],
  ['paper-right-margin', '100', (pdf) => onPage(pdf, 2, '3').right, -28],
  ['paper-top-margin', '100', top('First'), 28],
  ['paper-bottom-margin', '58', (pdf) => onPage(pdf, 2, '2').top, 50],
  ['paper-footer-distance', '42', (pdf) => onPage(pdf, 2, '2').top, 10],
  ['paper-base-leading', '6', drop('Upper', 'Lower'), 5],
  ['paper-base-para-spacing', '30', drop('First', 'Upper'), 20],
  ['paper-list-indent', '16', left('•'), 10],
  ['paper-listitem-indent', '38', (pdf) => left('Item')(pdf) - left('•')(pdf), 20],
  ['paper-quote-indent', '48', left('Cited'), 30],
  ['paper-rule-thickness', '5', blackRows('Cited', 'listing'), 4],
  ['paper-chapter-top-space', '100', top('Opening'), 28],
  ['paper-chapter-underline-thickness', '6', blackRows('Opening', 'First'), 3],
  ['paper-chapter-underline-depth', '24', drop('Opening', 'First'), 10],
  ['paper-sect-num-left-space', '22', left('1.1'), -10],
  ['paper-contents-indent-step', '34', (pdf) => onPage(pdf, 2, '1.1.1').left, 20],
  ['paper-index-gutter', '76', left('beta'), 20],
  ['paper-index-columns', '1', left('beta'), -(451 + 36) / 2],
];

/** A size directive with twice its default, and a word that doubles. */
const SIZES: [string[], Measure][] = [
  [['paper-base-font-size', '24'], width('First')],
  [['paper-code-font-size', '24'], width('listing')],
  [['paper-title-font-size', '48'], width('Heading')],
  [['paper-chapter-font-size', '40'], width('Opening')],
  [['paper-section-font-size', '0', '32'], width('Major')],
  [['paper-section-font-size', '1', '28'], width('Minor')],
  [['paper-pagenum-font-size', '24'], (pdf) => onPage(pdf, 2, '2').right - onPage(pdf, 2, '2').left],
];

/** A fonts directive that sets a word in Courier, whose letters are 0.6 of the size wide, and that size. */
const FONTS: [string[], string, number][] = [
  [['paper-base-fonts', 'Courier'], 'First', 12],
  [['paper-base-fonts', 'Times-Roman', 'Courier'], 'slanted', 12],
  [['paper-base-fonts', 'Times-Roman', 'Times-Italic', 'Courier', 'Courier'], 'heavy', 12],
  [['paper-title-fonts', 'Courier'], 'Heading', 24],
  [['paper-chapter-fonts', 'Courier'], 'Opening', 20],
  [['paper-section-fonts', '1', 'Courier'], 'Minor', 14],
];

test.each(SHIFTS)('%s {%s} moves what it should', async (key, value, measure, shift) => {
  expect(measure(await withSetting(key, value)) - measure(await plain)).toBeCloseTo(shift, 1);
});

test.each(SIZES)('%s doubles its text', async (override, measure) => {
  expect(measure(await withSetting(...override)) / measure(await plain)).toBeCloseTo(2, 2);
});

test.each(FONTS)('%s sets the font of "%s"', async (override, word, size) => {
  expect(width(word)(await withSetting(...override))).toBeCloseTo(word.length * size * 0.6, 1);
  expect(width(word)(await plain)).not.toBeCloseTo(word.length * size * 0.6, 1);
});

const OTHERS: Record<string, () => Promise<void>> = {
  async 'pdf-filename'() {
    expect(Object.keys((await render('pdf', 'x')).files)).toEqual(['output.pdf']);
    expect(Object.keys((await render('pdf', '\\cfg{pdf-filename}{k.pdf}')).files)).toEqual(['k.pdf']);
  },
  async 'ps-filename'() {
    expect(Object.keys((await render('ps', 'x')).files)).toEqual(['output.ps']);
    expect(Object.keys((await render('ps', '\\cfg{ps-filename}{k.ps}')).files)).toEqual(['k.ps']);
  },
  async 'paper-size'() {
    const overrides = [
      ['paper-page-width', '300'],
      ['paper-size', 'letter'],
    ];
    expect((await print('x', { overrides })).info()).toContain('612 x 792');
    expect((await print('x', { overrides: overrides.reverse() })).info()).toContain('300 x 792');
  },
  async 'paper-running-headers'() {
    const source = paragraphs(
      '\\C{a} Kettles',
      '\\H{b} Descaling',
      times(9, () => prose(100)),
    );
    const { words } = await print(source, { overrides: [['paper-running-headers', 'yes']] });
    const header = words.filter(({ bottom }) => bottom < 72).map(({ page, text }) => `${page}:${text}`);
    expect(header).toEqual(['3:Chapter', '3:1:', '3:Kettles', '3:1.1', '3:Descaling']);
  },
  async 'paper-contents-depth'() {
    expect((await withSetting('paper-contents-depth', '2')).pages()[1]!.join()).toMatch(/Major(?!.*Minor)/);
    expect((await withSetting('paper-contents-depth', '0')).text()).not.toContain('Contents');
  },
  async 'paper-contents-margin'() {
    const pdf = await print(`\\C{a} ${prose(30)}`, { overrides: [['paper-contents-margin', '200']] });
    const letters = pdf.words.filter(({ page, text }) => page === 1 && /[a-z]/.test(text));
    expect(Math.max(...letters.map(({ right }) => right))).toBeLessThanOrEqual(523 - 200);
  },
  async 'paper-leader-separation'() {
    const [first, second] = (await withSetting('paper-leader-separation', '30')).words.filter(
      ({ text }) => text === '.',
    );
    expect(Math.abs(second!.left - first!.left)).toBeCloseTo(30, 1);
  },
  async 'paper-index-minsep'() {
    const below = (pdf: Printed) => onPage(pdf, 4, '3').top > pdf.word('alpha').bottom - 2;
    expect([below(await plain), below(await withSetting('paper-index-minsep', '190'))]).toEqual([
      false,
      true,
    ]);
  },
  async 'paper-code-fonts'() {
    const overrides = [['paper-code-fonts', 'Times-Bold', 'Times-Italic', 'Helvetica']];
    const pdf = await print('\\c b i n\n\\e b i', { overrides });
    expect(['b', 'i', 'n'].map((word) => Math.round((width(word)(pdf) / 12) * 1000))).toEqual([
      556, 278, 556,
    ]);
    expect(pdf.fonts()).toEqual(['Times-Bold', 'Helvetica', 'Times-Italic', 'Times-Roman']);
  },
  async 'paper-code-min-scale'() {
    const source = `\\c ${'x'.repeat(70)}`;
    expect((await print(source)).diagnostics).toEqual([]);
    const { diagnostics } = await print(source, { overrides: [['paper-code-min-scale', '100']] });
    expect(places(diagnostics)).toEqual(['a.but:1:4 long-code-line']);
  },
  async 'paper-fallback-fonts'() {
    expect((await print('\\u2603')).fonts()).toContain('DejaVuSans*');
    const pdf = await print('\\u2603', { overrides: [['paper-fallback-fonts', 'DejaVuSansMono']] });
    expect(pdf.fonts()).toContain('DejaVuSansMono*');
  },
  async 'paper-embed-all-fonts'() {
    const pdf = await withSetting('paper-embed-all-fonts', 'true');
    expect(pdf.fonts().filter((name) => !name.endsWith('*'))).toEqual([]);
    expect(pdf.word('Cited').right).toBeCloseTo((await plain).word('Cited').right, 0);
  },
  async 'paper-hyphenate'() {
    const source = 'international '.repeat(30) + 'a '.repeat(3) + 'characterization '.repeat(30);
    const hyphens = async (...overrides: string[][]) =>
      (await print(source, { overrides })).text().includes('-\n');
    expect([await hyphens(), await hyphens(['paper-hyphenate', 'true'])]).toEqual([false, true]);
  },
  async 'pdf-standard'() {
    expect((await withSetting('pdf-standard', 'a-2b')).info('-meta')).toContain('<pdfaid:part>2<');
  },
  async 'paper-bullet'() {
    expect((await withSetting('paper-bullet', '\u{10fffd}', '+')).text()).toContain('+ Item');
  },
  async 'paper-quotes'() {
    expect((await withSetting('paper-quotes', '«', '»')).text()).toContain('«quoted»');
    expect((await withSetting('quotes', '<', '>')).text()).toContain('<quoted>');
  },
};

test.each(Object.entries(OTHERS))('%s takes effect', (_, check) => check());

test('every paper directive is tested here', () => {
  const tested = [
    ...SHIFTS.map(([key]) => key),
    ...[...SIZES, ...FONTS].map(([[key]]) => key),
    ...Object.keys(OTHERS),
  ];
  expect(new Set(tested)).toEqual(new Set(Object.keys(PAPER_DIRECTIVES)));
});

test('the defaults put text where Halibut puts it, and at the same size', async () => {
  const [ours, theirs] = [
    await plain,
    new Printed(runHalibut(['--pdf', 'a.but'], { 'a.but': MANUAL }).files['output.pdf']!),
  ];
  for (const word of [
    'Heading',
    'First',
    'slanted',
    'typed',
    'heavy',
    '•',
    'Item',
    'Cited',
    '1.1',
    'Major',
    'Minor',
  ]) {
    expect([word, left(word)(ours), width(word)(ours)]).toEqual([
      word,
      expect.closeTo(left(word)(theirs), 0),
      expect.closeTo(width(word)(theirs), 0),
    ]);
  }
});

test('a fonts directive leaves the fonts that it does not name as they were', async () => {
  const overrides = [
    ['paper-base-fonts', 'Courier', 'Helvetica'],
    ['paper-base-fonts', 'Times-Bold'],
  ];
  expect((await print('a \\e{b}', { overrides })).fonts()).toEqual(['Times-Bold', 'Helvetica']);
});

describe('a layout that cannot work', () => {
  test('margins wider than the page are an error at the larger one', async () => {
    const { diagnostics } = await print(
      '\\cfg{paper-left-margin}{600}\n\n\\cfg{paper-right-margin}{20}\n\nText',
    );
    expect(places(diagnostics)).toEqual(['a.but:1:1 bad-page-layout']);
    expect(diagnostics[0]!.message).toBe(
      'margins of 600 and 20 points leave no room for text on a page 595 points wide',
    );
  });

  const numbers = Object.entries(PAPER_DIRECTIVES).filter(
    ([key, { type }]) => type.kind === 'number' && key !== 'paper-contents-depth',
  );
  test.each(numbers)('an absurd %s is reported, and the text is still set', async (key, directive) => {
    for (const value of ['-1000', '9'.repeat(400)]) {
      const overrides = [[key, ...('levels' in directive ? ['0'] : []), value]];
      const { diagnostics, text } = await render('ps', MANUAL, { overrides });
      expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
        /page-|(left|right|top|bottom)-margin|font-size/.test(key)
          ? 'error bad-page-layout'
          : 'warning bad-directive-value',
      ]);
      expect(text).toContain('Cited');
      expect(text).not.toMatch(/NaN|Infinity/);
    }
  });
});

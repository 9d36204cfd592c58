import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Reporter } from '../../../../main/compiler/diagnostics/diagnostic';
import { layOut } from '../../../../main/compiler/typeset/paper/lay-out';
import { compileText } from '../../../support/compile';
import { distil, paragraphs, print, type Printed, times } from '../../../support/paper';

/** Debian's fonts-noto-core. */
const noto = (name: string) => `/usr/share/fonts/truetype/noto/Noto${name}.ttf`;

const SAMPLES = [
  ['Arabic', 'NaskhArabic', 'لا تملأ الغلاية فوق الحد الأقصى مُحَمَّدٌ لله'],
  ['Persian', 'NaskhArabic', 'می‌خواهم کتاب‌ها را پیش چشم بگذارم'],
  ['Hebrew', 'SerifHebrew', 'שָׁלוֹם מלאו את הקומקום במים'],
  ['Hindi', 'SerifDevanagari', 'केतली में स्विच क्षत्रिय हिन्दी कार्यक्रम द्वारा कीर्ति'],
  ['Bengali', 'SerifBengali', 'কেটলিতে ভরুন সুইচ শ্রেণী কৌতূহল কর্ম ব্যক্তি রাষ্ট্র'],
  ['Tamil', 'SerifTamil', 'கெண்டியில் தண்ணீர் சுவிட்சை கௌரவம் கொடு ஸ்ரீ'],
  ['Thai', 'SerifThai', 'กาต้มน้ำ ที่นี่ ปี่ ผู้ใช้ กตัญญู ฝั่ง'],
].map(([name, font, text]) => ({
  name: name!,
  font: `${font}-Regular`,
  words: text!.normalize().split(' '),
}));

const ALL_FONTS = [...SAMPLES.map(({ font }) => font), 'NaskhArabic-Bold', 'SansArabic-Regular'].map(noto);
const INSTALLED = { host: { systemFonts: () => ALL_FONTS } };
const isRightToLeft = (text: string) => /[\u0590-\u06ff]/.test(text);

/** For each paragraph, the glyphs that are painted, from the left: their ids and places in thousandths of an em. */
async function paintedGlyphs(source: string) {
  const { document, host } = compileText(source, INSTALLED);
  const [page] = (await layOut(document, host, new Reporter())).pages;
  return page!.marks
    .filter(({ element }) => element)
    .map(({ items }) => {
      let pen = 0;
      return items.flatMap(({ font, shaped, start, end, rightToLeft }: any) => {
        const clusters = [...shaped.clusters.slice(start, end)].flatMap((at) => font.face.clusters[at] ?? []);
        return (rightToLeft ? clusters.reverse() : clusters).flatMap(({ glyphs, advance }) => {
          const left = pen;
          pen += advance;
          return glyphs.map(({ id, x, y }: any) => [id, left + x, y]);
        });
      });
    });
}

function harfBuzzGlyphs(font: string, words: string[]) {
  const options = ['-O', 'json', '--no-glyph-names', '--remove-default-ignorables', '--language=und'];
  const lines = execFileSync('hb-shape', [...options, '--text-file=-', font], { input: words.join('\n') });
  return `${lines}`
    .trim()
    .split('\n')
    .map((line) => {
      let pen = 0;
      return JSON.parse(line).map(({ g, dx, dy, ax }: any) => [g, (pen += ax) - ax + dx, dy]);
    });
}

const copied = (pdf: Printed) =>
  `${execFileSync('pdftotext', [pdf.path, '-'])}`.replace(/\p{Bidi_Control}/gu, '');

/** Poppler lists the letters of a word as they stand on the page. */
const fromLeft = ({ words }: Printed) =>
  words
    .slice(0, -1)
    .sort((a, b) => a.left - b.left)
    .map(({ text }) => text)
    .join(' ');

describe.each(SAMPLES)('$name', ({ font, words }) => {
  test('has the glyphs and positions that hb-shape gives', async () => {
    expect(await paintedGlyphs(paragraphs(words))).toEqual(harfBuzzGlyphs(noto(font), words));
  });

  test('copies in reading order, and looks the same in PDF and PostScript', async () => {
    const source = paragraphs(words.join(' '));
    const [pdf, distilled] = [await print(source, INSTALLED), await distil(source, INSTALLED)];
    expect([pdf.diagnostics, pdf.fonts()[0]]).toEqual([[], `Noto${font}*`]);
    // Poppler puts words in the right order only if the whole page runs one way.
    for (const each of [pdf, distilled]) {
      const text = copied(each);
      for (const word of isRightToLeft(source) ? words.filter((word) => !/\p{M}/u.test(word)) : [source])
        expect(text).toContain(word);
    }
    const line = { left: 60, right: 540, top: 60, bottom: 100 };
    const darkness = pdf.picture().darkness(line);
    expect(darkness).toBeGreaterThan(0.005);
    expect(distilled.picture().darkness(line) / darkness).toBeCloseTo(1, 1);
  });
});

test('a font among the inputs is shaped too, and is preferred to an installed one', async () => {
  const files = { 'f.ttf': readFileSync(noto('KufiArabic-Regular')), 'a.but': 'غلاية' };
  expect((await print(files, INSTALLED)).fonts()[0]).toBe('NotoKufiArabic-Regular*');
});

test('strong text takes the bold font of its script, and a sans-serif heading the sans-serif one', async () => {
  const source = '\\cfg{paper-chapter-fonts}{Helvetica}\n\n\\C{a} ماء\n\n\\s{غلاية}';
  expect((await print(source, INSTALLED)).fonts()).toEqual(
    expect.arrayContaining(['NotoNaskhArabic-Bold*', 'NotoSansArabic-Regular*']),
  );
});

test('a word joins up across a link', async () => {
  const ids = async (source: string) => (await paintedGlyphs(source)).flat().map(([id]) => id);
  expect(await ids('بس\\W{https://example.org}{مل}ه')).toEqual(await ids('بسمله'));
});

describe('direction', () => {
  test('a right-to-left phrase reads from the right, and its numbers from the left', async () => {
    expect(fromLeft(await print('Say אב 12 גד now', INSTALLED))).toBe('Say דג 12 בא now');
  });

  test('a bracket is turned round, and copies as it was typed', async () => {
    const [[opening], [closing], [leftmost]] = [
      ...(await paintedGlyphs(paragraphs('(', ')'))),
      ...(await paintedGlyphs('\\u202e{}(\\u202c{}')),
    ] as any;
    expect([leftmost[0] === closing[0], leftmost[0] === opening[0]]).toEqual([true, false]);
    expect(fromLeft(await print('אב (גד) הו', INSTALLED))).toBe('וה )דג( בא');
  });

  test('the first words of a long phrase are on its first line', async () => {
    const { words } = await print(`אב ${times(80, () => 'גדה').join(' ')} וז`, INSTALLED);
    const [first, last] = ['בא', 'זו'].map((text) => words.find((word) => word.text === text)!);
    expect(first!.right).toBeCloseTo(523, 0);
    expect(last!.top).toBeGreaterThan(first!.top);
  });
});

describe('Thai', () => {
  const WORDS = ['กรุณา', 'เติม', 'น้ำ', 'ก่อน', 'เปิด', 'สวิตช์', 'ทุก', 'ครั้ง'];

  test('breaks between words, though it has no spaces', async () => {
    const pdf = await print(WORDS.join('').repeat(20), INSTALLED);
    const lines = pdf.pages()[0]!.slice(0, -1);
    expect([pdf.diagnostics, lines.length > 5]).toEqual([[], true]);
    for (const line of lines) expect(line).toMatch(new RegExp(`^(${WORDS.join('|')})+$`));
  });

  test('keeps each letter with its marks, even where a word must be cut', async () => {
    const pdf = await print(`\\c ${'น้ำที่'.repeat(150)}`, INSTALLED);
    const lines = pdf.text().replace(/↪ ?/g, '').split('\n').slice(0, -1);
    expect(lines.length).toBeGreaterThan(2);
    for (const line of lines) expect(line).toMatch(/^(น้ำ|ที่)+$/);
  });
});

test.each(['SourceSans3-Regular', 'SourceSerif4-Regular', 'SourceSerif4-SemiBoldItalic'])(
  '%s has the kerning and ligatures that hb-shape gives',
  async (font) => {
    const words = ['AVATAR', 'Type', 'office', 'waffle', 'final', 'off', 'Гость', 'ΑΥΤΟ'];
    const pdf = await print(paragraphs(`\\cfg{paper-base-fonts}{${font}}`, words));
    const shaped = harfBuzzGlyphs(
      `dist/fonts/${font}.ttf`,
      words.map((word) => `${word} `),
    );
    expect(pdf.fonts()).toEqual([`${font}*`]);
    words.forEach((word, at) => {
      const { left, right } = pdf.word(word);
      expect(((right - left) / 12) * 1000, word).toBeCloseTo(shaped[at]!.at(-1)[1], -1);
    });
  },
);

describe('in a right-to-left document', () => {
  const inHebrew = (text: string) => print(`\\cfg{language}{he}\n\n${text}`, INSTALLED);

  test('a paragraph starts on the right, and an option in it keeps its hyphens on the left', async () => {
    const pdf = await inHebrew('אב \\c{--help} גד');
    expect(fromLeft(pdf)).toBe('דג --help בא');
    expect(pdf.word('בא').right).toBeCloseTo(523, 0);
  });

  test('lines of code run from the left, and start together', async () => {
    const pdf = await inHebrew('\\c boil();\n\\c x = 1;');
    expect(pdf.word('boil();').left).toBeLessThan(100);
    expect(pdf.word('x').left).toBeCloseTo(pdf.word('boil();').left, 2);
  });
});

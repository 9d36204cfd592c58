import { describe, expect, test } from 'vitest';
import { letterGroups } from '../../../main/compiler/document/index-groups';
import { plainText } from '../../../main/compiler/document/plain-text';
import { findAll } from '../../../main/compiler/document/walk';
import { Locale } from '../../../main/compiler/locale/locale';
import { compileText, places, render } from '../../support/compile';

const inLanguage = (language: string, source: string) => `\\cfg{language}{${language}}\n\n${source}`;

function lastParagraph(source: string) {
  const { document } = compileText(source);
  return plainText(findAll('prose', document.sequence).at(-1)!.inlines, document);
}

describe('labels', () => {
  const REFERENCES = '\\C{a} A\n\n\\H{b} B\n\n\\A{c} C\n\n\\K{a}, \\k{a}, \\k{b}, \\k{c}';

  test.each([
    ['de', 'Kapitel 1, Kapitel 1, Abschnitt 1.1, Anhang A'],
    ['ru_RU.UTF-8', 'Глава 1, глава 1, раздел 1.1, приложение A'],
    ['ja', '第1章, 第1章, 1.1節, 付録A'],
    ['zh-HK', '第1章, 第1章, 第1.1節, 附錄A'],
    ['en-GB', 'Chapter 1, chapter 1, section 1.1, appendix A'],
  ])('in %s', (language, expected) => expect(lastParagraph(inLanguage(language, REFERENCES))).toBe(expected));

  test("the author's word or pattern wins, wherever the language is set", () => {
    const own = '\\cfg{chapter}{課}\n\\cfg{label-pattern}{appendix}{Annex %n.}\n\n';
    expect(lastParagraph(own + inLanguage('ja', REFERENCES))).toBe('課 1, 課 1, 1.1節, Annex A.');
    expect(lastParagraph(own + REFERENCES)).toBe('課 1, 課 1, section 1.1, annex A.');
  });

  test.each([
    ['fi', 'no-words'],
    ['not a tag', 'bad-directive-value'],
  ])('the language "%s" gets one warning', async (language, code) => {
    expect(places((await render('text', inLanguage(language, REFERENCES))).diagnostics)).toEqual([
      `a.but:1:1 ${code}`,
    ]);
  });
});

test.each(['text', 'man', 'info', 'markdown'] as const)(
  '%s has the words and quotes of the language',
  async (format) => {
    const { files, diagnostics } = await render(
      format,
      inLanguage('ru', '\\title T\n\n\\C{a} A\n\n\\note{\\q{x}}'),
    );
    expect(diagnostics).toEqual([]);
    const text = Object.values(files).join('');
    expect(text).toMatch(/Примечание/);
    expect(text).toMatch(/«x»|\\\(Fox\\\(Fc/);
  },
);

test.each([
  ['de', '\\date', '29. Februar 2024'],
  ['pl', '\\date{%e %B}; \\date{%B}; \\date{%A}', '29 lutego; luty; czwartek'],
  ['ja', '\\date; \\date{%B %d}', '2024年2月29日; 2月 29'],
  ['en', '\\date', 'Thu Feb 29 13:05:09 2024'],
])('a date in %s', (language, source, expected) =>
  expect(lastParagraph(inLanguage(language, source))).toBe(expected),
);

test('the direction follows from the script', () => {
  const directions = ['ar', 'he', 'fa-IR', 'az-Arab', 'az', undefined].map(
    (tag) => new Locale(tag).direction,
  );
  expect(directions).toEqual(['rtl', 'rtl', 'rtl', 'rtl', 'ltr', 'ltr']);
});

test.each([
  ['ja', '水を\n入れ\n\\e{ます}。\nOK\nthen 湯 です', '水を入れます。OK then 湯 です'],
  ['zh', '使用\nPuTTY\n连接', '使用 PuTTY 连接'],
  ['ko', '물을\n넣다 水\n水', '물을 넣다 水 水'],
])('line ends in %s', (language, source, expected) =>
  expect(lastParagraph(inLanguage(language, source))).toBe(expected),
);

describe('the index', () => {
  function indexOf(start: string, terms: string) {
    const { document, diagnostics } = compileText(`${start}\n\n${terms.replace(/\S+/g, '\\I{$&}')}`);
    expect(places(diagnostics)).toEqual([]);
    const show = ({ display }) => plainText(display, document);
    return letterGroups(document)
      .map(({ heading, terms }) => `${heading}: ${terms.map(show).join(' ')}`)
      .join('; ');
  }

  test.each([
    ['de', 'Zahl über Öl ofen Uhr', 'O: ofen Öl; U: über Uhr; Z: Zahl'],
    ['sv', 'öl ål zon äng and', 'A: and; Z: zon; Å: ål; Ä: äng; Ö: öl'],
    ['fr', 'œuf ode oie été', 'E: été; O: ode œuf oie'],
    ['tr', 'ılık iyi çay cam', 'C: cam; Ç: çay; I: ılık; İ: iyi'],
    ['ru', 'Яма ёж Жук еда йод', 'Е: еда ёж; Ж: Жук; Й: йод; Я: Яма'],
    ['ja', 'ケトル 水 あわ がス きゅうす', 'あ: あわ; か: がス きゅうす ケトル; 漢字: 水'],
    ['ko', '차 물 끓다 가스', 'ㄱ: 가스 끓다; ㅁ: 물; ㅊ: 차'],
    ['zh-TW', '水 茶 SSH 安全', 'A: 安全; C: 茶; S: 水 SSH'],
    ['en', '-v 10 9 ~ Vat', 'Symbols: ~; 0–9: 9 10; V: -v Vat'],
  ])('in %s', (language, terms, expected) => expect(indexOf(inLanguage(language, ''), terms)).toBe(expected));

  test('a sort key files a term', () => {
    expect(indexOf(inLanguage('ja', '\\cfg{index-sort}{水}{みず}'), '水 あわ')).toBe('あ: あわ; ま: 水');
    expect(places(compileText('\\cfg{index-sort}{a}{b}').diagnostics)).toEqual([
      'a.but:1:1 ignored-directive',
    ]);
  });

  test("flat entries keep Halibut's order unless the language is set", () => {
    const order = (source: string) =>
      compileText(source).document.index.entries.map(({ tags }) => tags[0].name);
    expect(order('\\I{über} \\I{Tee}')).toEqual(['über', 'Tee']);
    expect(order(inLanguage('de', '\\I{über} \\I{Tee}'))).toEqual(['Tee', 'über']);
  });

  test('sub-entries nest under their term, whether or not that is indexed itself', () => {
    const source =
      '\\i{lid \\| opening} \\I{lid} \\I{lid bolt} \\I{lid\\|closing} \\I{fur}\n\n\\IM{fur} care \\| descaling';
    const { document, diagnostics } = compileText(source);
    const text = ({ display }) => plainText(display, document);
    const terms = letterGroups(document).flatMap((group) => group.terms);
    expect(diagnostics).toEqual([]);
    expect(terms.map((term) => [text(term), Boolean(term.entry), ...term.subentries.map(text)])).toEqual([
      ['care', false, 'descaling'],
      ['lid', true, 'closing', 'opening'],
      ['lid bolt', true],
    ]);
    expect(document.index.entries.map(text)).toContain('lid, opening');
    expect(lastParagraph(source).trim()).toBe('opening');
  });
});

test.each([
  ['\\cfg{language}{de}', '„Typ“'],
  ['\\cfg{language}{de}\n\\cfg{quotes}{»}{«}', '»Typ«'],
  ['', '‘Typ’'],
])('with %j, navigation and bookmarks quote as %s', (directives, quoted) => {
  expect(lastParagraph(`${directives}\n\n\\q{Typ}`)).toBe(quoted);
});

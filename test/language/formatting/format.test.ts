import { describe, expect, test } from 'vitest';
import { formatSelection } from '../../../main/language/formatting/format';
import { insertReference } from '../../../main/language/formatting/inline';
import { insertPicture } from '../../../main/language/formatting/paragraphs';
import type { FormatAction } from '../../../shared/language';
import { inMemory } from '../in-memory';

function formatted(action: FormatAction, fixture: string) {
  const { document, at, after } = inMemory(fixture);
  return after(formatSelection(document, at, action), true);
}

const CASES: Partial<Record<FormatAction, [string, string][]>> = {
  emphasis: [
    ['a «b c» d', 'a \\e{«b c»} d'],
    ['a wo‸rd.', 'a \\e{«word»}.'],
    ["it's built-‸in", "it's \\e{«built-in»}"],
    ['a ‸', 'a \\e{‸}'],
    ['a« b »c', 'a \\e{«b»} c'],
    ['a \\e{b‸ c} d', 'a «b c» d'],
    ['a \\e{‸}', 'a ‸'],
    ['a «\\e{b}» c', 'a «b» c'],
    ['\\date\\e{‸b}', '\\date«\\.b»'],
    ['a «b \\c{c» d} e', 'a \\e{«b \\c{c d}»} e'],
    ['\\k{k‸ey}', '\\e{«\\k{key}»}'],
    ['\\W{http://a}{b‸}', '\\W{http://a}{\\e{«b»}}'],
    ['«\\b one\n\n\\c code\n\n\\C{k} two»', '\\b \\e{one}\n\n\\c code\n\n\\C{k} \\e{two}'],
    ['«\\e{one}\n\n\\e{two}»', 'one\n\ntwo'],
    ['\\table{\n«\\tr a \\| b»\n}', '\\table{\n\\tr \\e{a} \\| \\e{b}\n}'],
  ],
  strong: [['\\f{‸a}', '«a»']],
  code: [
    ['In «C:\\Temp\\new» now', 'In \\c{«C:\\\\Temp\\\\new»} now'],
    ['In C:\\Te‸mp\\new.', 'In \\c{«C:\\\\Temp\\\\new»}.'],
    ['«\\\\host\\b\\e»', '\\c{«\\\\\\\\host\\\\b\\\\e»}'],
    ['In «C:\\Program Files\\users\\» now', 'In \\c{«C:\\\\Program Files\\\\users\\\\»} now'],
    ['Type «if (a) {» now', 'Type \\c{«if (a) \\{»} now'],
    ['\\c{«C:\\Temp»}', '\\c{«C:\\\\Temp»}'],
    ['In «C:\\\\Temp» now', 'In \\c{«C:\\\\Temp»} now'],
    ['\\define{app} A\n\n«\\app.exe»', '\\define{app} A\n\n\\c{«\\app.exe»}'],
    ['\\i{gr‸ep}', '\\i\\c{grep}'],
    ['\\i\\c{gr‸ep}', '\\i{grep}'],
  ],
  indexTerm: [
    ['a ke‸ttle', 'a \\i{«kettle»}'],
    ['Go. Ke‸ttles boil', 'Go. \\ii{«Kettles»} boil'],
    ['on Li‸nux', 'on \\i{«Linux»}'],
    ['\\c{gr‸ep}', '\\i\\c{grep}'],
    ['\\i\\c{gr‸ep}', '\\c{grep}'],
    ['\\ii{Te‸a}', '«Tea»'],
  ],
  hiddenIndexTerm: [['a «b» c', 'a \\I{«b»}b c']],
  link: [
    ['see «this page»', 'see \\W{«https://»}{this page}'],
    ['«https://example.com/a»', '\\W{https://example.com/a}\\cw{«https://example.com/a»}'],
  ],
  bullets: [
    ['\\b o‸ne\n\n\\lcont{ more }\nnext', 'one\n\nmore\n\nnext'],
    ['«\\n one\n\n\\lcont{\n\nmore\n\n}\n\ntwo»', '\\b one\n\n\\lcont{\n\nmore\n\n}\n\n\\b two'],
    ['\\preamble o‸ne', '\\b one'],
    ['«one\n\n\\n two\n\n\\b three»', '\\b one\n\n\\b two\n\n\\b three'],
    ['\\b o‸ne', 'one'],
    ['a\n\n‸', 'a\n\n\\b ‸\n'],
  ],
  numbers: [['«\\n{k} one\n\ntwo»', '\\n{k} one\n\n\\n two']],
  descriptions: [
    ['\\b a‸\n\n\\lcont{b}', '\\dd a\n\n\\lcont{b}'],
    ['«a\n\nb\n\nc»', '\\dt a\n\n\\dd b\n\n\\dt c'],
  ],
  codeParagraph: [
    ['\\b a\n\n\\lcont{b‸}\n', '\\b a\n\n\\lcont{\n\n\\c b‸\n\n}\n'],
    ['C:\\Temp‸\\new\n', '\\c C:\\Temp\\new‸\n'],
    ['\\c a\n«\\c b\npasted {»\n\\c c', '\\c a\n\\c b\n\\c pasted {\n\\c c'],
    [
      'Say:\n«if (a) {\n\n  b("\\n");\n}»\nDone.\n',
      'Say:\n\n\\c if (a) {\n\\c\n\\c   b("\\n");\n\\c }‸\n\nDone.\n',
    ],
    ['\\c a {‸\n\\e b\n\\c }\n', 'a \\{\n\\}\n'],
    ['a \\{‸\n\\}\n', '\\c a {\n\\c }‸\n'],
    ['a\n\n‸\n\nb', 'a\n\n\\c ‸\n\nb'],
  ],
  quote: [
    ['\\b a‸\n\n\\lcont{b}\n', '\\quote{\n\n«\\b a\n\n\\lcont{b}»\n\n}\n'],
    ['\\b a\n\n\\lcont{«b}\n\nc»\n', '\\quote{\n\n«\\b a\n\n\\lcont{b}\n\nc»\n\n}\n'],
    ['\\b a\n\n\\lcont{b‸}\n', '\\b a\n\n\\lcont{\n\n\\quote{\n\n«b»\n\n}\n\n}\n'],
  ],
  note: [
    ['a\n\nH‸ot.\n\nb', 'a\n\n\\note{\n\n«Hot.»\n\n}\n\nb'],
    ['\\note{\n\nH‸ot.\n\n}\n', 'Hot.\n'],
    ['\\note{\n\n‸\n\n}\n', '\n'],
  ],
  table: [
    [
      '«\\c{x|y} | \\e{a\nb}\nc \\\\| d\ne»\n',
      '\\table{\n\n\\th \\c{x|y} \\| \\e{a\nb}\n\n\\tr c \\\\ \\| d\n\n\\tr e \\|\n\n}‸\n',
    ],
    ['«Size\tLitres\nSmall | 1»\n', '\\table{\n\n\\th Size \\| Litres\n\n\\tr Small \\| 1\n\n}‸\n'],
    ['a‸ b\n', 'a b\n\n\\table{\n\n\\th «Heading» \\| Heading\n\n\\tr Cell \\| Cell\n\n}\n'],
  ],
};

describe.each(Object.entries(CASES))('%s', (action, cases) => {
  test.each(cases)('turns %j into %j', (before, after) => {
    expect(formatted(action as FormatAction, before)).toBe(after);
  });
});

test.each<[FormatAction, string, string]>([
  ['emphasis', '\\c co‸de', 'cannot hold other markup'],
  ['strong', '«\\cfg{chapter}{Book}»', 'no running text'],
  ['quotes', '\\c{a‸}', 'cannot stand within code'],
  ['indexTerm', '«a \\i{b} c»', 'within another'],
  ['bullets', '\\C{a} T‸itle', 'Only ordinary paragraphs'],
  ['numbers', '\\n{k} o‸ne\n\nSee \\k{k}.', 'nothing has the keyword "k"'],
  ['codeParagraph', '\\b a‸\n\n\\lcont{b}', 'part a list item from its \\lcont'],
  ['table', '«\\b a | b»\n\n\\lcont{c}', 'Only lines of ordinary text'],
  ['code', '«say \\q{a}»', 'cannot stand within code'],
  ['indexTerm', '\\i{a‸}\n\n\\IM{a} b', 'nothing is indexed as "a"'],
  ['emphasis', '\\cfg{chapter}{Book}\n‸', 'running text'],
  ['emphasis', '\\‸# aside', 'running text'],
  ['warning', '«a\n\n\\C{a} Title»', 'cannot hold a heading'],
  ['quote', '«a\n\n\\note{\n\nb»\n\n}', 'both its braces'],
])('%s is refused in %j', (action, fixture, reason) => {
  expect(() => formatted(action, fixture)).toThrow(reason);
});

test.each([
  ['See ‸.', false, 'See \\k{key}‸.'],
  ['Done. ‸ says', false, 'Done. \\K{key}‸ says'],
  ['As in, e.g. ‸', false, 'As in, e.g. \\k{key}‸'],
  ['a\n\n\\b ‸', false, 'a\n\n\\b \\K{key}‸'],
  ['See «this».', true, 'See \\R{key}{«this»}.'],
])('a reference goes into %j', (fixture, ownText, expected) => {
  const { parsed, at, after } = inMemory(fixture);
  expect(after(insertReference(parsed, at, 'key', ownText), true)).toBe(expected);
});

test.each([
  ['Press ‸ now.\n', 'Press \\image{a.png}{«lid»} now.\n'],
  ['Look:‸\n\nNext.\n', 'Look:\n\n\\image{a.png}{«lid»}\n\nNext.\n'],
  ['\\C{a} Ti‸tle\n', '\\C{a} Title\n\n\\image{a.png}{«lid»}\n'],
  ['‸Text.\n', '\\image{a.png}{«lid»}\n\nText.\n'],
])('a picture goes into %j', (fixture, expected) => {
  const { parsed, at, after } = inMemory(fixture);
  expect(after(insertPicture(parsed, at, 'a.png', 'lid'), true)).toBe(expected);
});

// The site's search, from a document to its results, with the data that the real writer makes.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Finder } from '../../../renderer/site/search/finder';
import { fold, unfolding } from '../../../renderer/site/search/letters';
import { placesIn } from '../../../renderer/site/search/places';
import { render } from '../../support/compile';

/** Gives a function from a query to the titles that it finds. Each entry of `chapters` is a title and its text. */
async function searchOf(chapters: Record<string, string>, language = 'en') {
  const source = Object.entries(chapters).map(([title, text], at) => `\\C{c${at}} ${title}\n\n${text}\n\n`);
  const { files } = await render(
    'site',
    `\\cfg{input-charset}{UTF-8}\n\n\\cfg{language}{${language}}\n\n${source.join('')}`,
  );
  const window: any = {};
  runInNewContext(files['site/assets/search-data.js'].toString(), { window });
  const finder = new Finder(window.searchData);
  return (query: string) => finder.find(query).map(({ record }) => record.title);
}

test('options and symbols count, and so does their case', async () => {
  const find = await searchOf({
    'How to boil': 'Boil it, and boil again. Cups can crack. A half-pint is enough.',
    Lower: 'Give \\c{-p} for the pot, and \\c{--boil-dry} for more.',
    Upper:
      'Give \\c{-P} or \\c{--boil}. It is in C++ and C#. A lone \\c{~} is home. See \\c{/Q} and \\c{$POT}.',
  });
  expect(find('-p')).toEqual(['Lower', 'Upper']);
  expect(find('-P')).toEqual(['Upper', 'Lower']);
  expect(find('--boil')).toEqual(['Upper', 'Lower']);
  for (const query of ['C++', 'c#', '~', '/Q', '$POT', '--boil?'])
    expect(find(query)[0], query).toBe('Upper');
  expect(find('^')).toEqual([]);
});

test('words are found inside identifiers and compounds, and however they are spaced', async () => {
  const find = await searchOf({
    Calls: 'Call \\c{potSetWarmth}, \\c{max_steep_time} or \\c{HTMLPage}.',
    Compound: 'Der Teekessel.',
    Spaced: 'The tea cosy is in UTF-8, with a hand-made teapot. Press Ctrl-T for a TEA file.',
  });
  for (const query of ['warmth', 'set warmth', 'steep', 'page', 'warmht'])
    expect(find(query), query).toEqual(['Calls']);
  expect(find('kessel')).toEqual(['Compound']);
  for (const query of ['teacosy', 'tea-cosy', 'utf8', 'handmade', 'hand made', 'tea pot', 'ctrl+t', '.tea'])
    expect(find(query)[0], query).toBe('Spaced');
});

test('slips are forgiven, and the likeliest word wins', async () => {
  const find = await searchOf({ Funnel: 'Pour.', Strainer: 'Hold.', Trainer: 'Teach.', Lid: 'Shut.' });
  expect(['fnunel', 'funel', 'funnnel', 'fumnel', 'fnun'].map(find)).toEqual(Array(5).fill(['Funnel']));
  expect(find('stainer')).toEqual(['Strainer']);
  expect(find('ldi')).toEqual(['Lid']);
  expect(find('zzzz')).toEqual([]);
});

test.each([
  ['en', 'caddy', 'caddies'],
  ['en', 'boxes', 'box'],
  ['en', 'steeping', 'steeped'],
  ['en', 'flavours', 'flavor'],
  ['de', 'Bücher', 'Buch'],
  ['de', 'Größe', 'groesse'],
  ['de', 'Straße', 'STRASSE'],
  ['fr', 'cœur', 'coeur'],
  ['fr', 'chevaux', 'cheval'],
  ['fr', 'l’été', "L'ETE"],
  ['tr', 'Işık', 'ışık'],
  ['tr', 'İzin', 'izin'],
  ['pl', 'łączenie', 'laczenia'],
  ['el', 'ΚΑΦΕΣ', 'καφές'],
  ['ru', 'чайниками', 'чайник'],
  ['ru', 'ёмкость', 'емкость'],
  ['ar', 'إِبْرِيق', 'ابريق'],
  ['ar', 'والمكتبة', 'مكتبه'],
  ['fa', 'کتری ۱۲', 'كتري 12'],
  ['he', 'קוּמְקוּם', 'קומקום'],
  ['ja', 'ポットの電源', 'ﾎﾟｯﾄ'],
  ['ja', 'ＵＳＢで接続します', 'usb接続'],
  ['ko', '주전자를', '주전자'],
  ['th', 'กรุณาล้างถ้วยชาก่อนดื่ม', 'ถ้วยชา'],
])('in %s, %s is found by %s', async (language, written, typed) => {
  const find = await searchOf({ One: 'Nothing.', Two: written }, language);
  expect(find(`${typed} `)).toEqual(['Two']);
});

test('Chinese is matched as words, before the same characters by chance', async () => {
  const find = await searchOf(
    {
      甲: '其中文件很多。其中文件很大。',
      乙: '文本在中间。',
      丙: '这里可以显示中文和别的语言，都没有问题。',
    },
    'zh',
  );
  expect(find('中文')).toEqual(['丙', '甲']);
  expect(find('显示语言')).toEqual(['丙']);
});

test('a rare word that one section has does not hide those that have the rest', async () => {
  const find = await searchOf({ One: 'Green tea.', Two: 'Green tea, again.', Three: 'Green tea ceremony.' });
  expect(find('green tea ceremony')).toEqual(['Three', 'One', 'Two']);
});

test('a quoted phrase must be there, word for word', async () => {
  const find = await searchOf({
    One: 'Water that is cold.',
    Two: 'Add cold\nwater.',
    Three: 'A cold waterfall.',
  });
  expect(find('"cold water"')).toEqual(['Two']);
  expect(find('“cold water” add')).toEqual(['Two']);
  expect(find('"cold wat')).toEqual(['Two', 'Three']);
  expect(find('"hot water" cold')).toEqual([]);
});

test('a title comes before a mention, a chapter lends its title, and a number finds its section', async () => {
  const find = await searchOf({
    Kettle: 'Mind the spout.\n\n\\H{a} Cleaning\n\nWipe.\n\n\\H{b} Spout\n\nIt pours.',
    Teapot: '\\H{c} Rinsing and cleaning\n\nRinse.',
  });
  expect(find('spout')).toEqual(['Spout', 'Kettle']);
  expect(find('how do I clean my teapot?')[0]).toBe('Rinsing and cleaning');
  expect(find('1.2')).toEqual(['Spout']);
});

test('footnotes, captions and cells are searched, and hidden text is not', async () => {
  const find = await searchOf({
    One: '\\listof{tables}\n\nTea.\\footnote{From Assam.} \\#{oolong} \\if{never}{darjeeling}\n\n\\todo{jasmine}',
    Two: '\\table{\n\\tr mug \\| \\cell{\\b beaker}\n}\n\n\\caption{t} Crockery',
  });
  expect(['assam', 'mug', 'beaker', 'crockery'].map(find)).toEqual([['One'], ['Two'], ['Two'], ['Two']]);
  expect(['oolong', 'darjeeling', 'jasmine'].flatMap(find)).toEqual([]);
});

test('what was found is marked in the text as it was written', () => {
  const text = 'Die Straße, das Œuvre, the dialog, the log, -l and -L';
  const marked = placesIn(text, ['strasse', 'oeuvre', 'log', '-L']).map(({ start, end }) =>
    text.slice(start, end),
  );
  expect(marked).toEqual(['Straße', 'Œuvre', 'log', '-L']);
});

test('any query is answered, and folding can be traced back to the end of any text', async () => {
  const find = await searchOf({ One: 'Tea (green) *and* [more] 茶 ß.' });
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'tea "-\\(*茶ß\u0301\u200c'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  const property = fc.property(text, (typed) => {
    expect(find(typed).length).toBeLessThanOrEqual(2);
    expect(unfolding(typed)(fold(typed).length)).toBe(typed.length);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

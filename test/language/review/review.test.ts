import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { textOf } from '../../../main/language/edits';
import { passagesOf } from '../../../main/language/review/passages';
import { Placer, todosIn } from '../../../main/language/review/placing';
import { readReview } from '../../../main/language/review/read-review';
import { isOpen, summaryOf } from '../../../shared/review';
import { inMemory } from '../in-memory';
import { accepted, reviewed } from './reviewer';

const KETTLE = readFileSync(new URL('kettle.but', import.meta.url), 'utf8');
/** `npm run check:word -- --fixture` has LibreOffice make it. */
const FROM_LIBREOFFICE = readFileSync(new URL('reviewed.docx', import.meta.url));

const placesIn = (source: string, remarks) => {
  const placer = new Placer([inMemory(source).document]);
  return remarks.map((remark) => placer.place(remark));
};

test("LibreOffice's comments and changes are found at their words", () => {
  const remarks = readReview('reviewed.docx', FROM_LIBREOFFICE);
  expect(
    placesIn(KETTLE, remarks).map(({ span, caveat }, at) => [summaryOf(remarks[at]), textOf(span), caveat]),
  ).toEqual([
    ['Replace “cold” with “fresh”', 'cold', undefined],
    ['Insert “ {from a\\b tap}”', '', undefined],
    ['Is it red on every model?', 'red} switch', undefined],
    ['Replace “Pro” with “Max”', '\\product', expect.stringContaining('come from \\product')],
    ['Replace “chapter” with “part”', '\\k{care}', expect.stringContaining('makes this label')],
    [
      'Delete “This paragraph is of no use to anybody.¶”',
      'This paragraph is of no use to anybody.',
      undefined,
    ],
    ['Insert “¶Unplug it first.”', '', undefined],
    ['Replace “twice” with “{three} times”', 'twice', undefined],
    ['Replace “Yes” with “No”', 'Yes', undefined],
    ['Replace “clicks” with “lights up”', 'clicks', undefined],
  ]);
});

test.each([
  ['in order', (list) => list],
  ['backwards', (list) => [...list].reverse()],
])("LibreOffice's changes are accepted %s, in a source that has changed since", (_, order) => {
  const edit = (text: string) =>
    text
      .replace('Fill the', 'A new paragraph.\n\nFirst fill\nthe')
      .replace('\\C{care} Cleaning', '\\C{care} Keeping it clean');
  const all = readReview('reviewed.docx', FROM_LIBREOFFICE);
  const places = placesIn(edit(KETTLE), all);
  const changes = all.filter(({ kind }, at) => kind === 'change' && !places[at].caveat);
  const result = accepted(edit(KETTLE), order(changes));
  expect(result).toBe(
    edit(KETTLE)
      .replace('\\e{cold} water', '\\e{fresh} water \\{from a\\\\b tap\\}')
      .replace('clicks', 'lights up')
      .replace('This paragraph is of no use to anybody.\n\n', '')
      .replace('base dry.', 'base dry.\n\n\\b Unplug it first.')
      .replace('twice', '{three} times')
      .replace('Filter \\| Yes', 'Filter \\| No'),
  );
  // None can be made twice, and each is open again once it is undone.
  const closed = changes.map((remark) => ({ ...remark, closed: 'accepted' }));
  const openIn = (source: string) => placesIn(source, closed).map((place, at) => isOpen(closed[at], place));
  expect(openIn(result)).not.toContain(true);
  expect(openIn(KETTLE)).not.toContain(false);
});

test.each([
  ['a \\e{big \\s{red}} pot', 'a big [-red-][+blue+] pot', 'a \\e{big \\s{blue}} pot'],
  ['a \\e{red} pot', 'a [-red -]pot', 'a pot'],
  ['a \\e{red} pot', 'a red[+ clay+] pot', 'a \\e{red} clay pot'],
  ['a \\e{red} pot', 'a [+dark +]red pot', 'a dark \\e{red} pot'],
  ['a \\e{pot} b', 'a pot[+s+] b', 'a \\e{pots} b'],
  ['a \\i{pot} b', 'a pot[+s+] b', 'a \\i{pot}s b'],
  ['a \\i\\c{pot} b', 'a [-pot -]b', 'a b'],
  ['a \\W{http://x.org}{pot} b', 'a [-pot -]b', 'a b'],
  ['\\c{ls} lists', '[+Run +]ls lists', 'Run \\c{ls} lists'],
  ['run \\c{ls}', 'run ls[+ now+]', 'run \\c{ls} now'],
  ['the \\c{ls} tool works', 'the [-ls tool-][+program+] works', 'the program works'],
  ['a \\e{big red} pot b', 'a big [-red pot-][+jug+] b', 'a \\e{big }jug b'],
  ['a \\I{jug}red pot b', '[-a red pot-][+one+] b', 'one\\I{jug} b'],
  ['fill the the pot', 'fill the [-the -]pot', 'fill the pot'],
  ['my color scheme', 'my colo[+u+]r scheme', 'my colour scheme'],
  ['one\ntwo\nthree', 'one [-two-] three', 'one\nthree'],
  ['one two\n\nthree', 'one [-two-]', 'one\n\nthree'],
  ['a \\q{pot} b', 'a ‘[-pot-][+jug+]’ b', 'a \\q{jug} b'],
  ['a \\q{pot} b', 'a ‘[+big +]pot[+ lid+]’[+,+] b', 'a \\q{big pot lid}, b'],
  ['a \\q{pot} b', 'a [-‘pot’ -]b', 'a b'],
  ['a \\{pot\\} b', 'a {[-pot}-][+\\jug+] b', 'a \\{\\\\jug b'],
  ['a caf\\u00e9{e} b', 'a caf[-é-][+e+] b', 'a cafe b'],
  ['a \\u00e9 b', 'a é[+d+] b', 'a \\u00e9\\.d b'],
  ['\\define{p} Pot\n\nmy \\p here', 'my Pot[+s+] here', '\\define{p} Pot\n\nmy \\p\\.s here'],
  ['\\define{p} Pot\n\nmy \\p here', 'my [-Pot -]here', '\\define{p} Pot\n\nmy here'],
  ['One. Two.', 'One.[+¶+] Two.', 'One.\n\nTwo.'],
  ['One.\n\nTwo.', '[+New.¶+]Two.', 'One.\n\nNew.\n\nTwo.'],
  ['One.\n\nTwo.', 'One.[-¶-]', 'One.\nTwo.'],
  ['\\b One\n\n\\b Two', '[-One¶-]', '\\b Two'],
  ['a b', 'a[+\u2028+] b', 'a \\br b'],
  ['\\C{a} Old title\n\nText', '[-Old-][+New+] title', '\\C{a} New title\n\nText'],
  ['\\c a\n\\c b', 'a[+\u2028  \\x+]\u2028b', '\\c a\n\\c   \\x\n\\c b'],
  ['\\c a\n\\c b\n\\c c', 'a\u2028[-b\u2028-]c', '\\c a\n\\c c'],
  ['\\c x\n\n\\caption{x} My code', 'Listing 1: [+All +]My code', '\\c x\n\n\\caption{x} All My code'],
  ['水を入れる。', '[-水-][+湯+]を入れる。', '湯を入れる。'],
])('%j, changed to %j, keeps its markup', async (source, marked, wanted) => {
  const remarks = await reviewed(source, marked);
  expect(accepted(source, remarks)).toBe(wanted);
  for (const remark of remarks) expect(accepted(wanted, [remark]), 'a second time').toMatch(/^refused/);
});

test.each([
  ['\\define{p} Big Pot\n\nmy \\p here', 'my Big [-Pot-][+Jug+] here', 'come from \\p'],
  ['\\define{p} Big Pot\n\nmy \\p here', 'my Big [+Old +]Pot here', 'come from \\p'],
  ['\\define{p} Pot\n\nmy \\p here', 'my [-Pot-][+Jug+] here', 'come from \\p'],
  ['\\C{a} A\n\nSee \\k{a} now', 'See chapter [-1-][+2+] now', 'makes this label'],
  ['\\c x\n\n\\caption{x} My code', '[-Listing 1: -]My code', 'makes this label'],
  ['\\note{Hot}', '[-Note-][+Hint+]', 'makes this label'],
  ['\\note{Hot}', '[-Note¶-]', 'more than a plain paragraph'],
  ['a \\q{pot} b', 'a [-‘-]pot’ b', 'quotation marks'],
  ['\\c ab\n\\e bb', '[-ab-][+xyz+]', 'not typed here'],
  ['a \\e{b c} d', 'a b[+¶+] c d', 'new paragraph'],
  ['\\C{a} Tea\n\nText', '[-Tea¶-]', 'more than a plain paragraph'],
  ['\\C{a} Tea time\n\nText', '1 Tea [-time-][+break+]', 'the contents or the index'],
  ['\\n{one} One\n\nSee \\k{one}', '[-One¶-]', 'would cause a problem'],
])('%j, changed to %j, is refused', async (source, marked, reason) => {
  expect(accepted(source, await reviewed(source, marked))).toMatch(
    new RegExp(`^refused: .*${reason.replace('\\', '\\\\')}`),
  );
});

test('a change is never made in a paragraph that only resembles its own', async () => {
  const [same, other] = ['Press the red switch to start the motor.', 'Some other words stand here.'];
  const source = `\\C{a} Mixer\n\n${same}\n\n${other}\n\n\\C{b} Grinder\n\nIt is loud.\n\n${same}\n`;
  const remarks = await reviewed(source, 'Press the [-red-][+blue+] switch to start the motor.');
  expect(accepted(source, remarks)).toBe(source.replace('red', 'blue'));
  const reworded = source.replace('the motor', 'it');
  expect(accepted(reworded, remarks)).toBe(reworded.replace('red', 'blue'));
  expect(accepted(source.replace(`${same}\n\n`, ''), remarks)).toMatch(/^refused/);
  expect(accepted(source.replace('red', 'green'), remarks)).toMatch(/^refused: These words have changed/);
});

test('paragraphs that nothing tells apart go by their order, while there are as many', async () => {
  const source = 'Go on.\n\n'.repeat(5);
  const remarks = await reviewed(source, 'Go [-on-][+back+].', { copy: 2 });
  expect(accepted(source, remarks)).toBe(`${'Go on.\n\n'.repeat(2)}Go back.\n\n${'Go on.\n\n'.repeat(2)}`);
  expect(accepted('Go on.\n\n'.repeat(4), remarks)).toMatch(/^refused/);
});

test('a change to another edition is made in the text of that edition', async () => {
  const source =
    'Start here.\n\n\\if{win}{Open the \\e{Start} menu and choose it.}\\else{Open the main menu and choose it.}\n';
  const remarks = await reviewed(source, 'Open the Start menu and [-choose-][+pick+] it.', {
    options: { flags: ['win'] },
  });
  expect(accepted(source, remarks)).toBe(source.replace('choose', 'pick'));
});

test('any change is either refused or gives the wording that the reviewer asked for', async () => {
  const source =
    '\\define{p} Big Pot\n\n\\C{a} A\n\nPut \\e{the \\s{old}} \\i\\c{lid}\non \\p, \\q{as \\k{a}\nsays}\\#{why} \\{now\\} \\u00e9\\-x \\key{Ctrl+C}.\n';
  const textIn = (text: string) => passagesOf(inMemory(text).document).at(-1).text;
  const old = textIn(source);
  const [first] = await reviewed(source, `[+x +]${old}`);
  const tidy = (text: string) => text.replace(/ +/g, ' ').trim();
  let made = 0;
  for (let start = 0; start < old.length; start++)
    for (const [length, text] of [
      [0, 'z'],
      [1, ''],
      [4, ' \\{ '],
      [9, ''],
    ] as const) {
      const end = Math.min(start + length, old.length);
      const result = accepted(source, [{ ...first, start, end, text }]);
      if (result.startsWith('refused')) continue;
      made++;
      expect(tidy(textIn(result))).toBe(tidy(old.slice(0, start) + text + old.slice(end)));
      expect(result).toContain('\\define{p} Big Pot\n');
    }
  expect(made).toBeGreaterThan(old.length * 2);
});

test('moves, new rows, new links, formatting and comments with no place are all listed', async () => {
  const parts = unzipSync(FROM_LIBREOFFICE);
  const run = (text: string) => `<w:r><w:t>${text}</w:t></w:r>`;
  const body = [
    `<w:p>${run('Old words.')}<w:moveTo w:author="R">${run(' Moved.')}</w:moveTo></w:p>`,
    `<w:p>${run('See')}<w:hyperlink w:anchor="a"><w:ins w:author="R">${run(' this')}</w:ins></w:hyperlink></w:p>`,
    '<w:p><w:r><w:rPr><w:b/><w:rPrChange w:author="R"/></w:rPr><w:t>Bold now.</w:t></w:r></w:p>',
    `<w:tbl><w:tr><w:trPr><w:ins w:author="R"/></w:trPr><w:tc><w:p>${run('New cell')}</w:p></w:tc></w:tr></w:tbl>`,
  ];
  parts['word/document.xml'] = Buffer.from(`<w:document><w:body>${body.join('')}</w:body></w:document>`);
  delete parts['word/footnotes.xml'];
  const remarks = readReview('a.docx', zipSync(parts));
  const places = placesIn('Old words.\n\nSee\n\nBold now.', remarks);
  expect(
    remarks.map((remark, at) => [
      summaryOf(remark),
      Boolean(places[at].span),
      places[at].caveat?.slice(0, 20),
    ]),
  ).toEqual([
    ['Insert “ Moved.”', true, 'This text was moved.'],
    ['Insert “ this”', true, 'It adds a picture, a'],
    ['Changed the formatting of this paragraph.', true, undefined],
    ['Insert “New cell”', true, 'It adds or removes a'],
    ['Is it red on every model?', false, 'Its paragraph cannot'],
  ]);
});

test('reminders are listed from every edition', () => {
  const { document } = inMemory('A \\todo{one} \\if{win}{b \\todo{two}}');
  expect(todosIn([document]).map(({ text }) => text)).toEqual(['one', 'two']);
});

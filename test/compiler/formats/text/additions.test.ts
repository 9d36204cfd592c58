// The plain forms of Plaice's own markup in text, Info and man.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { render } from '../../../support/compile';
import { NAMED_FILES, withAdditions } from '../../../support/generator/additions';

const NARROW = [
  ['text-width', '30'],
  ['text-indent', '0'],
  ['info-width', '40'],
  ['info-max-file-size', '0'],
];
const JAPANESE = '水を沸かす道具で、蓋を閉めてから電源を入れると「お湯」になります。';
const RICH_TABLE = `\\table{
\\columns{centre}{left}{right}
\\th Part \\| Use \\| Price
\\tr A
\\cell{
Keeps the steam in.

\\b Lift

\\b Shut
}
\\cell{2}
\\tr B\\br C \\| None \\| 10
}`;

const write = async (format: 'text' | 'info' | 'man', source: string, more: string[][] = []) =>
  (await render(format, source, { files: NAMED_FILES, overrides: [...NARROW, ...more] })).text;

function groff(page: string) {
  const { stdout, stderr } = spawnSync('groff', ['-k', '-t', '-man', '-ww', '-Tutf8', '-P-cbou'], {
    input: page,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  return stdout
    .split('\n')
    .filter((line) => line.startsWith(' '))
    .map((line) => line.trim().replace(/ +/g, ' '));
}

test('keys and menus are unmarked, and a forced break ends a line', async () => {
  expect(await write('text', '\\key{Ctrl+S}\\br \\menu{File > Save} \\s{\\key{F1}}')).toBe(
    'Ctrl+S\nFile > Save *F1*\n\n',
  );
});

test('footnotes end their section, before its subsections', async () => {
  const text = await write(
    'text',
    '\\C{a} A\n\nHot\\footnote{It is hot enough to scald your hand.}.\n\n\\H{b} B',
  );
  expect(text).toContain('Hot[*1].\n\n[*1] It is hot enough to scald\n     your hand.\n\n1.1 B');
});

test('Info puts footnotes after the menu, as its reader expects', async () => {
  const info = await write('info', '\\C{a} A\n\nHot\\footnote{See \\k{b}.}.\n\n\\H{b} B');
  expect(info).toContain(
    'Hot(1).\n\n* Menu:\n\n* Section 1.1:: B\n\n   ---------- Footnotes ----------\n\n   (1) See *Note Section 1.1::.\n',
  );
});

test('Info links to a caption that is in another node', async () => {
  const info = await write(
    'info',
    '\\C{a} A\n\n\\image{tea.png}{Tea}\n\n\\caption{f} Cup\n\nIn \\k{f}.\n\n\\C{b} B\n\nIn \\k{f}.',
  );
  expect(info.match(/^In .*/gm)).toEqual(['In figure 1.1.', 'In figure 1.1 (*Note Chapter 1::).']);
});

test('cells hold paragraphs and lists, and columns are aligned', async () => {
  expect((await write('text', RICH_TABLE)).trimEnd().split('\n')).toEqual([
    'Part  Use                Price',
    '----  -----------------  -----',
    ' A    Keeps the steam        2',
    '      in.',
    '',
    '       -  Lift',
    '       -  Shut',
    '',
    ' B    None                  10',
    ' C',
  ]);
});

test('groff shows the same cells, breaks and footnotes', async () => {
  const lines = groff(await write('man', `${RICH_TABLE}\n\nOne\\footnote{Note.}\\br .two`));
  expect(lines.filter((line) => /\w/.test(line))).toEqual([
    'Part Use Price',
    'A Keeps the steam in. 2',
    '• Lift',
    '• Shut',
    'B None 10',
    'C',
    'One[*1]',
    '.two',
    '[*1] Note.',
  ]);
});

test.each([1, 2, 3, 4, 5, 6])('mandoc finds no error in the additions of seed %i', async (seed) => {
  const { text } = await render('man', withAdditions({}, seed), { files: NAMED_FILES });
  const { stdout, status } = spawnSync('mandoc', ['-Tlint', '-Werror'], { input: text, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});

test('Japanese wraps, but never before closing punctuation', async () => {
  expect((await write('text', JAPANESE, [['text-width', '16']])).trimEnd().split('\n')).toEqual([
    '水を沸かす道具',
    'で、蓋を閉めてか',
    'ら電源を入れると',
    '「お湯」になりま',
    'す。',
  ]);
  expect(groff(await write('man', JAPANESE.repeat(3))).filter((line) => /[ぁ-ん]/.test(line))).toHaveLength(
    3,
  );
});

test('where Halibut could write the same file, only cells wrap', async () => {
  const lines = async (source: string, more: string[][] = []) =>
    (await write('text', source, [['text-charset', 'UTF-8'], ...more])).trimEnd().split('\n').length;
  expect(await lines(JAPANESE)).toBe(1);
  expect(await lines(JAPANESE, [['language', 'ja']])).toBe(3);
  expect(await lines(`\\table{\n\\tr ${JAPANESE}\n}`)).toBe(3);
});

import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { Reporter } from '../../../../main/compiler/diagnostics/diagnostic';
import { buildHelpModel } from '../../../../main/compiler/formats/winhelp/model/build-model';
import { compileText, places, render } from '../../../support/compile';
import { renderSample } from '../../../support/sample-manual';
import { readHelp } from './read-help';

function opened({ files, diagnostics }: Awaited<ReturnType<typeof render>>) {
  const help = readHelp(files['output.hlp']);
  const paragraphs = (title: string) => help.topics.find((topic) => topic.title.includes(title))!.paragraphs;
  const texts = (title: string) => paragraphs(title).map(({ text }) => text);
  return {
    ...help,
    paragraphs,
    texts,
    contents: files['output.cnt'].toString('latin1'),
    problems: places(diagnostics),
  };
}
const build = async (...paragraphs: string[]) => opened(await render('winhelp', paragraphs.join('\n\n')));

describe('the language beyond Halibut', async () => {
  const sample = opened(await renderSample('winhelp'));

  test('a picture is a bitmap', () => {
    expect(sample.texts('Filling')).toContain('<|bm0>');
    expect(sample.problems).toEqual([]);
  });

  test('a table is a table, with its header in bold and jumps in its cells', () => {
    const cells = sample.paragraphs('Sizes').filter(({ column }) => column !== undefined);
    expect(cells.map(({ column }) => column).join('')).toBe('0123'.repeat(4));
    expect(cells[0].runs).toEqual([{ text: 'Model', font: 'Times New Roman 12 bold' }]);
    expect(cells[6].text).toBe('1½');
    expect(cells[15].runs[1]).toMatchObject({ text: 'chapter 2', jump: 'Chapter 2: Schedules' });
  });

  test('notes and warnings are indented under a bold label', () => {
    const [label, text, warning, , item] = sample.paragraphs('Filling').slice(3);
    expect(label).toMatchObject({
      leftIndent: 72,
      runs: [{ text: 'Note', font: 'Times New Roman 12 bold' }],
    });
    expect([text.leftIndent, warning.text, item.leftIndent]).toEqual([72, 'Warning', 144]);
  });

  test('styles nest', () => {
    expect(sample.paragraphs('Filling')[1].runs[2]).toEqual({ text: 'boil', font: 'Courier New 12 bold' });
  });

  test('\\R jumps with its own text, and \\L keeps its text', () => {
    const runs = sample.paragraphs('Contents')[1].runs.filter(({ jump }) => jump?.includes('limescale'));
    expect(runs.map(({ text }) => text)).toEqual(['the part about ', 'scale']);
    expect(sample.texts('Options').join()).toContain('and an example may help');
  });

  test('"see" and "see also" lead to the topics of the entry that they name', () => {
    const keywords = Object.fromEntries(sample.keywords);
    expect(keywords['fur, see limescale']).toEqual([
      'Chapter 1: Filling the kettle',
      'Section 2.2: Removing limescale',
    ]);
    expect(keywords['limescale, see also vinegar']).toEqual(keywords.vinegar);
    expect(keywords.fur).toBeUndefined();
  });
});

describe('contexts', () => {
  const named = (name: string) => `\\cfg{winhelp-topic}{${name}}`;

  test('every name of a section leads to it, and the title page can have one', async () => {
    const { context } = await build(named('front'), '\\C{a} A', named('one'), named('two'), named('two'));
    expect(['front', 'Top', 'one', 'two'].map(context)).toEqual([
      'Contents',
      'Contents',
      'Chapter 1: A',
      'Chapter 1: A',
    ]);
  });

  test.each([
    ['the same name', 'lid', 'lid'],
    ['names that differ in case', 'lid', 'LID'],
    ['different names with one hash', 'a_', 'a]'],
  ])('%s in two sections is an error', async (_, first, second) => {
    const source = ['\\C{a} A', named(first), '\\C{b} B', named(second)].join('\n\n');
    const { diagnostics } = await render('winhelp', source);
    expect(places(diagnostics)).toEqual(['a.but:7:1 context-clash']);
    expect(diagnostics[0].severity).toBe('error');
  });

  test('made-up names give way to the author’s', async () => {
    const { context, topics, problems } = await build(
      '\\C{a} A',
      '\\C{b} B',
      named('t00000000'),
      named('Top'),
    );
    expect([context('t00000000'), context('Top'), topics[1].up]).toEqual([
      'Chapter 2: B',
      'Chapter 2: B',
      'Contents',
    ]);
    expect(problems).toEqual([]);
  });

  test('a name cannot become part of a macro or of the contents file', async () => {
    const { topics, contents } = await build('\\C{a} A', named(`x')");Exit()@other.hlp`), '\\H{b} B');
    expect(topics[2].up).toBe('Chapter 1: A');
    expect(contents).not.toContain('Exit');
  });

  test('a name that WinHelp cannot hold gets a warning', async () => {
    expect((await build('\\C{a} A', named('冷水'))).problems).toEqual(['a.but:3:1 changed-name']);
  });
});

describe('what the format cannot hold', () => {
  test('all of Windows-1252 is kept', async () => {
    const all = iconv
      .decode(Buffer.from(Array.from({ length: 128 }, (_, at) => at + 128)), '1252')
      .replaceAll('\ufffd', '');
    const { texts, problems } = await build(all);
    expect([texts('Contents'), problems]).toEqual([[all], []]);
  });

  test('other characters take their fallback, or go with a warning', async () => {
    const { texts, keywords, problems } = await build('\\u51b7{cold} a水b', '\\i{湯}');
    expect(texts('Contents')[0]).toBe('cold ab');
    expect(keywords).toEqual([]);
    expect(problems).toEqual([
      'a.but:1:15 dropped-character',
      'a.but:3:1 dropped-text',
      'a.but:3:4 dropped-character',
    ]);
  });

  test.each([
    ['\\I{\\q{tea}}\\I{‘tea’}.', ['‘tea’', '‘tea’\xa0']],
    ['\\cfg{winhelp-quotes}{Š}{Œ}\n\n\\I{\\q{tea}}\\I{šteaœ}.', ['šteaœ', 'šteaœ\xa0']],
  ])('keywords stay apart when one has its quotes typed: %j', async (source, expected) => {
    const { keywords } = await build('\\cfg{input-charset}{UTF-8}', source);
    expect(keywords.map(([text]) => text.toLowerCase()).sort()).toEqual(expected);
  });

  test('a title cannot add lines or contexts to the contents file', async () => {
    const { contents } = await build('\\U a\\u000a:Include x=y\\\\');
    expect(contents.split('\r\n').slice(1)).toEqual([
      '1 a:Include x\\=y\\ ',
      '2 a:Include x\\=y\\ =t00000000',
      '',
    ]);
  });

  test.each([
    ['words', 'boil water '.repeat(9000).trim()],
    ['one word', 'x'.repeat(70_000)],
    ['changes of font', `${'a\\e{b}'.repeat(12_000)}`],
  ])('a paragraph of too many %s is split, and loses nothing', async (_, text) => {
    const { texts, problems } = await build(`\\b ${text}`);
    expect(texts('Contents').join('')).toBe(`•\t${text.replaceAll('\\e{b}', 'b')}`);
    expect(problems).toEqual(['a.but:1:1 too-wide']);
  });

  test('titles and keywords that would not fit a page are cut short', async () => {
    const long = (letter: string) => letter.repeat(3000);
    const { topics, keywords, problems } = await build(
      `\\U ${long('a')}`,
      ...[...'bcdef'].map((each) => `\\I{${long(each)}}.`),
    );
    expect([topics[1].title.length, topics[1].paragraphs[0].text.length, keywords.length]).toEqual([
      1000, 3000, 5,
    ]);
    expect(problems.filter((problem) => problem.endsWith('changed-name'))).toHaveLength(6);
  });

  test('a heading longer than a record loses nothing', async () => {
    const title = 'tea '.repeat(9000).trim();
    expect((await build(`\\U ${title}`)).texts('tea').join('')).toBe(title);
  });

  test('a table of too many columns becomes paragraphs', async () => {
    const cells = Array.from({ length: 40 }, (_, at) => at);
    const { texts, problems } = await build('\\table{', `\\tr ${cells.join(' \\| ')}`, '}');
    expect([texts('Contents'), problems]).toEqual([[cells.join(' | ')], ['a.but:1:1 too-wide']]);
  });

  test('absurd directive values still give a sound file', async () => {
    const keys = ['bullet', 'section-suffix', 'list-suffix', 'contents-titlepage'];
    const directives = keys.map((key) => `\\cfg{winhelp-${key}}{${'-'.repeat(70_000)}}`);
    const { texts } = await build(...directives, '\\C{a} A', '\\b one', '\\n two');
    expect(
      texts('Chapter 1')
        .slice(-2)
        .map((text) => text.slice(-4)),
    ).toEqual(['\tone', '\ttwo']);
  });
});

test('the lines of the contents file end as Windows expects', async () => {
  expect((await build('\\title Tea')).contents).toBe(':Title Tea\r\n1 Title page=Top\r\n');
});

test('an empty document is one topic', async () => {
  expect((await build('')).topics.map(({ title }) => title)).toEqual(['Contents']);
});

test('several titles or copyright notices are joined with spaces', async () => {
  const { title, copyright } = await build(
    '\\title Tea',
    '\\title Time',
    '\\copyright One.',
    '\\copyright Two.',
  );
  expect([title, copyright]).toEqual(['Tea Time', 'One. Two.']);
});

test.each([
  ['tea', ['tea.hlp', 'tea.cnt']],
  ['out/TEA.HLP', ['out/TEA.HLP', 'out/TEA.cnt']],
])('the file name %s gives %j', async (name, names) => {
  expect(Object.keys((await render('winhelp', `\\cfg{winhelp-filename}{${name}}`)).files)).toEqual(names);
});

test('one topic can be built without the others', () => {
  const { document } = compileText('\\C{a} A\n\n水\n\n\\C{b} B\n\nSee \\k{a}.\n\n\\C{c} C');
  const [a, b, c] = document.sections;
  const report = new Reporter();
  const topic = buildHelpModel(document, report).topic(b);
  expect([topic.previous === a, topic.next === c, topic.up]).toEqual([true, true, 'titlePage']);
  expect(report.diagnostics).toEqual([]);
});

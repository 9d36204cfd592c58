import { describe, expect, test } from 'vitest';
import { plainText } from '../../../main/compiler/document/plain-text';
import { type CompileOptions, compileText, places, render, type Source } from '../../support/compile';

const FLAGS = '\\cfg{flags}{win}{mac}{pro}\n\n';

async function textOf(source: string, flags: string[] = [], options: CompileOptions = {}) {
  const { text, diagnostics } = await render('text', FLAGS + source, { flags, ...options });
  expect(places(diagnostics)).toEqual([]);
  return text.trim().replace(/^ +/gm, '');
}
const problems = (source: Source, options?: CompileOptions) => compileText(source, options).diagnostics;

describe('in running text', () => {
  test.each([
    ['Press \\if{mac}{Cmd}\\else{Ctrl} now.', 'Press Cmd now.', 'Press Ctrl now.'],
    ['Press \\if{mac}{Cmd}\n\\else{Ctrl}+S.', 'Press Cmd+S.', 'Press Ctrl+S.'],
    ['One \\if{mac}{two} three \\if{mac}{four}', 'One two three four', 'One three'],
    ['\\if{mac}{Drag}\\else{Copy} it.', 'Drag it.', 'Copy it.'],
    ['\\if{mac}{First,} go.', 'First, go.', 'go.'],
    ['\\define{key} \\if{mac}{Cmd}\\else{Ctrl}\n\n\\key or \\key.', 'Cmd or Cmd.', 'Ctrl or Ctrl.'],
    ['A \\if{mac}{b \\if{win}{c}\\else{d}}.', 'A b d.', 'A .'],
  ])('%j', async (source, onMac, elsewhere) => {
    expect([await textOf(source, ['mac']), await textOf(source)]).toEqual([onMac, elsewhere]);
  });
});

test.each([
  ['win or mac and pro', ['win'], true],
  ['(win or mac) and pro', ['win'], false],
  ['not win and mac', ['win', 'mac'], false],
  ['not (win and pro)', ['win'], true],
  ['not not win', ['win'], true],
  ['text and not man', [], true],
  ['pdf', [], false],
])('the condition %j with %j is %s', async (condition, flags, holds) => {
  expect(await textOf(`\\if{${condition}}{yes}\\else{no}`, flags)).toBe(holds ? 'yes' : 'no');
});

test.each(['', 'win and', '(win', 'win mac', 'win && mac', `${'('.repeat(5000)}win`])(
  'a faulty condition is an error, and its text is kept (%#)',
  async (condition) => {
    const { text, diagnostics } = await render('text', `${FLAGS}\\if{${condition}}{Kept}`);
    expect([text.trim(), places(diagnostics)]).toEqual(['Kept', ['a.but:3:5 bad-condition']]);
  },
);

test('an unknown name gets a warning with the nearest one', () => {
  const [inCondition] = problems(`${FLAGS}\\if{pro and wim}{x}`);
  expect([places([inCondition]), inCondition.hint]).toEqual([
    ['a.but:3:13 unknown-flag'],
    'Did you mean "win"?',
  ]);
  expect(problems(`${FLAGS}Text`, { flags: ['mak'] })[0].hint).toBe('Did you mean "mac"?');
});

test('each branch may define the same macro, and set directives, on one line or many', async () => {
  const source =
    '\\if{win}{\\define{dir} C:\\\\Tea}\\else{\n\\define{dir} /opt/tea\n}\n\n' +
    '\\cfg{text-width}{60}\n\\if{win}{\\cfg{text-bullet}{#}}\n\n\\b In \\dir.';
  expect([await textOf(source, ['win']), await textOf(source)]).toEqual([
    '#  In C:\\Tea.',
    '-  In /opt/tea.',
  ]);
});

test('hidden text may use a macro that only hidden text defines', async () => {
  expect(await textOf('\\if{win}{\\define{exe} tea.exe}\n\nRun\\if{win}{ \\exe}.')).toBe('Run.');
});

test('braces in hidden code and comments do not end the branch', async () => {
  expect(await textOf('\\if{win}{\n\\c if (x) {\n\n\\# a {note}\n}\n\nAfter')).toBe('After');
});

test('hidden items and rows leave no gap', async () => {
  const source =
    '\\n One\n\n\\if{win}{\\n Two}\n\n\\n Three\n\n\\table{\n\\tr a\n\\if{win}{\\tr b}\n\\tr c\n}';
  expect(await textOf(source)).toBe(await textOf('\\n One\n\n\\n Three\n\n\\table{\n\\tr a\n\\tr c\n}'));
});

describe('\\only', () => {
  const files = {
    'a.but': `${FLAGS}\\C{a} All\n\n\\H{w} Windows\n\n\\only{win}\n\nThe \\i{registry}, \\k{book}. \\image{no.png}{x}`,
    'b.but': '\\S{deep} Deep\n\n\\H{z} End\n\n\\B{book} A book\n\n\\IM{registry} Registry',
  };

  test('drops a section with its children, in later files too, and all that they hold', () => {
    const { document, diagnostics } = compileText(files);
    expect(places(diagnostics)).toEqual([]);
    expect(document.sections.map(({ number, keyword }) => `${number} ${keyword}`)).toEqual(['1 a', '1.1 z']);
    expect([document.index.entries, document.sections[1].blocks, document.pictures.size]).toEqual([
      [],
      [],
      0,
    ]);
  });

  test('keeps it when the condition holds', () => {
    const { document } = compileText(files, { flags: ['win'] });
    expect(document.sections.map(({ keyword }) => keyword)).toEqual(['a', 'w', 'deep', 'z']);
    expect(document.index.entries.map(({ display }) => plainText(display, document))).toEqual(['Registry']);
  });

  test('a reference into it is an error that names the condition', () => {
    const [error] = problems({ ...files, 'c.but': 'See \\k{deep}.' });
    expect(error.message).toBe('"deep" is hidden by the condition "win" at b.but:1');
  });

  test('must follow a heading', () => {
    expect(places(problems(`${FLAGS}Text\n\n\\only{win}`))).toEqual(['a.but:5:1 misplaced-only']);
  });
});

test('a variable is plain text, over any \\define', async () => {
  const variables = { product: 'Kettle \\e{2}' };
  expect(await textOf('\\define{product} Pot\n\nThe \\product.', [], { variables })).toBe(
    'The Kettle \\e{2}.',
  );
  expect(places(problems('x', { variables: { e: 'x', 'a-b': 'y' } }))).toEqual([
    'bad-variable',
    'bad-variable',
  ]);
});

test("a document's own macros of these names win", async () => {
  expect(await textOf('\\define{if} whether\n\n\\define{only} just\n\n\\only \\if so')).toBe(
    'just whether so',
  );
});

test('strict checking reports each addition', () => {
  const source = '\\C{a} A\n\n\\only{text or not text}\n\n\\if{man}{x}\n\n\\include{b.but}';
  expect(places(problems(source, { strict: true, files: { 'b.but': 'B' } }))).toEqual(
    ['3', '5', '7'].map((line) => `a.but:${line}:1 not-halibut`),
  );
});

test.each([
  ['\\if{win}{open', 'unclosed-brace'],
  ['\\if{win}{\nopen', 'unclosed-brace'],
  ['\\if{win} text', 'missing-brace'],
  ['Text \\else{x}', 'misplaced-command'],
  ['\\if{win}{\n'.repeat(20_000) + '}'.repeat(20_000), 'nesting-limit'],
  [`A ${'\\if{win}{'.repeat(20_000)}`, 'nesting-limit'],
])('a mistake is reported once (%#)', (source, code) => {
  expect(problems(FLAGS + source).map((each) => each.code)).toEqual([code]);
});

test("a dropped section's heading has no say in the charset or the language of the outputs", () => {
  const source = `${FLAGS}\\C{a} Tea\n\n\\C{b} Café\n\n\\only{pro}`;
  const typed = (flags: string[]) => compileText(source, { flags }).document.typesNonAscii;
  expect([typed([]), typed(['pro'])]).toEqual([false, true]);
});

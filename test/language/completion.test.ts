import { expect, test } from 'vitest';
import { complete } from '../../main/language/completion/complete';
import { replace } from '../../main/language/edits';
import { compileText } from '../support/compile';
import { inMemory, type Texts } from './in-memory';

const fillIn = (snippet: string) =>
  snippet.replace(/\\(.)|\$\{\d:([^}]*)\}|\$\d/g, (_, escaped, placeholder) => escaped ?? placeholder ?? '');

function completing(fixture: string | Texts) {
  const { document, at, after } = inMemory(fixture);
  const completion = complete(document, at);
  const suggestions = completion?.suggestions ?? [];
  const accept = (label: string) =>
    after([
      replace({ ...at, ...completion }, fillIn(suggestions.find((each) => each.label === label)!.snippet)),
    ]);
  return { suggestions, labels: suggestions.map(({ label }) => label), accept };
}

test('paragraph commands are offered only where a paragraph starts', () => {
  for (const fixture of ['\\‸', 'Text.\n\n\\c‸', '\\quote{\n\\‸\n}', '\\i{a}\n\n\\IM{a} b\n\\‸'])
    expect(completing(fixture).labels).toContain('\\IM');
  for (const fixture of ['Text \\‸', 'Text\n\\‸', '\\e{\\‸}']) {
    expect(completing(fixture).labels).toContain('\\cw');
    expect(completing(fixture).labels).not.toContain('\\IM');
  }
});

test('a command comes with its braces, unless it has them', () => {
  expect(completing('See \\‸here').accept('\\W')).toBe('See \\W{address}{text}here');
  expect(completing('\\‸').accept('\\image')).toBe('\\image{}');
  expect(completing('a \\‸e{b}').accept('\\s')).toBe('a \\s{b}');
});

test.each(['\\table', '\\note', '\\warning', '\\see', '\\seealso', '\\H', '\\u', '\\define'])(
  'the snippet of %s compiles',
  (label) => {
    expect(compileText(completing('\\C{a} A\n\n\\‸').accept(label)).diagnostics).toEqual([]);
  },
);

test('the cell separator is offered only in a row', () => {
  expect(completing('\\table{\n\n\\tr a \\‸\n\n}').labels).toContain('\\|');
  expect(completing('a \\‸').labels).not.toContain('\\|');
});

test('macros are offered with their bodies, in place of a command of the same name', () => {
  const { suggestions } = completing({ 'a.but': '\\define{note} NB', 'b.but': '\\‸' });
  expect(suggestions.filter(({ label }) => label === '\\note')).toMatchObject([
    { kind: 'macro', detail: 'NB' },
  ]);
});

test('keywords of every file are offered with their titles, and found by them', () => {
  const files = { 'a.but': '\\C{fill} Filling\n\n\\H{hard} Hard water\n\n\\n{step} Pour' };
  expect(
    completing({ ...files, 'b.but': '\\k{‸}' }).suggestions.map(({ label, detail }) => `${label} ${detail}`),
  ).toEqual(['fill Chapter 1: Filling', 'hard Section 1.1: Hard water', 'step Item 1: Pour']);
  expect(completing({ ...files, 'b.but': '\\R{wat‸}{x}' }).labels).toEqual(['hard']);
});

test('a keyword replaces the whole of the old one, and closes a brace left open', () => {
  expect(completing('\\C{fill} F\n\n\\k{f‸oo}.').accept('fill')).toBe('\\C{fill} F\n\n\\k{fill}.');
  expect(completing('\\C{fill} F\n\n\\k{f‸ and \\e{so}').accept('fill')).toBe(
    '\\C{fill} F\n\n\\k{fill} and \\e{so}',
  );
});

test('a directive key is followed by braces for its value, unless it has them', () => {
  expect(completing('\\cfg{cha‸}').accept('chapter')).toBe('\\cfg{chapter}{}');
  expect(completing('\\cfg{cha‸}{Book}').accept('chapter')).toBe('\\cfg{chapter}{Book}');
});

test('\\nocite is offered only bibliography entries', () => {
  expect(completing('\\C{a} A\n\n\\B{book} B\n\n\\nocite{‸}').labels).toEqual(['book']);
});

test.each(['\\i{‸}', '\\I{t‸}', '\\i\\c{‸}', '\\IM{a}{‸} x', '\\seealso{‸} x'])(
  'index terms are offered in %s',
  (fixture) => {
    expect(completing(`\\i{tea} \\i{kettle} \\I{kettle}\n\n${fixture}`).labels.sort()).toEqual([
      'kettle',
      'tea',
    ]);
  },
);

test('directive keys and values are offered', () => {
  expect(completing('\\cfg{text-‸').labels).toContain('text-width');
  expect(completing('\\cfg{keep-options-whole}{‸}').labels).toEqual(['true', 'false']);
  expect(completing('\\cfg{a}{b}\n\\cfg{input-charset}{‸}').labels).toContain('UTF-8');
  expect(completing('\\cfg{chapter}{‸}').suggestions).toMatchObject([
    { label: 'Chapter', detail: 'default' },
  ]);
});

test.each([
  'plain‸',
  '\\\\‸',
  '\\c a\n\\c \\‸',
  '\\# \\‸',
  '\\#{\\k{‸}}',
  '\\e{‸}',
  '\\k{a\n\n‸',
  '\\R{a}{‸}',
])('nothing is offered in %j', (fixture) => {
  expect(completing(`\\C{a} A\n\n${fixture}`).labels).toEqual([]);
});

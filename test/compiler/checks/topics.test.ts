import { describe, expect, test } from 'vitest';
import { runCheck } from '../../../main/compiler/checks/program-checks';
import { readHeader } from '../../../main/compiler/checks/read-header';
import { writeTopicMap } from '../../../main/compiler/checks/topic-map';
import { Reporter } from '../../../main/compiler/diagnostics/diagnostic';
import { SourceFile } from '../../../main/compiler/source/source-file';
import { compileText, places } from '../../support/compile';

const MANUAL = [
  '\\C{pour} Pouring',
  '\\cfg{topic-id}{IDH_POUR}',
  '\\C{fill} Filling',
  '\\cfg{topic-id}{IDH_FILL}{1001}',
  '\\C{lid} The lid',
  '\\cfg{winhelp-topic}{lid.open}',
].join('\n\n');
const FULL = ['#define IDH_FILL 1001', '#define IDH_POUR "IDH_POUR"', '#define IDH_LID "lid.open"'];

const header = (...lines: string[]) => new SourceFile('help.h', lines.join('\n'));
const check = (lines: string[], source = MANUAL) =>
  runCheck('topics', [compileText(source).document], header(...lines));

test.each<[string, object]>([
  ['#ifndef H\n#define H\n#define MAX(a) 1\n# define\tA (0x10UL) // ten\n#endif', { A: 16 }],
  ['/* #define A 1\n#define B 2 */\n#define C \\\n 010\n#define D _T("a//b")', { C: 8, D: 'a//b' }],
  ['#define A (BASE + 1)', { A: undefined }],
  ['typedef enum topic {\n  A = 5, /* , X, */\n  B,\n  C\n} topic;', { A: 5, B: undefined, C: undefined }],
  ['public const int A = 1;\npub const B: u32 = 2;\nC = "c"', { A: 1, B: 2, C: 'c' }],
  ['{ "A": 1, "b.c": null }', { A: 1, 'b.c': undefined }],
])('reads %j', (text, expected) => {
  const found = readHeader(header(text));
  expect(Object.fromEntries(found.map(({ name, value }) => [name, value]))).toStrictEqual(expected);
  expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(Object.keys(expected));
});

describe('the check', () => {
  test('passes over the limits and numbers of a program that opens sections by their keywords', () => {
    const lines = ['CTX_MAXLEN 80', 'CTX_none NULL', 'CTX_fill "fill"', 'CTX_gone "gone"'];
    const found = check(
      lines.map((line) => `#define ${line}`),
      '\\C{fill} Filling',
    );
    expect(places(found)).toEqual(['help.h:4:9 missing-topic']);
  });

  test.each([
    ['names', FULL],
    ["a resource header's other identifiers", [...FULL, '#define IDC_BUTTON 7']],
    ['another name for the same number', [...FULL.slice(1), '#define IDH_TOP_UP 1001']],
    ["a section's keyword", [...FULL.slice(0, 2), '#define HELP_LID "lid"']],
  ])('is content with %s', (_, lines) => expect(check(lines)).toEqual([]));

  test('places an identifier with no section, and a topic that nothing opens', () => {
    const found = check([...FULL.slice(1), '#define IDC_BUTTON 1001', '#define IDH_FIL 5']);
    expect(places(found)).toEqual(['help.h:4:9 missing-topic', 'a.but:7:1 unused-topic']);
    expect(found[0]!.hint).toBe('Is it the topic IDH_FILL?');
  });

  test('finds a number that differs or is missing', () => {
    expect(
      check(['#define IDH_FILL 1002', '#define IDH_POUR 3', FULL[2]!]).map(({ message }) => message),
    ).toEqual([
      'IDH_FILL is 1002 at help.h:1, but 1001 here',
      'IDH_POUR is 3 at help.h:2, but has no number here',
    ]);
  });

  test('passes over names that are ignored', () => {
    const source = `\\cfg{check-ignore}{IDH_*_OLD}{lid.open}\n\n${MANUAL}`;
    expect(check([...FULL.slice(0, 2), '#define IDH_CORD_OLD 9'], source)).toEqual([]);
  });

  test('says so when the header is empty', () => {
    expect(places(check(['/* None yet. */']))).toEqual(['help.h:1:1 nothing-to-check']);
  });
});

describe('the topic map', () => {
  const map = (language: 'c' | 'json') =>
    writeTopicMap([compileText(MANUAL).document], language, new Reporter());

  test('has each name with its number, or else with itself', () => {
    expect(map('c').split('\n').slice(2)).toEqual([
      ...FULL.slice(0, 2),
      '#define TOPIC_lid_open "lid.open"',
      '',
    ]);
    expect(JSON.parse(map('json'))).toEqual({ IDH_FILL: 1001, IDH_POUR: null, 'lid.open': null });
  });

  test.each(['c', 'json'] as const)('passes the check (%s)', (language) =>
    expect(check([map(language)])).toEqual([]),
  );

  test('refuses a name that two editions number differently', () => {
    const report = new Reporter();
    const documents = [MANUAL, MANUAL.replace('1001', '2')].map((source) => compileText(source).document);
    writeTopicMap(documents, 'c', report);
    expect(places(report.diagnostics)).toEqual(['a.but:7:1 topic-clash']);
  });
});

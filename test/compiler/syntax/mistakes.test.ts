import { describe, expect, test } from 'vitest';
import { plainText } from '../../../main/compiler/document/plain-text';
import { LIMITS } from '../../../main/compiler/limits';
import { compileText, places } from '../../support/compile';
import { runHalibut } from '../../support/halibut';

/** One mistake each. They come after a first paragraph, so that none is on line 1 by luck. */
const MISTAKES: [code: string, source: string][] = [
  ['unknown-command', 'A\nnew \\nosuch{word} here'],
  ['unknown-command', '\\nosuch word'],
  ['unknown-command', 'A lone \\ backslash'],
  ['misplaced-command', '\\b one\n\\b two'],
  ['misplaced-command', 'Text\n\\C{k} Title'],
  ['misplaced-command', '\\b one\n\\lcont{two}'],
  ['misplaced-command', '\\define{m} \\quote{\n\n\\m a}'],
  ['misplaced-command', '\\b a\n\n\\lcont{b}\n\\b c'],
  ['misplaced-command', '\\quote{a}\n\\c b'],
  ['stray-brace', 'A\n{b} c'],
  ['stray-brace', 'A\nb } c'],
  ['unclosed-brace', 'A \\e{b\nc\n\nd'],
  ['unclosed-brace', '\\C{a\n\nb'],
  ['unclosed-brace', '\\quote{a\n\nb\n\n\n'],
  ['unclosed-brace', 'A \\#{b\n\nc'],
  ['missing-brace', 'A\n\\e b'],
  ['missing-brace', 'A\n\\c b'],
  ['missing-brace', 'A \\k b'],
  ['missing-brace', 'A \\W{u} b'],
  ['missing-brace', 'A \\# b'],
  ['missing-brace', '\\quote\n\nb'],
  ['missing-keyword', '\\C Title'],
  ['missing-keyword', '\\C {k} Title'],
  ['missing-keyword', '\\cfg'],
  ['extra-keyword', '\\n{a}{b} c'],
  ['extra-keyword', '\\U{a} b'],
  ['markup-in-argument', '\\C{a\\e{b}} c'],
  ['markup-in-argument', 'A \\W{a\\-b}{c}'],
  ['text-after-command', '\\rule\nb'],
  ['text-after-command', '\\cfg{index}{I}\n\\title T'],
  ['quotes-in-code', 'A \\c{\\q{b}}'],
  ['nested-index-term', 'A \\i{b\n\\i{c}}'],
  ['null-character', 'A\nb \0 c'],
  ['broken-code-paragraph', '\\c a\nb { \\x\n\\c c'],
  ['misplaced-lcont', '\\dt a\n\n\\lcont{\nb\n}'],
  ['misplaced-lcont', '\\b a\n\n\\lcont{b}\n\n\\lcont{c}'],
  ['heading-in-block', '\\quote{\n\n\\C{a} b\n\n}'],
  ['macro-redefined', '\\define{a} b\n\n\\define{a} c'],
  ['skipped-level', '\\C{a} b\n\n\\S{c} d'],
  ['skipped-level', '\\U a\n\n\\H{c} d'],
  ['duplicate-keyword', '\\C{a} b\n\n\\n{a} c'],
  ['unknown-keyword', 'See\n\\k{nowhere}.'],
  ['unknown-keyword', '\\nocite{a}'],
  ['unknown-keyword', '\\BR{a} b'],
  ['second-label', '\\B{a} b\n\n\\BR{a} c\n\\BR{a} d'],
  ['second-label', '\\C{a} b\n\n\\BR{a} c'],
  ['unknown-index-tag', '\\IM{a} b'],
  ['unknown-charset', '\\cfg{input-charset}{klingon}'],
  ['index-case', '\\i{a}\n\\i{A}'],
];

describe('a mistake is reported once, on the line where Halibut first reports it', () => {
  test.each(MISTAKES)('%s in %j', (code, mistake) => {
    const source = `Start.\n\n${mistake}\n`;
    // Halibut never ends after a broken code paragraph, but has reported it by then.
    const { stderr } = runHalibut(
      ['--text', 'a.but'],
      { 'a.but': source },
      code === 'broken-code-paragraph' ? 2000 : 60_000,
    );
    const [, line] = /^a\.but:(\d+):/.exec(stderr)!;
    const { diagnostics } = compileText(source);
    expect(places(diagnostics)).toEqual([expect.stringMatching(`^a.but:${line}:\\d+ ${code}$`)]);
    expect(diagnostics[0]!.hint).toMatch(/\w.*[.?]$/);
  });
});

test('the parse recovers, finds the next mistake and keeps the words', () => {
  const { document, diagnostics } = compileText('One \\bold{two} {three}\n\n\\e{four\n\nfive } \\k{six}');
  expect(places(diagnostics)).toEqual([
    'a.but:1:5 unknown-command',
    'a.but:1:16 stray-brace',
    'a.but:3:8 unclosed-brace',
    'a.but:5:6 stray-brace',
    'a.but:5:8 unknown-keyword',
  ]);
  const words = document.preamble.blocks.map((block: any) => plainText(block.inlines, document));
  expect(words).toEqual(['One two three', 'four', 'five  six']);
});

test.each([
  ['\\titel T', '\\title T'],
  ['C:\\Windows', 'C:\\\\Windows'],
  ['a } b', 'a \\} b'],
  ['\\b a\n\\b b', '\\b a\n\n\\b b'],
  ['\\c a\nb', '\\c a\n\\c b'],
  ['\\C{kettle} \\k{ketle}', '\\C{kettle} \\k{kettle}'],
  ['\\C{a} a\n\n\\S2{b} b', '\\C{a} a\n\n\\H{b} b'],
  ['\\cfg{chaptre}{Part}', '\\cfg{chapter}{Part}'],
  ['\\i{kettle}\n\n\\IM{ketle} pot', '\\i{kettle}\n\n\\IM{kettle} pot'],
])('the first fix for %j cures it', (source, cured) => {
  const { span, replacement } = compileText(source).diagnostics[0]!.fixes![0]!;
  expect(source.slice(0, span.start) + replacement + source.slice(span.end)).toBe(cured);
  expect(compileText(cured).diagnostics).toEqual([]);
});

describe('limits', () => {
  const codes = (source: any) => compileText(source).diagnostics.map(({ code }) => code);
  const doubling = [
    '\\define{m0} x',
    ...Array.from({ length: 60 }, (_, i) => `\\define{m${i + 1}} \\m${i}\\m${i}`),
  ].join('\n\n');

  test('a macro that uses itself is named', () => {
    const { diagnostics } = compileText(
      '\\define{a} x\\a\n\n\\a\n\n\\define{p} \\q2\n\n\\define{q2} \\p y\n\n\\p',
    );
    expect(places(diagnostics)).toEqual(['a.but:3:1 recursive-macro', 'a.but:9:1 recursive-macro']);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'macro \\a uses itself',
      'macro \\p uses itself',
    ]);
  });

  test('macros that double at each step give one error, however many files use them', () => {
    expect(codes({ 'a.but': `${doubling}\n\n\\m60`, 'b.but': '\\m60 \\m60' })).toEqual(['macro-limit']);
  });

  test('a long macro cannot be repeated without end', () => {
    expect(codes(`\\define{m} ${'x'.repeat(100_000)}\n\n${'\\m '.repeat(1000)}`)).toEqual(['macro-limit']);
  });

  test.each(['{', '\\q{', '\\e{', '\\quote{', '\\W{u}{', '\\u41{'])(
    '100,000 nested %s give an error',
    (opening) => {
      expect(codes(`${opening.repeat(100_000)}a${'}'.repeat(100_000)}`)).toContain('nesting-limit');
    },
  );

  test('nesting up to the limit is accepted', () => {
    expect(codes(`${'\\q{'.repeat(LIMITS.nesting)}a${'}'.repeat(LIMITS.nesting)}`)).toEqual([]);
  });

  test('a flood of errors is cut short, and says so', () => {
    const found = codes('\\x '.repeat(50_000));
    expect(found).toHaveLength(LIMITS.diagnosticsPerFile);
    expect(found.at(-1)).toBe('too-many-errors');
  });
});

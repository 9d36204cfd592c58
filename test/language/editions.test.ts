// The editor's features in a document with conditions, variables and included files.
import { expect, test } from 'vitest';
import { complete } from '../../main/language/completion/complete';
import { textOf } from '../../main/language/edits';
import { extractToFile } from '../../main/language/extract';
import { foldingRanges } from '../../main/language/folding';
import { formatSelection } from '../../main/language/formatting/format';
import { hover } from '../../main/language/hover';
import { demote, promote } from '../../main/language/outline/levels';
import { moveSection, type Placement } from '../../main/language/outline/move';
import { rename, type RenameOptions } from '../../main/language/rename';
import { semanticTokens } from '../../main/language/semantic-tokens';
import { linkAt, referencesTo } from '../../main/language/symbols';
import type { FormatAction } from '../../shared/language';
import type { CompileOptions } from '../support/compile';
import { inMemory, type Texts } from './in-memory';

const FLAGS = '\\cfg{flags}{win}{mac}\n\n';

function renamed(fixture: string | Texts, name: string, options?: CompileOptions & RenameOptions) {
  const { document, at, after } = inMemory(fixture, options);
  return after(rename(document, at, name, options));
}

function formatted(fixture: string, action: FormatAction) {
  const { document, at, after } = inMemory(FLAGS + fixture, { flags: ['win'] });
  return after(formatSelection(document, at, action), true).slice(FLAGS.length);
}

function moved(fixture: Texts, keyword: string, placement: Placement, target: string) {
  const { document, after } = inMemory(fixture, { flags: ['win'] });
  const named = (name: string) => document.sections.find((each) => each.keyword === name)!;
  return after(moveSection(document, named(keyword), named(target), placement));
}

const SPREAD = {
  'a.but': `${FLAGS}\\C{‸old} T\n\n\\if{win}{\\k{old}}\n\n\\include{inc1.but}\n\n\\include{inc1.but}\n\n\\if{mac}{\\if{pdf}{\\include{inc2.but}}}`,
  'inc1.but': '\\k{old}',
  'inc2.but': '\\K{old}',
};

test('references and rename reach hidden text, a file read twice, and one that only another edition reads', () => {
  const places = referencesTo(inMemory(SPREAD).document, 'keyword', 'old');
  expect(places.map(({ file }) => file.name)).toEqual(['a.but', 'a.but', 'inc1.but', 'inc2.but']);
  expect(JSON.stringify(renamed(SPREAD, 'new'))).toBe(JSON.stringify(SPREAD).replace(/‸?old/g, 'new'));
});

test('a name that only another edition has is taken', () => {
  expect(() => renamed(`${FLAGS}\\C{‸a} A\n\n\\C{b} B\n\n\\only{mac}`, 'b')).toThrow('already in use');
  const editions = [{ name: 'Mac', flags: [], variables: { pot: 'B' }, directives: [] }];
  expect(() => renamed('\\define{‸a} A', 'pot', { editions })).toThrow(
    'The edition “Mac” already sets “pot”.',
  );
});

test('a flag is renamed in its declaration, in conditions and in macros, but a format is not', () => {
  const text = (flag: string) =>
    `\\cfg{flags}{${flag}}\n\n\\define{m} \\if{${flag}}{y}\n\n\\if{pdf or not ${flag}}{x} \\m`;
  expect(renamed(text('win').replace('win', 'w‸in'), 'windows', { flags: ['win'] })).toBe(text('windows'));
  expect(() => renamed('\\if{p‸df}{x}', 'paper')).toThrow('is a format');
  expect(() => renamed('\\if{w‸in}{x}', 'pdf')).toThrow('The name of a flag');
});

test('a variable is renamed, with each \\define that an edition has for it', () => {
  const text = `${FLAGS}\\if{win}{\\define{name} A}\\else{\\define{name} B}\n\n\\na‸me`;
  expect(renamed(text, 'product', { variables: { name: 'Kettle' } })).toBe(
    text.replace(/na‸?me/g, 'product'),
  );
});

test('a rename can leave a redirect, which later renames follow, and take away when they go back', () => {
  const once = renamed('\\C{‸a} A\n\nText.', 'b', { redirect: true });
  expect(once).toBe('\\C{b} A\n\n\\cfg{site-redirect}{a}{b}\n\nText.');
  expect(renamed(once.replace('{b}', '{‸b}'), 'c')).toBe('\\C{c} A\n\n\\cfg{site-redirect}{a}{c}\n\nText.');
  expect(renamed(once.replace('{b}', '{‸b}'), 'a')).toBe('\\C{a} A\n\nText.');
});

test('definitions are found for a flag, an included file and a hidden section', () => {
  const target = (fixture: string) => {
    const { document, at } = inMemory({ 'a.but': FLAGS + fixture, 'inc.but': 'x' });
    const { to } = linkAt(document, at)!;
    return `${to.file.name}:${to.file.positionAt(to.start).line} ${textOf(to)}`;
  };
  expect(target('\\if{not m‸ac}{x}')).toBe('a.but:1 mac');
  expect(target('\\include{i‸nc.but}')).toBe('inc.but:1 ');
  expect(target('\\k{‸b}\n\n\\C{b} B\n\n\\only{mac}')).toBe('a.but:5 b');
});

test('a hover names the editions that set a flag or a variable, and shows an included file', () => {
  const editions = [{ name: 'Windows', flags: ['win'], variables: { product: 'Kettle' }, directives: [] }];
  const lines = (fixture: string) => {
    const { document, at } = inMemory(
      { 'a.but': FLAGS + fixture, 'inc.but': 'Hot.' },
      { variables: { product: 'Kettle' } },
    );
    const { title, code = [], notes } = hover(document, at, editions)!;
    return [title, code, notes].flat();
  };
  expect(lines('\\if{w‸in}{x}')).toEqual(['Flag: win', 'It is set in “Windows”.', 'Named in 1 condition.']);
  expect(lines('\\prod‸uct')).toEqual(['Variable \\product', 'Kettle', 'Windows: Kettle', '1 use']);
  expect(lines('\\include{i‸nc.but}')).toEqual(['Included file: inc.but', 'Hot.', 'Included in 1 place.']);
});

test('flags, operators, variables and paths are completed', () => {
  const folders: Record<string, string[]> = {
    '.': ['a.but', 'b.but', 'x.svg', 'sub/', '.git/'],
    'sub/': ['c.but'],
  };
  const labels = (fixture: string) => {
    const { document, at } = inMemory(FLAGS + fixture, { variables: { product: 'Kettle' } });
    return complete(document, at, (folder) => folders[folder])!.suggestions.map(({ label }) => label);
  };
  expect(labels('\\if{‸}{x}')).toEqual(expect.arrayContaining(['win', 'mac', 'pdf', 'not']));
  expect(labels('\\C{a} A\n\n\\only{win ‸}')).toEqual(['and', 'or']);
  expect(labels('\\if{win and (m‸)}{x}')).toContain('mac');
  expect(labels('A \\pr‸')).toContain('\\product');
  expect(labels('\\include{‸}')).toEqual(['b.but', 'sub/']);
  expect(labels('\\include{sub/‸}')).toEqual(['sub/c.but']);
  expect(labels('\\image{‸}{x}')).toEqual(['sub/', 'x.svg']);
});

test('hidden text folds and is coloured, and a section in an \\if folds no further than its brace', () => {
  const { parsed } = inMemory('\\C{a} A\n\n\\if{win}{\n\n\\H{b} B\n\ntext\n\n}\\else{\n\nother\n\n}\n');
  expect(foldingRanges(parsed).map(({ start, end }) => `${start}-${end}`)).toEqual([
    '1-13',
    '3-7',
    '5-7',
    '9-11',
  ]);
  const tokens = semanticTokens(parsed).map(
    (token) => `${textOf({ ...token, file: parsed.file })} ${token.type}`,
  );
  expect(tokens).toEqual(
    expect.arrayContaining(['\\if structure', 'win argument', '\\H structure', '\\else structure']),
  );
});

test('formatting never parts an \\if from its braces or its \\else', () => {
  expect(formatted('«a \\if{win}{b»}\\else{c} d', 'emphasis')).toBe('\\e{«a \\if{win}{b}\\else{c}»} d');
  expect(formatted('a \\if{win}{«b» c}\\else{d}', 'emphasis')).toBe('a \\if{win}{\\e{«b»} c}\\else{d}');
  expect(() => formatted('«a\n\n\\if{win}{\nb»\n\nc\n}', 'note')).toThrow('part an \\if from its braces');
});

test('words, paragraphs and sections can be made conditional', () => {
  expect(formatted('a «b» c', 'condition')).toBe('a \\if{«win»}{b} c');
  expect(formatted('a‸ b\n', 'condition')).toBe('\\if{«win»}{\n\na b\n\n}\n');
  expect(formatted('\\C{a} A\n\nb‸', 'only')).toBe('\\C{a} A\n\n\\only{«win»}\n\nb');
});

test('a section moves with its \\if and its \\include, and leaves a hidden sibling behind', () => {
  const [a, b] = ['\\C{a} A', '\\if{win}{\n\n\\C{b} B\n\n\\include{inc.but}\n\n}'];
  const [c, d] = ['\\C{c} C\n\n\\H{e} E\n\n\\only{mac}', '\\C{d} D\n\n\\only{mac}'];
  const texts = (...parts: string[]) => ({ 'a.but': `${FLAGS}${parts.join('\n\n')}\n`, 'inc.but': 'x' });
  expect(moved(texts(a, b, c, d), 'b', 'before', 'a')).toEqual(texts(b, a, c, d));
  expect(moved(texts(a, b, c, d), 'c', 'before', 'b')).toEqual(texts(a, c, b, d));
});

test('a move that would change another edition is refused, and says which', () => {
  const twins = {
    'a.but': `${FLAGS}\\C{a} A\n\n\\if{win}{\n\nx\n\n\\C{b} B\n\n}\\else{\n\ny\n\n}\n\n\\C{c} C\n`,
  };
  expect(() => moved(twins, 'b', 'after', 'c')).toThrow('when no flag is set');
});

test('a change of level takes hidden children with it', () => {
  const { document, after } = inMemory(`${FLAGS}\\C{a} A\n\n\\H{b} B\n\n\\S{c} C\n\n\\only{mac}`);
  expect(after(promote(document, document.sections[1]))).toContain('\\C{b} B\n\n\\H{c} C');
});

test('a section is not demoted into one that some edition hides', () => {
  const { document } = inMemory(`${FLAGS}\\C{a} A\n\n\\only{win}\n\n\\C{b} B`, { flags: ['win'] });
  expect(() => demote(document, document.sections[1])).toThrow('when no flag is set');
});

test('extracting moves whole paragraphs, and keeps their paths and their charset', () => {
  const { document, at, after } = inMemory({
    'a.but': '\\cfg{input-charset}{UTF-8}\n\nOne.\n\nCa«fé.\n\n\\include{inc».but}\n\nTwo.\n',
    'inc.but': 'x',
  });
  expect(after(extractToFile(document, at, 'parts/new.but'))).toEqual({
    'a.but': '\\cfg{input-charset}{UTF-8}\n\nOne.\n\n\\include{parts/new.but}\n\nTwo.\n',
    'inc.but': 'x',
    'parts/new.but': '\\cfg{input-charset}{UTF-8}\n\nCafé.\n\n\\include{../inc.but}\n',
  });
});

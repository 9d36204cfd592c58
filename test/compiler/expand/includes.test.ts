import { expect, test } from 'vitest';
import { Compiler, readSource } from '../../../main/compiler/compile';
import { compileText, places, render, testHost } from '../../support/compile';

test('a file is read in its place, relative to the one that names it, as often as it is named', async () => {
  const files = {
    'parts/care.but': 'Mind the \\i{steam}.\n\n\\include{lid.but}',
    'parts/lid.but': 'Shut it.',
  };
  const source = '\\C{a} A\n\n\\include{parts/care.but}\n\n\\C{b} B\n\n\\include{parts/care.but}';
  const { text, document, diagnostics } = await render('text', source, { files });
  expect(places(diagnostics)).toEqual([]);
  expect(text.match(/Chapter \d|steam|Shut/g)?.join()).toBe('Chapter 1,steam,Shut,Chapter 2,steam,Shut');
  expect(document.index.places.map(({ section }) => section?.keyword)).toEqual(['a', 'b']);
  expect([...document.sequence].reverse().sort(document.readingOrder.compare)).toEqual(document.sequence);
});

test('macros flow into an included file and out of it', async () => {
  const files = { 'b.but': '\\define{full} \\name 2' };
  const { text } = await render('text', '\\define{name} Kettle\n\n\\include{b.but}\n\n\\full', { files });
  expect(text.trim()).toBe('Kettle 2');
});

test('an included file may hold the rows of a table, but no heading within a block', () => {
  const files = { 'rows.but': '\\tr a\n\\tr b', 'head.but': '\\C{x} X' };
  const { document, diagnostics } = compileText(
    '\\table{\n\\include{rows.but}\n}\n\n\\quote{\n\\include{head.but}\n}',
    { files },
  );
  expect(document.preamble.blocks[0]).toMatchObject({ kind: 'table', rows: [{}, {}] });
  expect(places(diagnostics)).toEqual(['head.but:1:1 heading-in-block']);
});

test('a heading in an included file ends a dropped section', () => {
  const files = { 'one.but': '\\C{a} A\n\n\\only{man}\n\nGone', 'two.but': '\\H{c} Gone\n\n\\C{b} B' };
  const { document } = compileText('\\include{one.but}\n\\include{two.but}\n\n\\H{d} D', { files });
  expect(document.sections.map(({ keyword }) => keyword)).toEqual(['b', 'd']);
});

test('an error points into the included file, and says where that was included', () => {
  const files = { 'b.but': '\n\\include{c.but}', 'c.but': 'See \\k{nothing}.' };
  const { diagnostics } = compileText('Text\n\n\\include{b.but}', { files });
  expect(places(diagnostics)).toEqual(['c.but:1:5 unknown-keyword']);
  expect(diagnostics[0].hint).toContain('included at b.but:2, from a.but:3');
});

test('a missing file and a cycle are errors at the \\include', () => {
  const files = { 'b.but': '\\include{sub/../a.but}', 'a.but': '' };
  const { diagnostics } = compileText('\\include{no.but}\n\n\\include{b.but}', { files });
  expect(places(diagnostics)).toEqual(['a.but:1:1 bad-include', 'b.but:1:1 include-cycle']);
  expect(diagnostics[1].message).toContain('a.but > b.but > a.but');
});

test.each([
  ['doubling', 2],
  ['depth', 1],
])('runaway %s gives one error', (_, copies) => {
  const depth = copies === 1 ? 100 : 40;
  const include = (level: number) => `\\include{${level}.but}\n`.repeat(copies);
  const files = Object.fromEntries(Array.from({ length: depth }, (_, i) => [`${i}.but`, include(i + 1)]));
  const { diagnostics } = compileText(include(0), { files: { ...files, [`${depth}.but`]: 'Text' } });
  expect(diagnostics.map(({ code }) => code)).toEqual(['include-limit']);
});

test('an edit of an included file parses the including one again only if it changes a macro', () => {
  const compiler = new Compiler();
  const sources = [readSource('a.but', Buffer.from('\\include{b.but}\n\n\\name'))];
  const compile = (text: string) =>
    compiler.compile({ sources, host: testHost({ files: { 'b.but': text } }) });
  const [first] = compile('\\define{name} Pot\n\nOne').document.files;
  expect(compile('\\define{name} Pot\n\nTwo').document.files[0]).toBe(first);
  expect(compile('\\define{name} Mug\n\nTwo').document.sequence.at(-1)).toMatchObject({
    inlines: [{ text: 'Mug' }],
  });
});

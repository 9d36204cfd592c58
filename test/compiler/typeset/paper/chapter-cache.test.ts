import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { Compiler, readSource, writeFormat } from '../../../../main/compiler/compile';
import { PageSetter } from '../../../../main/compiler/typeset/paper/lay-out';
import { places, testHost } from '../../../support/compile';
import { paragraphs, prose } from '../../../support/paper';

const PICTURES = [20, 300].map((width) => PNG.sync.write(new PNG({ width, height: 20 })));

function compile(compiler: Compiler, files: Record<string, string>, picture = 0) {
  const host = testHost({ host: { systemFonts: () => [], readFile: () => PICTURES[picture]! } });
  const sources = Object.entries(files).map(([name, text]) => readSource(name, Buffer.from(text)));
  return { document: compiler.compile({ sources, host }).document, host };
}

test('a chapter is set again only when it, or something that it shows, has changed', async () => {
  const [compiler, setter] = [new Compiler(), new PageSetter('chapters')];
  async function lastRun(first: string) {
    const { document, host } = compile(compiler, { 'a.but': first, 'b.but': '\\C{b} Care\n\nSee \\k{x}.' });
    const { book } = await setter.setBook(document, host);
    return book.page(book.pageCount - 1).marks.at(-2)!.items[0];
  }
  const before = await lastRun('\\C{a} Use\n\n\\H{x} X');
  expect(await lastRun(`\\C{a} Use\n\n${prose(900)}\n\n\\H{x} X`)).toBe(before);
  expect(await lastRun('\\C{a} Use\n\n\\H{w} W\n\n\\H{x} X')).not.toBe(before);
});

/** Each chapter shows one kind of thing from elsewhere, so that no other kind can hide a stale one. */
const FIXED = paragraphs(
  '\\H{on} Runs on',
  '\\U References',
  'See \\k{x}, \\k{n} and \\k{f}.\\footnote{And \\k{b}.} \\i{term}',
  '\\U Lists',
  '\\listof{listings}',
  '\\U Captions',
  '\\c code',
  '\\caption{own} Own',
  '\\U Pictures',
  '\\image{p}{P}',
  '\\U Books',
  '\\B{other} Other',
  '\\U Bullets',
  '\\b Item',
  '\\A{z} Numbers',
  '\\H{zz} Of sections \ue000',
);

const PIECES = fc.constantFrom(
  '\\C{x} Ex',
  '\\A{y} Why',
  '\\H{h} Section',
  '\\n One',
  '\\n{n} Two',
  '\\B{b} Book',
  '\\BR{b} \\e{[B]}',
  '\\nocite{other}',
  '\\BR{other} \\s{[O]}',
  '\\c x\n\n\\caption{f} Near \\k{x}',
  'Noted\\footnote{Here} \\i{there} \ue000',
  '\\IM{term} Another term',
  prose(700),
);

test.each([
  ['pdf', 'classic'],
  ['pdf', 'book'],
  ['ps', 'modern'],
] as const)(
  'after any edits, a rebuilt %s in %s has the bytes and warnings of a fresh one',
  async (format, theme) => {
    const edit = fc.record({
      pieces: fc.array(PIECES, { maxLength: 4 }),
      picture: fc.nat(1),
      directive: fc.oneof(
        { weight: 5, arbitrary: fc.constant('') },
        fc.constantFrom('\\cfg{footer}{Foot}', '\\cfg{paper-bullet}{\ue001}'),
      ),
    });
    const property = fc.asyncProperty(fc.array(edit, { minLength: 12, maxLength: 12 }), async (edits) => {
      const kept = new Compiler();
      for (const { pieces, picture, directive } of edits) {
        const first = paragraphs(`\\cfg{theme}{${theme}}`, '\\title T', '\\C{a} A', pieces, directive);
        const build = async (compiler: Compiler) => {
          const { document, host } = compile(compiler, { 'a.but': first, 'b.but': FIXED }, picture);
          const { files, diagnostics } = await writeFormat(format, document, host);
          return [Buffer.from(files[0]!.bytes).toString('base64'), places(diagnostics)];
        };
        const [again, fresh] = [await build(kept), await build(new Compiler())];
        expect(again[1]).toEqual(fresh[1]);
        expect(again[0] === fresh[0]).toBe(true);
      }
    });
    await fc.assert(property, {
      seed: theme.length,
      numRuns: Number(process.env.RUNS ?? 2),
      endOnFailure: true,
    });
  },
);

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Compiler, readSource } from '../../../../main/compiler/compile';
import { PageSetter } from '../../../../main/compiler/typeset/paper/lay-out';
import { PdfPreviewer } from '../../../../main/compiler/formats/pdf/pdf-preview';
import { compileText, places, testHost } from '../../../support/compile';
import { paragraphs, Printed, prose, times } from '../../../support/paper';

const SOURCE = paragraphs(
  '\\C{a} Use',
  'See \\k{b} or \\W{https://example.org}{this}.',
  '\\C{b} Care',
  prose(30),
  'Target here.',
);

async function previewOf(source: string) {
  const { document, host } = compileText(source);
  return new PdfPreviewer().update(document, host);
}

/** Compiles as the app does, so that unchanged files keep their nodes. */
function project() {
  const [compiler, host] = [new Compiler(), testHost()];
  const compile = (files: Record<string, string>) =>
    compiler.compile({
      sources: Object.entries(files).map(([name, text]) => readSource(name, Buffer.from(text))),
      host,
    }).document;
  return { compile, host };
}

test('it renders just the chosen pages', async () => {
  const preview = await previewOf(SOURCE);
  const pdf = new Printed(await preview.render([2, 0]));
  pdf.check();
  expect(preview.pageCount).toBe(3);
  expect(pdf.pages().map(([first]) => first)).toEqual(['Chapter 2', 'Contents']);
});

test('it finds a paragraph on the page, and its source from the page', async () => {
  const preview = await previewOf(SOURCE);
  const { top } = new Printed(await preview.render([2])).word('Target');
  expect(preview.locate('a.but', SOURCE.indexOf('here'))).toEqual({ page: 2, y: expect.closeTo(top, -1) });
  expect(preview.sourceAt(2, top + 3)?.start).toBe(SOURCE.indexOf('Target'));
  expect(preview.locate('other.but', 0)).toBeUndefined();
});

test('the caret is at the foot of the page only while it is within a footnote', async () => {
  const source = 'Before\\footnote{within} after';
  const preview = await previewOf(source);
  const [before, within, after] = ['Before', 'within', 'after'].map(
    (word) => preview.locate('a.but', source.indexOf(word))!.y,
  );
  expect([after, within! > 700]).toEqual([before, true]);
});

test('it gives the links on a page with their targets', async () => {
  const targets = (await previewOf(SOURCE)).links(1).map(({ target }) => target);
  expect(targets).toEqual([{ page: 2, y: 144 }, 'https://example.org']);
});

test('the lines of a file that was not edited are not set again', async () => {
  const [{ compile, host }, setter] = [project(), new PageSetter('paragraphs')];
  const firstRunAfter = async (edited: string) =>
    (await setter.setBook(compile({ 'a.but': prose(40), 'b.but': edited }), host)).book.page(0).marks[0]!
      .items[0];
  expect(await firstRunAfter('Before')).toBe(await firstRunAfter('After'));
});

test('the index keeps its length until one of its pages is asked for', async () => {
  const [{ compile, host }, previewer] = [project(), new PdfPreviewer()];
  const withTerms = (count: number) =>
    previewer.update(
      compile({ 'a.but': `\\C{a} A\n\nx ${times(count, (at) => `\\I{t${at}}`).join('')}` }),
      host,
    );
  expect((await withTerms(1)).pageCount).toBe(3);
  const preview = await withTerms(150);
  expect([preview.has(1), preview.pageCount]).toEqual([true, 3]);
  expect([preview.has(3), preview.pageCount]).toEqual([true, 4]);
});

test('after any edits, the pages and warnings are those of a fresh layout', async () => {
  const fixed = paragraphs(
    `See \\k{x}, \\k{n} and \\k{b} ${prose(40)} \\i{term} \\q{\ue000}`,
    `\\c ${prose(30)}`,
    '\\C{end} End',
  );
  const pieces = fc.constantFrom(
    '\\C{x} Ex',
    '\\C{y} Why',
    '\\n One',
    '\\n{n} Two',
    '\\B{b} Book',
    '\\BR{b} \\e{[B]}',
    '\\BR{b} \\s{[B]}',
    '\\cfg{chapter}{Part}',
    '\\cfg{paper-left-margin}{120}',
    '\\cfg{paper-base-fonts}{Nothing}',
    '\\cfg{quotes}{<}{>}',
    'Other \ue000',
    prose(300),
  );
  const property = fc.asyncProperty(
    fc.array(fc.array(pieces, { maxLength: 4 }), { minLength: 6, maxLength: 6 }),
    async (edits) => {
      const [{ compile, host }, previewer] = [project(), new PdfPreviewer()];
      const bare = { ...host, systemFonts: () => [] };
      for (const edit of edits) {
        const document = compile({ 'a.but': paragraphs(edit), 'b.but': fixed });
        const [kept, fresh] = [
          await previewer.update(document, bare),
          await new PdfPreviewer().update(document, bare),
        ];
        const all = times(fresh.pageCount, (at) => at);
        expect(kept.has(fresh.pageCount)).toBe(false);
        expect([kept.pageCount, places(kept.diagnostics)]).toEqual([
          fresh.pageCount,
          places(fresh.diagnostics),
        ]);
        expect(Buffer.compare(await kept.render(all), await fresh.render(all))).toBe(0);
      }
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 10, endOnFailure: true });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Sheets } from '../../../main/preview/sheets';
import { SHEET_FORMATS } from '../../../shared/preview';
import { BULK, EXTRAS, KETTLE, linksOf, markupOf, png, preview, textOf } from '../support';

const BOOK = `${BULK}\\title Book\n\n\\C{a} Alpha\n\nOne.\n\n\\H{b} Beta\n\nTwo.\n\n\\C{c} Gamma\n\nThree.\n`;

describe.each(SHEET_FORMATS)('in the %s preview', (format) => {
  test.each([
    ['a paragraph', 'Mind the', 'Use \\e{cold}'],
    ['a heading', 'The \\i{lid}', '\\H{lid}'],
    ['a list item', 'First', '\\b First'],
    ['a nested item', 'Inner', '\\n{step} Inner'],
    ['a quotation', 'Quoted', 'Quoted.'],
    ['the preamble', 'first.', 'Read \\k{fill}'],
  ])('the cursor in %s leads to it, and it leads back to its source', async (_, before, start) => {
    const view = preview(format, KETTLE.replace(before, `‸${before}`));
    expect((await view.sourceAt(await view.sheet()))!.slice(0, start.length)).toBe(start);
  });

  test('a section goes on into the next file', async () => {
    const view = preview(format, { 'a.but': '\\C{a} Alpha\n\nOne.\n', 'b.but': 'Two‸.\n\n\\C{b} Beta\n' });
    expect(await view.sourceAt(await view.sheet())).toBe('Two.');
  });

  test('a click on a word leads to that word', async () => {
    const view = preview(format, 'A \\e{hot} e cup, \\k{x} a hot‸ pot.\n\n\\C{x} X\n');
    const sheet = await view.sheet();
    expect(await view.sourceAt(sheet, sheet.focus, { word: 'hot', earlier: 1 })).toBe('hot pot.');
    expect(await view.sourceAt(sheet, sheet.focus, { word: 'e', earlier: 0 })).toMatch(/^e cup/);
    expect(await view.sourceAt(sheet, sheet.focus, { word: 'chapter', earlier: 0 })).toMatch(/^A /);
  });

  test('an edit sends only the section that it changed', async () => {
    const before = await preview(format, KETTLE.replace('cold', '‸cold')).sheet();
    const after = await preview(format, KETTLE.replace('cold', 'icy‸ cold')).sheet(before.parts);
    expect(Object.values(after.markup)).toEqual([expect.stringContaining('icy')]);
  });

  test('pictures, notes and tables show', async () => {
    const view = preview(format, `${EXTRAS}‸`, { files: { 'lid.png': png(4, 3) } });
    const html = markupOf(await view.sheet());
    for (const words of ['The lid', 'Note', 'Fill it first.', 'Litres', 'Small'])
      expect(html).toContain(words);
  });

  test('a document with errors shows what it can', async () => {
    const view = preview(
      format,
      '\\C{a} Alpha\n\nSee \\k{nowhere} and \\nonsense \\e{unclosed‸\n\nStill here.\n',
    );
    expect(textOf(markupOf(await view.sheet()))).toMatch(/nowhere.*unclosed.*Still here/s);
  });

  test('an address that names nothing, or a cursor in another document, shows the top', async () => {
    const view = preview(format, BOOK);
    for (const address of ['keyword/gone', 'node/Gone', 'index', '']) {
      expect((await view.follow(address)).address).toBe('top');
    }
    const caret = { path: 'other.but', offset: 3 };
    expect(
      (await new Sheets().sheetFor(view.document, { format, address: 'keyword/c', caret, known: '' })).title,
    ).toBe('2 Gamma');
  });

  test('a sheet keeps its address when a chapter is added before it, or its keyword is renamed', async () => {
    const { address } = await preview(format, BOOK).follow('keyword/c');
    const titleIn = async (source: string) => (await preview(format, source).follow(address)).title;
    expect(await titleIn(BOOK.replace('\\C{a}', '\\C{new} New\n\n\\C{a}'))).toBe('3 Gamma');
    expect(await titleIn(BOOK.replace('{c}', '{renamed}'))).toBe('2 Gamma');
  });

  test('no half-typed text makes it fail or become markup', async () => {
    const source = KETTLE + EXTRAS;
    const place = fc.nat(source.length);
    const typed = fc.constantFrom(
      '',
      '\\',
      '{',
      '}',
      '\n\n',
      '<script>',
      '" onload="x',
      '\\W{"><script>}{x}',
      '\\C{<script>} <script>\n\n',
    );
    const property = fc.asyncProperty(place, fc.nat(40), typed, async (at, cut, text) => {
      const sheet = await preview(format, `${source.slice(0, at)}${text}‸${source.slice(at + cut)}`).sheet();
      expect(markupOf(sheet)).not.toMatch(/<script|<[^>]* onload="/);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
    expect((await preview(format, '‸').sheet()).address).toBe('top');
  });
});

describe.each(['html', 'text', 'man'] as const)('the %s preview', (format) => {
  const wordsIn = async (source: string) =>
    textOf(markupOf(await preview(format, source).sheet())).match(/One|Two|Three/g);

  test('shows a short document whole', async () => {
    expect(await wordsIn(BOOK.replace(BULK, '').replace('Two', '‸Two'))).toEqual(['One', 'Two', 'Three']);
  });

  test("shows the cursor's chapter of a long one, with links to its neighbours", async () => {
    const source = BOOK.replace('Two', '‸Two');
    const view = preview(format, source);
    const sheet = await view.sheet();
    expect(await wordsIn(source)).toEqual(['One', 'Two']);
    expect(linksOf(sheet).map(([text]) => text)).toEqual(['Previous Book', 'Next 2 Gamma']);
    const next = await view.follow(sheet.neighbours.next!.address);
    expect(next.neighbours).toMatchObject({ previous: { address: sheet.address } });
    expect(next.neighbours.next).toBeUndefined();
  });

  test('cuts a huge chapter into sheets that between them hold every section once', async () => {
    const sections = Array.from({ length: 1700 }, (_, at) => `\\H{s${at}} Part\n\nWord${at}.\n\n`);
    const view = preview(format, `${BULK}\\C{all} All\n\n${sections.join('')}`);
    const sheets = [await view.follow('keyword/all')];
    for (let next; (next = sheets.at(-1)!.neighbours.next);) sheets.push(await view.follow(next.address));
    expect(sheets).toHaveLength(3);
    expect(sheets.flatMap((sheet) => markupOf(sheet).match(/Word\d+/g))).toEqual(
      sections.map((_, at) => `Word${at}`),
    );
    expect(sheets[2]!.neighbours.previous!.address).toBe(sheets[1]!.address);
  });
});

test.each(['text', 'man', 'info', 'help'] as const)(
  'in %s, the cursor after a footnote leads to its paragraph',
  async (format) => {
    const view = preview(format, '\\C{a} A\n\nTea\\footnote{Green} is ‸hot.');
    expect(await view.sourceAt(await view.sheet())).toBe('Tea\\footnote{Green} is hot.');
  },
);

import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { writeFormat } from '../../../../main/compiler/compile';
import { compileText, places } from '../../../support/compile';
import { paragraphs, print, prose } from '../../../support/paper';

const MANUAL = paragraphs(
  '\\cfg{language}{en-GB}',
  '\\title The (Little) Kettl\\u00e9',
  '\\C{use} Use',
  'See \\k{lid}, \\R{step}{the step}, \\W{https://example.org/a(b)é}{the site} or \\L{notes/a.txt}{notes}.',
  '\\C{care} Care',
  '\\H{lid} Lid 水',
  '\\n{step} Lift',
  '\\table{\n\\th A \\| B\n\n\\tr \\| d\n}',
  '\\image{p.png}{A lid}',
);
const options = { files: { 'p.png': PNG.sync.write(new PNG({ width: 4, height: 4 })) } };
const manual = print(MANUAL, options);

test('qpdf finds nothing wrong', async () => {
  const pdf = await manual;
  expect(pdf.diagnostics).toEqual([]);
  expect(() => pdf.check()).not.toThrow();
});

test('it has the title, language and date', async () => {
  const pdf = await manual;
  expect(pdf.info('-isodates')).toMatch(
    /Title: +The \(Little\) Kettlé\n[^]*CreationDate: +2024-02-29T13:05:09Z[^]*Tagged: +yes/,
  );
  expect(JSON.stringify(pdf.json().qpdf)).toContain('"/Lang":"u:en-GB"');
});

test('its bookmarks follow the headings, and lead to their pages', async () => {
  const flat = (items: any[], indent = ''): string[] =>
    items.flatMap(({ title, destpageposfrom1, kids }) => [
      `${indent}${title} ${destpageposfrom1}`,
      ...flat(kids, `${indent}  `),
    ]);
  expect(flat((await manual).json().outlines)).toEqual([
    'The (Little) Kettlé 1',
    'Contents 2',
    'Chapter 1: Use 3',
    'Chapter 2: Care 4',
    '  2.1 Lid 水 4',
  ]);
});

test('references and addresses are links over their own words', async () => {
  expect((await manual).links().filter(({ page }) => page === 3)).toEqual([
    { page: 3, text: 'section 2.1,', to: 4 },
    { page: 3, text: 'the step,', to: 4 },
    { page: 3, text: 'the site', to: 'https://example.org/a(b)%C3%A9' },
    { page: 3, text: 'notes.', to: 'notes/a.txt' },
  ]);
});

test('each keyword is a named destination', async () => {
  const names = [...(await manual).info('-dests').matchAll(/^ *(\d+) .*"(.*)"$/gm)].map(
    ([, page, name]) => `${name} ${page}`,
  );
  expect(names.sort()).toEqual(['care 4', 'lid 4', 'step 4', 'use 3']);
});

test('headings, paragraphs, lists, links, tables and figures are tagged, in reading order', async () => {
  const tree = (await manual).info('-struct-text');
  const outline = tree
    .split('\n')
    .filter((line) => !/^ *(Object|\/|""$)/.test(line))
    .map((line) => line.replace(/( \(\w+\))?:?$/, ''));
  expect(outline.slice(outline.lastIndexOf('  H1')).join('\n')).toBe(`  H1
    "Chapter 2 Care"
  H2
    "2.1 Lid 水"
  L
    LI
      Lbl
        "1."
      LBody
        P
          "Lift"
  Table
    TR
      TH
        "A"
      TH
        "B"
    TR
      TD
      TD
        "d"
  Figure
`);
  expect(tree).toMatch(/ {4}Link.*\n {6}"section 2\.1"\n {6}Object/);
  expect(tree).not.toContain('..');
  expect(JSON.stringify((await manual).json().qpdf)).toContain('"/Alt":"u:A lid"');
});

test('a paragraph that runs over a page is still one element', async () => {
  expect((await print(prose(1200))).info('-struct').trim().split('\n')).toEqual(['Document', '  P (block)']);
});

test('the ends of lines are spaces to a screen reader', async () => {
  expect((await print(prose(60))).info('-struct-text')).toContain(prose(60));
});

test('with no language set, only a manual typed in ASCII is marked as English', async () => {
  const language = async (source: string) =>
    /"\/Lang":"u:(.*?)"/.exec(JSON.stringify((await print(source)).json().qpdf))?.[1];
  expect([await language('Kettle'), await language('Чайник')]).toEqual(['en', undefined]);
});

test('the same input and date give the same bytes', async () => {
  expect(Buffer.compare((await print(MANUAL, options)).bytes, (await manual).bytes)).toBe(0);
});

test('PDF and PostScript share one layout, and each reports its warnings', async () => {
  const reads: string[] = [];
  const { document, host } = compileText(`ж\n\n\\c ${'x'.repeat(200)}`);
  const counting = { ...host, readAsset: (path: string) => (reads.push(path), host.readAsset(path)) };
  for (const format of ['pdf', 'ps'] as const) {
    const { diagnostics } = await writeFormat(format, document, counting, [[`${format}-filename`, 'x']]);
    expect(places(diagnostics)).toEqual(['a.but:3:4 long-code-line']);
  }
  expect(reads.filter((path) => path.includes('Tinos'))).toHaveLength(1);
});

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { findAll } from '../../../../main/compiler/document/walk';
import { generateDocument } from '../../../support/generate-document';
import { render } from '../../../support/compile';

const files = {
  'lid.png': readFileSync(new URL('../../../cases/kettle/kettle.png', import.meta.url)),
  'lid.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>',
};

async function docx(source) {
  const bytes = (await render('docx', source, { files })).files['output.docx'];
  const parts = unzipSync(bytes);
  const pandoc = (to: string) =>
    execFileSync('pandoc', ['-f', 'docx', '-t', to, '--wrap=none'], { input: bytes }).toString();
  return { parts, pandoc, xml: (name: string) => Buffer.from(parts[`word/${name}.xml`]).toString() };
}

test('pandoc reads headings, styles, lists, code, tables, pictures, references and footnotes', async () => {
  const { pandoc } = await docx(
    '\\C{a} Tea\n\n\\e{Hot} \\s{<&>} \\c{x}\\footnote{See \\W{https://example.org/a b}{this}.} in \\k{b}.\n\n' +
      '\\n One\n\n\\lcont{\\b Inner}\n\n\\n Two\n\n\\H{b} Pots\n\n\\c a\n\\c   b\n\n' +
      '\\table{\n\\th Size\n\\tr Small\n}\n\n\\image{lid.png}{The lid}{1in}\n\n\\image{lid.svg}{A plan}',
  );
  const html = pandoc('html').replaceAll('\n', '');
  for (const expected of [
    '<h1 id="tea">Tea</h1><p><em>Hot</em> <strong>&lt;&amp;&gt;</strong> <code>x</code><a href="#fn1"',
    'in <a href="#pots">section 1.1</a>.',
    '<ol type="1"><li><p>One</p><ul><li><p>Inner</p></li></ul></li><li><p>Two</p></li></ol>',
    '<pre><code>a  b</code></pre>',
    '<th><strong>Size</strong></th>',
    'See <a href="https://example.org/a%20b">this</a>.',
  ])
    expect(html).toContain(expected);
  expect(html).toMatch(/image1.png" style="width:1in[^>]*alt="The lid".*image2.png"[^>]*alt="A plan"/);
});

test('references, captions, contents and index entries are fields', async () => {
  const { xml } = await docx(
    '\\C{a-b} A\n\n\\c x\n\n\\caption{one} \\i{lid \\| a:b}\n\n\\c y\n\n\\caption{two} Y\n\n\\k{a-b}, \\k{two}',
  );
  expect(
    [...xml('document').matchAll(/instrText[^>]*> (.*?) </g)].map(([, field]) =>
      field.replaceAll('&quot;', '"'),
    ),
  ).toEqual([
    'TOC \\o "1-2" \\h \\z',
    'SEQ Listing \\* ARABIC \\r 1',
    'XE "lid:a\\:b"',
    'SEQ Listing \\* ARABIC',
    'REF a_b \\r \\h',
    'REF two \\h',
    'INDEX \\h "A"',
  ]);
});

test("it has the document's language, direction and accent", async () => {
  const { xml } = await docx('\\cfg{language}{he}\n\\cfg{accent}{#7a3e9d}\n\n\\C{a} תה');
  expect(xml('styles')).toMatch(/w:lang w:val="he".*<w:bidi\/>.*7a3e9d/);
  expect(xml('document')).toContain('<w:rtl/></w:rPr><w:t xml:space="preserve">תוכן העניינים');
});

test.each([1, 2, 3])('pandoc finds each word of generated document %i', async (seed) => {
  const source = generateDocument(seed);
  const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[a-z]{4,}/g));
  const { pandoc, xml } = await docx(source);
  const found = pandoc('native').toLowerCase() + xml('footer').toLowerCase();
  const { document } = await render('text', source);
  const typed = findAll('text', [...document.preamble.blocks, ...document.chapters]);
  const fallbacks = new Set(findAll('text', findAll('unicode', document.sequence)));
  const words = wordsOf(
    typed
      .filter((node) => !fallbacks.has(node))
      .map(({ text }) => text)
      .join(' '),
  );
  expect(words.size).toBeGreaterThan(5);
  expect([...words].filter((word) => !found.includes(word))).toEqual([]);
});

test('the page has the size that the document names', async () => {
  const { xml } = await docx('\\cfg{paper-size}{letter}\n\nText');
  expect(xml('document')).toContain('<w:pgSz w:w="12240" w:h="15840"/>');
});

test('pandoc keeps the terms of a nested description list', async () => {
  const { pandoc } = await docx('\\dt Pot\n\n\\dd Holds tea\n\n\\lcont{\n\\dt Lid\n\n\\dd Covers it\n}');
  expect(pandoc('plain')).toMatch(/Pot.*Holds tea.*Lid.*Covers it/s);
});

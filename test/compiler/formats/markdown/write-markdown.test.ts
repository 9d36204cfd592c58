import { expect, test } from 'vitest';
import { render } from '../../../support/compile';
import { generateDocument } from '../../../support/generate-document';
import { renderSample, SAMPLE_FILES } from '../../../support/sample-manual';
import { linkFaults } from '../../../support/web-pages';
import { cmark } from './cmark';

const markdown = async (...paragraphs: string[]) => (await render('markdown', paragraphs.join('\n\n'))).text;
const html = async (...paragraphs: string[]) => cmark(await markdown(...paragraphs)).replaceAll('\n', '');

test('the sample manual reads as Markdown that a person might write', async () => {
  const { text, diagnostics } = await renderSample('markdown');
  await expect(text).toMatchFileSnapshot('../../../cases/kettle.md.txt');
  expect(diagnostics).toEqual([]);
});

test('every reference, index entry and picture leads somewhere', async () => {
  const { text, files } = await renderSample('markdown');
  expect(linkFaults({ ...files, 'page.html': cmark(text) })).toEqual(['page.html: examples/morning.txt']);
  for (let seed = 1; seed <= 20; seed++) {
    const page = cmark((await render('markdown', generateDocument(seed))).text);
    expect(linkFaults({ 'page.html': page }).filter((fault) => /: (#|two of)/.test(fault))).toEqual([]);
  }
});

test('pictures go in a folder beside the file, and named after it', async () => {
  const { files, text } = await renderSample('markdown', '\\cfg{markdown-filename}{docs/my (tea).md}');
  expect(Object.keys(files)).toEqual(['docs/my (tea).md', 'docs/my (tea)-pictures/kettle.png']);
  expect(files['docs/my (tea)-pictures/kettle.png']).toEqual(SAMPLE_FILES['kettle.png']);
  expect(cmark(text)).toContain(
    '<img src="my%20(tea)-pictures/kettle.png" alt="A blue kettle, seen from the side"',
  );
});

test('lists that follow each other stay apart', async () => {
  expect(await html('\\b a', '\\dt b')).toBe(
    '<ul><li>a</li></ul><!-- --><ul><li><strong>b</strong></li></ul>',
  );
});

test('the tenth item still holds its continuation', async () => {
  expect(await html(...Array(10).fill('\\n a'), '\\lcont{', 'b', '}')).toMatch(
    /<li><p>a<\/p><p>b<\/p><\/li><\/ol>$/,
  );
});

test('a table without a header gets an empty one, and later headers are bold', async () => {
  expect(await markdown('\\table{', '\\tr a \\| b', '\\th c \\| d', '}')).toBe(
    '|  |  |\n| --- | --- |\n| a | b |\n| **c** | **d** |\n',
  );
});

test('a note is a quotation with its label wherever GitHub has no alert for it', async () => {
  expect(await markdown('\\cfg{note}{Hinweis}', '\\note{', 'a', '}')).toBe('> **Hinweis**\n>\n> a\n');
  expect(await markdown('\\quote{', '\\warning{', 'a', '}', '}')).toBe('> > **Warning**\n> >\n> > a\n');
});

test('a line end in the text cannot start a new block', async () => {
  expect(await html('a\\u000a\\u000a# b \\c{c\\u000a\\u000a# d}')).toBe('<p>a# b <code>c# d</code></p>');
});

test('a section called after a file of the outputs, or after another section, gets a name of its own', async () => {
  const text = await markdown(
    '\\U Lid',
    '\\C{lid} A',
    '\\C{LID} B',
    '\\C{index} C',
    '\\C{nul} D',
    '\\U Crème brûlée',
  );
  const names = [...text.matchAll(/id="(.*?)"/g)].map(([, name]) => name);
  expect(names).toEqual(['lid-4', 'lid-2', 'lid-3', 'index-2', 'nul_', 'creme-brulee']);
});

test('a fixed space does not break, but code keeps plain ones', async () => {
  expect(await markdown('2\\_litres \\c{a\\_b}')).toBe('2\u00a0litres `a b`\n');
});

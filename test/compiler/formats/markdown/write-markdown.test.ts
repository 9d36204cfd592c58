import { expect, test } from 'vitest';
import { render } from '../../../support/compile';
import { generateDocument } from '../../../support/generate-document';
import { renderSample, SAMPLE_FILES } from '../../../support/sample-manual';
import { linkFaults } from '../../../support/web-pages';
import { renderShowcase } from '../showcase';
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

test('GitHub’s parser finds the footnotes, keys, fences and rich cells', async () => {
  const html = cmark((await renderShowcase('markdown')).text);
  expect(html.match(/data-footnote-ref/g)).toHaveLength(4);
  expect(html).toContain('<kbd>Ctrl</kbd>+<kbd>B</kbd>');
  expect(html).toContain('<code class="language-python">');
  expect(html).toContain('alt="A kettle on a purple tile" width="20%"');
  expect(html).toMatch(/<td align="right">\n<p>80<sup[^]*<td>\n<ul>\n<li>Warm the pot/);
  expect(linkFaults({ 'a.html': html })).toEqual(['a.html: output-pictures/logo.svg']);
});

test('what follows a footnote’s mark stays text', async () => {
  const source =
    '\\footnote{a}: b\\footnote{c}(d)\\footnote{e}\\W{u}{f}\\footnote{g}\\footnote{h} \\W{v}{^1}';
  const [line] = cmark((await render('markdown', source)).text).split('\n');
  expect(line.replace(/<sup.*?<\/sup>/g, '*')).toBe('<p>*: b*(d)*<a href="u">f</a>** <a href="v">^1</a></p>');
});

test('columns keep their alignment', async () => {
  const { text } = await render(
    'markdown',
    '\\table{\n\\columns{left}{centre}{right}\n\n\\th a \\| b \\| c\n}',
  );
  expect(cmark(text)).toContain('<th>a</th>\n<th align="center">b</th>\n<th align="right">c</th>');
});

test('no anchor has the name that GitHub gives a heading', async () => {
  const { text } = await render('markdown', '\\title Tea\n\n\\C{contents} A\n\n\\C{tea} \\i{b}\n\n\\C{b} C');
  expect(text.match(/(?<=id=").*?(?=")/g)).toEqual(['contents-2', 'tea-2', 'b-2', 'index-of-terms']);
});

test('the name of an emoji stays text, and a time and code are left alone', async () => {
  const { text } = await render('markdown', ':smile: :+1: 12:30:45 \\c{:smile:}');
  expect(text).toBe('<span>:</span>smile: <span>:</span>+1: 12:30:45 `:smile:`\n');
});

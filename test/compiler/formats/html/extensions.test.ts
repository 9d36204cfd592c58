import { expect, test } from 'vitest';
import { render } from '../../../support/compile';
import { PNG } from './manual';

const page = async (source: string) => (await render('html', source, { files: { 'art/a.png': PNG } })).text;

test('a picture is copied once, described, and scaled to fit', async () => {
  const source = '\\image{art/a.png}{A "lid" <b>}\n\nPress \\G{art/a.png}.';
  const { files, text } = await render('html', source, { files: { 'art/a.png': PNG } });
  expect(Object.keys(files)).toEqual(['Contents.html', 'a.png']);
  expect(files['a.png']).toEqual(PNG);
  expect(text).toContain(
    '<img class="picture" src="a.png" alt="A &quot;lid&quot; &lt;b&gt;" width="3" height="2">',
  );
  expect(text).toMatch(/img\.picture \{ max-width: 100%; height: auto/);
});

test('a picture does not take the name of a page', async () => {
  const source = '\\cfg{html-contents-filename}{a.png}\n\n\\image{art/a.png}{A}';
  expect(await page(source)).toContain('src="a-2.png"');
});

test('a missing picture, and one in the title of a page, is shown as its description', async () => {
  expect(await page('\\image{none.png}{<A>}')).toContain('"missing-picture">&lt;A&gt;</span>');
  expect(await page('\\title \\image{art/a.png}{Logo} Tea')).toContain('<title>Logo Tea</title>');
});

test('a table has its header rows in a head', async () => {
  const table = '\\table{\n\\th Size \\| \\e{Litres}\n\n\\tr <S> \\| 1\n}';
  expect(await page(table)).toContain(
    '<table class="table">\n<thead>\n<tr><th>Size</th><th><em>Litres</em></th></tr>\n</thead>\n' +
      '<tbody>\n<tr><td>&lt;S&gt;</td><td>1</td></tr>\n</tbody>\n</table>',
  );
  expect(await page(`\\cfg{html-version}{html3.2}\n\n${table}`)).not.toMatch(/<thead|<tbody/);
});

test('notes and warnings have their labels', async () => {
  const html = await page('\\cfg{warning}{<Achtung>}\n\n\\note{\na\n}\n\n\\warning{\nb\n}');
  expect(html).toContain('<div class="callout note">\n<p class="callout-label"><strong>Note</strong></p>');
  expect(html).toContain('<div class="callout warning">\n<p class="callout-label"><strong>&lt;Achtung&gt;<');
});

test("only pages that need styles get them, ahead of the author's own", async () => {
  const source = '\\cfg{html-head-end}{<mine>}\n\n\\C{a} A\n\n\\note{\na\n}\n\n\\C{b} B\n';
  const { files } = await render('html', source);
  expect(files['Chapter1.html'].toString()).toContain('</style>\n<mine>');
  expect(files['Chapter2.html'].toString()).not.toContain('<style');
});

test('nested styles and the links in them nest properly', async () => {
  expect(await page('\\s{Never \\c{boil} \\e{it \\W{u}{dry} now}}')).toContain(
    '<strong>Never <code>boil</code> <em>it </em></strong><a href="u"><strong><em>dry</em></strong></a><strong><em> now</em></strong>',
  );
  expect(await page('\\s{\\W{u}{a \\c{b}} c}')).toContain(
    '<a href="u"><strong>a <code>b</code></strong></a><strong> c</strong>',
  );
});

test('\\R and \\L are links with their own text', async () => {
  expect(await page('\\R{a}{<go>} \\L{../x.txt}{file}\n\n\\C{a} A\n')).toContain(
    '<a href="Chapter1.html#C1">&lt;go&gt;</a> <a href="../x.txt">file</a>',
  );
});

test('the index says see and see also', async () => {
  const { files } = await render('html', '\\i{tea}\n\n\\see{chai} tea\n\n\\seealso{tea} water\n');
  expect(files['IndexPage.html'].toString()).toContain(
    'chai: <em>see</em> tea<br>\ntea: <a href="Contents.html#i0">Preamble</a>, <em>see also</em> water</p>',
  );
});

test('the language is declared, and html-lang outranks it', async () => {
  expect(await page('\\cfg{language}{de}\n\nx')).toContain('<html lang="de">');
  expect(
    await page('\\cfg{html-lang}{fr}\n\\cfg{language}{de}\n\\cfg{html-version}{xhtml1.0strict}\n\nx'),
  ).toContain('xhtml" lang="fr" xml:lang="fr">');
});

test('html-permalinks ends each heading with a link to itself', async () => {
  const html = await page('\\cfg{html-permalinks}{true}\n\\cfg{html-leaf-level}{0}\n\n\\C{a} A\n');
  expect(html).toMatch(/Chapter 1: A <a class="permalink" href="#C1"[^>]*>#<\/a><\/h2>/);
});

test('keep-options-whole stops options in code from wrapping', async () => {
  const html = await page('\\cfg{keep-options-whole}{true}\n\n\\c{boil \\-\\-keep-warm a-b -} -not-code');
  expect(html).toContain('<code>boil <span class="option">--keep-warm</span> a-b -</code> -not-code');
});

test('html-index-title titles the index page, which otherwise has no title', async () => {
  const indexPage = async (source) => (await render('html', source)).files['IndexPage.html'].toString();
  expect(await indexPage('\\i{lid}')).toContain('<title></title>');
  expect(await indexPage('\\cfg{html-index-title}{A & Z}\n\n\\i{lid}')).toContain('<title>A &amp; Z</title>');
});

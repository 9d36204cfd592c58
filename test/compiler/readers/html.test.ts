import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { imported } from './imported';

const body = async (html: string | Uint8Array) => (await imported({ 'a.html': html })).body;

test.each([
  ['<nav>Home</nav><script>x()</script><div class=toc><a href=#a>A</a></div><p>Text', 'Text'],
  [
    '<p>Banner</p><main><div class=contents>Long text, with <a href=//e.org>one</a></div></main>',
    'Long text, with \\W{https://e.org}{one}',
  ],
  ['<b> a <i>b</i></b><b>c</b><br><br>d&nbsp;e', '\\s{a \\e{b}c}\n\nd\\_e'],
  ['<b style="font-weight:normal"><p><span style="font-weight:700">a</span> b</p></b>', '\\s{a} b'],
  ['<pre>\na <b>b</b>\n\n <var>c</var>\n</pre>', '\\c a b\n\\e   b\n\\c\n\\c  c\n\\e  i'],
  ['<dl><dt>-a<dt>-b<dd>Both.</dl>', '\\dt -a\n\n\\dt -b\n\n\\dd Both.'],
  ['<table><tr><td><h2>One</h2><td>Text</table><h2>Two</h2>', '\\C{one} One\n\nText\n\n\\C{two} Two'],
  [
    '<table><caption>Table 4: Sizes</caption><tr><td rowspan=2>a<td>b<tr><td>c</table>',
    '\\table{\n\\tr a \\| b\n\\tr \\| c\n}\n\n\\caption{sizes} Sizes',
  ],
  ['<table><tr><td>a<td><ul><li>b</ul></table>', '\\table{\n\\tr\n\\cell{a}\n\\cell{\n\n\\b b\n\n}\n}'],
  ['<div class="admonition warning"><p class=admonition-title>Warning<p>Hot.</div>', '\\warning{Hot.}'],
  ['<p>A<sup><a href=#fn1 id=r>1</a></sup><ol><li id=fn1>Note. <a href=#r>↩</a></ol>', 'A\\footnote{Note.}'],
  ['<p>A<a href=#FOOT1 id=r>1</a><h5><a id=FOOT1 href=#r>(1)</a></h5><p>Note.', 'A\\footnote{Note.}'],
  ['<a href="javascript:x()">Run</a>', 'Run'],
  [
    '<p style="mso-list:l0 level1"><span style="mso-list:Ignore">1.</span>a<p style="mso-list:l0 level2"><span style="mso-list:Ignore">o</span>b<p style="mso-list:l0 level1"><span style="mso-list:Ignore">2.</span>c',
    '\\n a\n\n\\lcont{\n\n\\b b\n\n}\n\n\\n c',
  ],
])('%s', async (html, markup) => {
  expect(await body(html)).toBe(markup);
});

test.each([
  ['koi8-r', '<meta charset=KOI8-R>Чайник'],
  ['shift_jis', '<meta http-equiv=Content-Type content="text/html; charset=Shift_JIS">やかん'],
  ['windows-1252', '<meta charset=iso-8859-1>“Café”'],
  ['windows-1252', '<p>Café'],
  ['utf-16le', '\ufeff<p>Café'],
])('a page in %s is read in its charset: %s', async (charset, html) => {
  expect(await body(iconv.encode(html, charset))).toBe(html.replace(/.*>/, ''));
});

test('a folder is read in the order of its home page, whose lists give the depth', async () => {
  const { text, report } = await imported(
    {
      'index.html':
        '<title>Kettle</title><ul class=toc><li><a href=z.html>Z</a><ul><li><a href=b.html>B</a></ul></ul>',
      'a.html': '<h1>Unlisted</h1><p><a href="b.html#idm12">Section 7.1</a>',
      'b.html': '<h3 id=idm12>Lid<a href=#idm12>¶</a></h3><p>Text',
      'z.html': '<h2>Fill</h2><p>Text',
      'search.html': 'Search',
    },
    ['.'],
  );
  expect(text).toContain(
    '\\title Kettle\n\n\\C{z} Fill\n\nText\n\n\\H{b} Lid\n\nText\n\n\\C{a} Unlisted\n\n\\K{b}\n',
  );
  expect(report).toEqual([
    'search.html -> z.but:1: this file is left out: it only repeats or lists other pages',
  ]);
});

test('an anchor round a page, or at its end, stays with that page', async () => {
  const { text } = await imported(
    {
      '1.html': '<div id=whole><h1>One</h1><a id=end></a></div>',
      '2.html': '<h1>Two</h1><a href=1.html#whole>a</a> <a href=1.html#end>b</a>',
    },
    ['.'],
  );
  expect(text).toContain('\\C{whole} One\n\n\\C{two} Two\n\n\\R{whole}{a} \\R{whole}{b}');
});

test("a menu's groups are chapters, and a page that only redirects is none", async () => {
  const menu =
    '<nav><ul><li><a href=a.html>A</a><li><a href=#>More</a><ul><li><a href=b.html>B</a></ul></ul></nav>';
  const old = '<meta http-equiv=refresh content="0; url=a.html">Moved';
  const { body } = await imported(
    { 'index.html': menu, 'a.html': '<h1>A</h1>', 'b.html': '<h1>B</h1>', 'old.html': old },
    ['.'],
  );
  expect(body).toBe('\\C{a} A\n\n\\C{more} More\n\n\\H{b} B');
});

test('a page that is nested too deeply is refused', async () => {
  await expect(body('<div>'.repeat(100_000))).rejects.toThrow('nested too deeply');
});

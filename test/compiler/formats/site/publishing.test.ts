import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slugOf } from '../../../../main/compiler/formats/web/names';
import { places, render } from '../../../support/compile';
import { linkFaults } from '../../../support/web-pages';
import { renderShowcase } from '../showcase';

const pagesOf = (files: object) =>
  Object.keys(files).flatMap((name) => /^site\/(.*)\.html$/.exec(name)?.[1] ?? []);

test.each([
  [1, 'index panel care index-of-terms 404'],
  [2, 'index panel limits script care index-of-terms 404'],
  [9, 'index panel limits altitude script care index-of-terms 404'],
])('at leaf level %i, every link, footnote and font is there', async (level, pages) => {
  const { files, diagnostics } = await renderShowcase(
    'site',
    `\\cfg{site-leaf-level}{${level}}\n\\cfg{theme}{book}`,
  );
  expect(pagesOf(files).join(' ')).toBe(pages);
  expect([...linkFaults(files), ...diagnostics]).toEqual([]);
  expect(
    Object.values(files)
      .join()
      .match(/role="doc-footnote"/g),
  ).toHaveLength(4);
  for (const font of files['site/assets/theme.css'].toString().match(/fonts\/.*?woff2/g)!)
    expect(files[`site/assets/${font}`].subarray(0, 4).toString()).toBe('wOF2');
});

test('breadcrumbs name the pages above, and a page lists those below', async () => {
  const { files } = await renderShowcase('site', '\\cfg{site-leaf-level}{3}');
  const links = (page: string, part: RegExp) =>
    part.exec(files[`site/${page}.html`].toString())![0].match(/\w+(?=\.html)/g);
  expect(links('altitude', /class="breadcrumbs".*/)).toEqual(['index', 'panel', 'limits']);
  expect(links('panel', /class="overview"[^]*?<\/ol>/)).toEqual(['limits', 'script']);
});

test('a keyword in any script names its page, whatever comes before it', async () => {
  const keywords = [
    '安装',
    '配置',
    'чайник',
    'чаиник',
    'かき',
    'がき',
    'केतली',
    'إبريق',
    '第1章',
    '☕',
    'café',
  ];
  const source = (all: string[]) => all.map((keyword) => `\\C{${keyword}} Tea`).join('\n\n');
  const names = [...keywords.slice(0, -2), 'u2615', 'cafe'];
  expect(pagesOf((await render('site', source(keywords))).files).slice(1, -1)).toEqual(names);
  expect(pagesOf((await render('site', source(keywords.toReversed()))).files).slice(1, -1)).toEqual(
    names.toReversed(),
  );
  expect(pagesOf((await render('site', source(['café', 'cafe']))).files).slice(1, -1)).toEqual([
    'cafe-2',
    'cafe',
  ]);
});

test('any words make a name that is safe in a file name, an address and an attribute', () => {
  const isSafe = fc.property(fc.string({ unit: 'binary', maxLength: 200, size: 'max' }), (words) => {
    const name = slugOf(words);
    expect(name).toMatch(/^([a-z0-9_-]|[^\0-\xa0\s\p{C}])*$/u);
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(240);
  });
  fc.assert(isSafe, { seed: 1 });
});

test('redirects are followed through several renamings, and those that cannot work get warnings', async () => {
  const redirects = ['{a}{b}', '{b}{tea}', '{c}{te}', '{index}{tea}', '{x}{y}', '{y}{x}', '{Tea}{tea}'];
  const source = `${redirects.map((pair) => `\\cfg{site-redirect}${pair}\n`).join('')}\n\\C{tea} Tea`;
  const { files, diagnostics } = await render('site', source);
  expect(pagesOf(files)).toEqual(['index', 'tea', 'a', 'b', '404']);
  expect(files['site/a.html'].toString()).toContain('url=tea.html"');
  expect(places(diagnostics)).toEqual([
    'a.but:3:24 broken-link',
    'a.but:4:21 ignored-directive',
    'a.but:5:24 broken-link',
    'a.but:6:24 broken-link',
  ]);
});

test('a chapter called 404 keeps its address', async () => {
  expect((await render('site', '\\C{404} Tea')).files['site/404.html'].toString()).toContain(
    '<section id="404">',
  );
});

test('a base address gives a sitemap and canonical links, and each page describes itself', async () => {
  const { files } = await renderShowcase(
    'site',
    '\\cfg{site-base-url}{https://example.org/k&2}\n\n\\C{茶} Tea',
  );
  const base = 'https://example.org/k&amp;2/';
  expect(files['site/sitemap.xml'].toString().match(/(?<=<loc>).*(?=<\/loc>)/g)).toEqual(
    ['', 'panel.html', 'care.html', '%E8%8C%B6.html', 'index-of-terms.html'].map((page) => base + page),
  );
  const page = files['site/care.html'].toString();
  expect(page).toContain(`<link rel="canonical" href="${base}care.html">`);
  expect(page).toContain('<meta name="description" content="Wipe the lid, and read listing 1.1 again.">');
});

test.each([
  ['https://example.org/edit/doc', 'https://example.org/edit/doc/text/my%20tea.but'],
  ['https://example.org/?f=%f&l=%l', 'https://example.org/?f=text/my%20tea.but&amp;l=3'],
])('Edit this page fills in %s', async (template, href) => {
  const { files } = await render('site', {
    'text/my tea.but': `\\cfg{site-edit-url}{${template}}\n\n\\C{tea} Tea`,
  });
  expect(files['site/tea.html'].toString()).toContain(`class="edit" href="${href}"`);
});

test('a language is offered under its own name', async () => {
  const source = '\\cfg{site-translation}{en}{.}\n\\cfg{site-translation}{fr}{../fr}\n\n\\C{tea} Tea';
  expect((await render('site', source)).files['site/tea.html'].toString()).toContain(
    '<a href="../fr/index.html?section=tea"><span lang="fr">Français</span></a>',
  );
});

test.each(['site-pdf-url', 'site-edit-url', 'site-base-url', 'site-edition}{A'])(
  '%s takes no script',
  async (key) => {
    const { files, diagnostics } = await render('site', `\\cfg{${key}}{javascript:alert(1)}\n\n\\C{a} A`);
    expect(files['site/a.html'].toString()).not.toContain('javascript');
    expect(diagnostics.map(({ code }) => code)).toEqual(['bad-directive-value']);
  },
);

test('what a style sheet names is copied with it, and what cannot be gets a warning', async () => {
  const untouched =
    '/* url(no.png) */ a::after { content: "url(no.png)"; fill: url(#x) url(data:,) url(//example.org/a.png) }';
  const files = {
    'look/main.css': `@import "more/b.css";a{background:URL( '../art/thé 1.png' )}${untouched} i{src:url(gone.woff2) url(../key.pem)}`,
    'look/more/b.css':
      '@import url(../main.css); a { src: url(f.woff2?v=1#x); b: image-set("../../art/th%C3%A9%201.png" 1x) }',
    'look/more/f.woff2': 'font',
    'art/thé 1.png': 'picture',
    'key.pem': 'private',
  };
  const site = await render('site', '\\cfg{site-stylesheet}{look/main.css}', { files });
  const copies = Object.entries(site.files).filter(([name]) => name.includes('custom'));
  expect(
    Object.fromEntries(copies.map(([name, bytes]) => [name.slice('site/assets/'.length), bytes.toString()])),
  ).toEqual({
    'custom.css': `@import "custom/b.css";a{background:URL( 'custom/the-1.png' )}${untouched} i{src:url(gone.woff2) url(../key.pem)}`,
    'custom/b.css': '@import url(../custom.css); a { src: url(f.woff2?v=1#x); b: image-set("the-1.png" 1x) }',
    'custom/f.woff2': 'font',
    'custom/the-1.png': 'picture',
  });
  expect(site.diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/gone\.woff2.*no such file/),
    expect.stringMatching(/key\.pem.*not a picture/),
  ]);
});

test('a right-to-left site keeps its code left to right, and the index nests sub-entries', async () => {
  const { files } = await render(
    'site',
    '\\cfg{language}{he}\n\n\\C{a} A\n\n\\c{x} \\I{lid\\|opening}\n\n\\c y',
  );
  expect(files['site/a.html'].toString()).toMatch(
    /<html lang="he" dir="rtl"[^]*<code dir="ltr">x[^]*<pre dir="ltr">/,
  );
  expect(files['site/index-of-terms.html'].toString()).toMatch(/<li>lid\n<ul>\n<li>opening, <a/);
});

test('a style sheet in UTF-16 is read too', async () => {
  const files = { 'a.css': Buffer.from('\ufeffa { b: url(é.png) }', 'utf16le'), 'é.png': 'picture' };
  const site = await render('site', '\\cfg{site-stylesheet}{a.css}', { files });
  expect(site.files['site/assets/custom.css'].toString()).toBe('\ufeffa { b: url(custom/e.png) }');
});

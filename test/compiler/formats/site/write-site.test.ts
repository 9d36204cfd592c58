import { expect, test } from 'vitest';
import { places, render } from '../../../support/compile';
import { generateDocument } from '../../../support/generate-document';
import { renderSample } from '../../../support/sample-manual';
import { linkFaults } from '../../../support/web-pages';

test('the site starts at index.html, and has a page for each chapter', async () => {
  const { files, diagnostics } = await renderSample('site', '\\cfg{site-folder}{out/}');
  const pages = ['index', 'filling', 'schedule', 'reading', 'index-of-terms', '404'].map(
    (name) => `${name}.html`,
  );
  const assets = ['site.js', 'site.css', 'theme.css', 'addresses.js', 'search-data.js'];
  const others = [...assets.map((name) => `assets/${name}`), 'pictures/kettle.png'];
  expect(Object.keys(files)).toEqual([...pages, ...others].map((name) => `out/${name}`));
  expect(linkFaults(files)).toEqual(['out/schedule.html: examples/morning.txt']);
  expect(diagnostics).toEqual([]);
});

test('every link in a generated document leads somewhere', async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const { files } = await render('site', generateDocument(seed));
    expect(
      linkFaults(files).filter((fault) => /\.html#|: (#|two of)/.test(fault)),
      `seed ${seed}`,
    ).toEqual([]);
  }
});

test('an empty document is one page', async () => {
  const { files, text } = await render('site', '');
  expect(text).toContain('<title>Contents</title>');
  expect(linkFaults(files)).toEqual([]);
});

test('a page stops growing with the number of chapters, and the opening page lists them all', async () => {
  const source = Array.from({ length: 400 }, (_, at) => `\\C{c${at}} Tea`).join('\n\n');
  const { files, text } = await render('site', source);
  expect(files['site/c200.html'].toString().match(/<li><a href="c/g)).toHaveLength(201);
  expect(text).toContain('href="c399.html"');
});

test('addresses do not change when a chapter is added before them', async () => {
  const source = '\\C{tea} Tea\n\n\\H{green} Green';
  for (const before of ['', '\\U Tea\n\n\\C{water} Green\n\n']) {
    expect((await render('site', before + source)).files['site/tea.html'].toString()).toContain(
      '<section id="green">',
    );
  }
});

test('the index files accents and options under their letters, and lists a section once', async () => {
  const { files } = await render(
    'site',
    '\\C{a} A\n\n\\i{zinc} \\i{étain} \\i{-boil} \\i{1st} \\i{чай} \\i{zinc}',
  );
  const [, index] = files['site/index-of-terms.html'].toString().split(/<p class="letters">.*|<\/main>/);
  expect(index.replace(/<.*?>/g, '').trim().split(/\n+/).join(' / ')).toBe(
    '0–9 / 1st, 1 / B / -boil, 1 / E / étain, 1 / Z / zinc, 1 / Ч / чай, 1',
  );
});

test('labels can be replaced, and an unknown one gets a warning', async () => {
  const { text, diagnostics } = await render(
    'site',
    '\\cfg{site-label}{search}{Suchen}\n\n\\cfg{site-label}{find}{x}',
  );
  expect(text).toContain('placeholder="Suchen"');
  expect(diagnostics.map(({ code }) => code)).toEqual(['bad-directive-value']);
});

test('a style sheet of one’s own follows the site’s, and a missing one is an error', async () => {
  const source = '\\cfg{site-stylesheet}{look.css}';
  const { text, files } = await render('site', source, { files: { 'look.css': 'a {}' } });
  expect(text).toMatch(/site\.css[^]*custom\.css/);
  expect(files['site/assets/custom.css'].toString()).toBe('a {}');
  expect(places((await render('site', source)).diagnostics)).toEqual(['a.but:1:1 unreadable-file']);
});

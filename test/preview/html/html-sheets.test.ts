import { expect, test } from 'vitest';
import { BULK, EXTRAS, KETTLE, linksOf, markupOf, png, preview } from '../support';

test('references lead to sections, list items and bibliography entries', async () => {
  const view = preview('html', KETTLE);
  const targets = linksOf(await view.sheet()).map(async ([text, address]) => [
    text,
    (await view.sourceAt(await view.follow(address)))!.split(' ')[0],
  ]);
  expect(await Promise.all(targets)).toEqual([
    ['chapter 1', '\\C{fill}'],
    ['section 1.1', '\\H{lid}'],
    ['[1]', '\\B{book}'],
    ['1', '\\n{step}'],
  ]);
});

test('the first sheet of a long document lists its chapters', async () => {
  const view = preview('html', BULK + KETTLE);
  const [, address] = linksOf(await view.sheet()).find(([text]) => text === 'Thanks')!;
  expect((await view.follow(address)).title).toBe('Thanks');
});

test('raw HTML from directives is left out', async () => {
  const raw = ['head-end', 'body-start', 'body-end', 'address-start', 'address-end'].map(
    (key) => `\\cfg{html-${key}}{<script src="stranger.js"></script>}\n\n`,
  );
  expect(markupOf(await preview('html', raw.join('') + KETTLE).sheet())).not.toContain('stranger');
});

test('a web link cannot pass for a link within the document', async () => {
  expect(linksOf(await preview('html', '\\W{#%top}{Here}').sheet())).toEqual([]);
});

test('a picture is sent once, apart from the markup, which has no address to fetch', async () => {
  const bytes = png(4, 3);
  const view = preview('html', EXTRAS, { files: { 'lid.png': bytes } });
  const sheet = await view.sheet();
  const { key } = sheet.pictures[0]!;
  expect(sheet.pictures).toEqual([{ key, mediaType: 'image/png', bytes }]);
  expect(markupOf(sheet)).toContain(
    `<img class="picture" data-picture="${key}" alt="The lid" width="4" height="3"`,
  );
  expect((await view.sheet(key)).pictures).toEqual([{ key, mediaType: 'image/png' }]);
});

test("a sheet has the document's language", async () => {
  expect((await preview('html', '\\cfg{language}{de}\n\nHallo.').sheet()).language).toBe('de');
});

test.each([
  ['Tea\\footnote{Gr‸een} is hot.', '\\footnote{Green} is hot.'],
  ['Tea\\footnote{Green} is ‸hot.', 'Tea\\footnote{Green} is hot.'],
])('the cursor in %s shows the footnote only while it is in it', async (source, shown) => {
  const view = preview('html', source);
  expect(await view.sourceAt(await view.sheet())).toBe(shown);
});

test('code is coloured for both of the pane’s themes', async () => {
  expect(markupOf(await preview('html', '\\listing{python}\n\\c pass').sheet())).toMatch(
    /style="--light:#\w{6};--dark:#\w{6}">pass</,
  );
});

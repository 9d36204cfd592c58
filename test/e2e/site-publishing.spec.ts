// An exported site's themes, addresses and printing.
import { execFileSync } from 'node:child_process';
import { expect, type Page } from '@playwright/test';
import { accessibilityFaults, addressOf, buildSites, PHONE, serve, test } from './site-fixture';

const THEMES = ['classic', 'modern', 'book'];
const row = (cells: string[]) => `\\tr ${cells.join(' \\| ')}`;
const ROWS = Array.from({ length: 90 }, (_, at) => row([`row${at}x`, 'cups']));
const WIDE = Array.from({ length: 12 }, (_, at) => `Temperature${at}x`);
const TALL = '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="3000"><path fill="#f00" d="M0 0h300v3000H0z"/></svg>';
const MORE = String.raw`\cfg{draft}{true}
\cfg{site-redirect}{lid}{panel}
\cfg{site-redirect}{bounds}{limits}
\cfg{site-pdf-url}{kettle.pdf}
\cfg{site-edit-url}{https://example.org/edit}
\cfg{site-edition}{Full}{.}
\cfg{site-edition}{Short}{../short}

\C{烧水} 烧水

\H{冷水} 冷水

\C{long} Long

\table{
\th Count \| Unit

${ROWS.join('\n\n')}
}

\table{
${row(WIDE)}
}

\image{tall.svg}{A red pole}
`;
const SHORT = '\\C{panel} The panel\n\n\\H{limits} Limits\n\n\\C{care} Care';

let folder: string;
let root: string;
const open = (page: Page, address: string) => page.goto(`${root}/${address}`, { waitUntil: 'commit' });

test.beforeAll(async () => {
  const sources = ['showcase.but', 'more.but'];
  folder = buildSites(
    'showcase',
    { 'more.but': MORE, 'short.but': SHORT, 'tall.svg': TALL },
    ...THEMES.map((theme) => [`--site=${theme}`, `-Ctheme:${theme}`, ...sources]),
    ['--site=split', '-Csite-leaf-level:2', '-Caccent:#ffd400', '-Clanguage:ar', '-Csite-base-url:https\\://example.org/split', ...sources],
    ['--site=short', 'short.but'],
  );
  root = await addressOf(folder);
});

for (const site of [...THEMES, 'split']) {
  test(`axe finds no faults in the ${site} site, light or dark`, async ({ page }) => {
    for (const [colorScheme, name] of [
      ['light', 'index'],
      ['light', 'panel'],
      ['dark', 'index'],
      ['dark', 'panel'],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await page.goto(`${root}/${site}/${name}.html`);
      await page.locator('summary').click();
      expect(await accessibilityFaults(page), `${colorScheme} ${name}`).toEqual([]);
    }
  });
}

test('a theme’s fonts come with the site', async ({ page }) => {
  await page.goto(`${root}/book/panel.html`);
  const loaded = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({ status }) => status === 'loaded').map(({ family }) => family),
  );
  expect(loaded.join()).toMatch(/Source Serif 4.*Source Code Pro/);
});

test('a footnote and its mark lead to each other', async ({ page }) => {
  await page.goto(`${root}/modern/panel.html`);
  await page.locator('[role=doc-noteref]').first().click();
  await expect(page.locator(':target')).toContainText('Never boil it dry');
  await page.locator(':target [role=doc-backlink]').click();
  await expect(page.getByText('Boil now')).toBeInViewport();
});

for (const [what, asked, reached] of [
  ['a topic’s name', 'classic/index.html?topic=IDH_SCRIPT', 'classic/panel.html#script'],
  ['a topic’s number', 'split/index.html?topic=1001', 'split/limits.html'],
  ['a renamed page', 'classic/lid.html', 'classic/panel.html'],
  ['a renamed section of a renamed page', 'classic/lid.html#bounds', 'classic/panel.html#limits'],
  ['a section that has moved to another page', 'split/panel.html#altitude', 'split/limits.html#altitude'],
  ['a keyword in Chinese', 'split/烧水.html#冷水', 'split/冷水.html'],
]) {
  test(`${what} leads to the section`, async ({ page }) => {
    // The page may leave before the browser reports it.
    await open(page, asked).catch((error) => expect(error.message).toMatch(/interrupted|abort/i));
    await expect(page).toHaveURL(encodeURI(`${decodeURI(root)}/${reached}`));
  });
}

test('another edition opens at the section being read, or the nearest above it', async ({ page }) => {
  await page.goto(`${root}/classic/panel.html#altitude`);
  await expect(page.locator('#Outline [aria-current]')).toContainText('At altitude');
  await page.locator('summary').click();
  await page.getByRole('link', { name: 'Short' }).click();
  await expect(page).toHaveURL(/short\/panel\.html#limits$/);
});

test('a server shows the page for missing addresses at any depth, and it finds a section by name', async ({ page }) => {
  const server = await serve(folder);
  await page.goto(`${server}/split/no/such/page.html`);
  await page.getByRole('main').getByRole('link', { name: 'Care' }).click();
  await expect(page).toHaveURL(`${server}/split/care.html`);
  await page.evaluate(() => setTimeout(() => location.assign('altitude.html')));
  await expect(page).toHaveURL(`${server}/split/limits.html#altitude`);
});

test('printing a scrolled page loses no row or column, keeps a picture whole and marks each sheet', async ({ page }) => {
  await page.goto(`${root}/modern/long.html`);
  await page.getByRole('cell', { name: 'row50x' }).scrollIntoViewIfNeeded();
  const input = await page.pdf({ format: 'A4', margin: { top: '2cm', bottom: '2cm', left: '2cm', right: '2cm' } });
  const sheets = execFileSync('pdftotext', ['-raw', '-', '-'], { input }).toString().split('\f').slice(0, -1);
  const text = sheets.join('').replace(/\s/g, '');
  for (const word of [...ROWS.map((_, at) => `row${at}x`), ...WIDE]) expect(text).toContain(word);
  for (const sheet of sheets) {
    expect(sheet.replace(/\s/g, '')).toContain('DRAFT');
    if (/row\d/.test(sheet)) expect(sheet).toMatch(/Count Unit\nrow\d/);
  }
  const pixels = execFileSync('pdftoppm', ['-r', '20', '-'], { input }).toString('latin1');
  expect(pixels.split('P6\n').filter((sheet) => sheet.includes('\xff\0\0\xff\0\0'))).toHaveLength(1);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('no theme is wider than the screen, in either direction', async ({ page }) => {
    for (const address of ['modern/index.html', 'modern/panel.html', 'book/long.html', 'split/script.html']) {
      await page.goto(`${root}/${address}`);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width, address).toBeLessThanOrEqual(PHONE.viewport.width);
    }
  });
});

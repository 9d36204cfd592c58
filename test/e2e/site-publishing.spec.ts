// An exported site's themes, addresses and printing.
import { expect, type Page } from '@playwright/test';
import { accessibilityFaults, addressOf, chooseScheme, PHONE, serve, test } from './support/site';
import { A4, buildShowcase, expectPrintedWhole, FORWARDED, SITES } from './support/site-showcase';

let folder: string;
let root: string;
const open = (page: Page, address: string) => page.goto(`${root}/${address}`, { waitUntil: 'commit' });

test.beforeAll(async () => {
  folder = buildShowcase();
  root = await addressOf(folder);
});

for (const site of SITES) {
  test(`axe finds no faults in the ${site} site, light or dark`, async ({ page }) => {
    for (const name of ['index', 'panel']) {
      await page.goto(`${root}/${site}/${name}.html`);
      await page.locator('summary').click();
      for (const scheme of ['light', 'dark'] as const) {
        await chooseScheme(page, scheme);
        expect(await accessibilityFaults(page), `${scheme} ${name}`).toEqual([]);
      }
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

for (const [what, asked, reached] of FORWARDED) {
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

test('a server shows the page for missing addresses at any depth, and it finds a section by name', async ({
  page,
}) => {
  const server = await serve(folder);
  await page.goto(`${server}/split/no/such/page.html`);
  await page.getByRole('main').getByRole('link', { name: 'Care' }).click();
  await expect(page).toHaveURL(`${server}/split/care.html`);
  await page.evaluate(() => setTimeout(() => location.assign('altitude.html')));
  await expect(page).toHaveURL(`${server}/split/limits.html#altitude`);
});

test('printing a scrolled page loses no row or column, keeps a picture whole and marks each sheet', async ({
  page,
}) => {
  await page.goto(`${root}/modern/long.html`);
  await page.getByRole('cell', { name: 'row50x' }).scrollIntoViewIfNeeded();
  expectPrintedWhole(await page.pdf(A4));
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

// The exported site's search, opened from its folder in Debian's Chromium with no network.
import { pathToFileURL } from 'node:url';
import { expect, type Page, type Route, test } from '@playwright/test';
import { buildSearchSite, foundInView, MARKUP } from './site-search-support';
import { CHROMIUM } from './support/chromium';
import { accessibilityFaults, chooseScheme } from './support/site';

let folder: string;
const open = (page: Page, address = 'index.html') => page.goto(`${pathToFileURL(folder)}/site/${address}`);
const results = (page: Page) => page.getByRole('option');
const selected = (page: Page) => page.getByRole('option', { selected: true });

async function search(page: Page, words: string) {
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox').fill(words);
}

test.use({ launchOptions: { executablePath: CHROMIUM }, offline: true });

test.beforeAll(() => {
  folder = buildSearchSite();
});

let errors: string[];
test.beforeEach(({ page }) => {
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
});
test.afterEach(() => expect(errors).toEqual([]));

test('search works from the keyboard alone, and Back returns to its results', async ({ page }) => {
  await open(page);
  await page.keyboard.press('/');
  await page.keyboard.type('limesc');
  await expect(results(page)).toHaveText([/Removing limescale/, /Trap.*less limescale/]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/care\.html#trap$/);
  await expect.poll(() => foundInView(page)).toEqual(['limesc']);

  await page.goBack();
  await expect(page.getByRole('combobox')).toHaveValue('limesc');
  await expect(selected(page)).toContainText('Trap');
  await page.keyboard.press('Escape');
  await page.reload();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('Back returns to the results from a result on the same page, even the same one', async ({ page }) => {
  await open(page, 'care.html?found=limescale#scale');
  await search(page, 'limescale');
  for (const position of [0, 1]) {
    await results(page).nth(position).click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect.poll(() => foundInView(page)).toEqual(['limescale']);
    await page.goBack();
    await expect(results(page).nth(position)).toHaveAttribute('aria-selected', 'true');
    await expect(page.getByRole('dialog')).toBeVisible();
  }
});

test('a result opens at its match: far down, in a wide listing, or in a footnote', async ({ page }) => {
  for (const query of ['white vinegar', '--dry', 'citric']) {
    await open(page);
    await search(page, query);
    await results(page).first().click();
    await expect.poll(async () => (await foundInView(page)).join(' ')).toBe(query);
  }
});

test('every result can be reached, by keys and by scrolling', async ({ page }) => {
  await open(page);
  await search(page, 'beaker');
  await expect(page.getByRole('status')).toHaveText('Results: 70');
  for (let presses = 0; presses < 14; presses++) await page.keyboard.press('PageDown');
  await expect(selected(page)).toContainText('Size 69');
  await expect(selected(page)).toBeInViewport();

  await page.getByRole('combobox').fill('beakers');
  const scrollToEnd = () =>
    page
      .getByRole('listbox')
      .evaluate((list) => (list.scrollTo(0, list.scrollHeight), list.childElementCount));
  await expect.poll(scrollToEnd, { intervals: [20] }).toBe(70);
});

test('loading and failure are shown, and a failed load is tried again', async ({ page }) => {
  const held: Route[] = [];
  await page.route('**/search-data.js', (route) => void held.push(route));
  await open(page);
  await search(page, 'trapdoor');
  await expect(page.getByRole('status')).toHaveText(/Loading/);
  await expect.poll(() => held.length).toBe(1);
  await held[0].abort();
  await expect(page.getByRole('status')).toHaveText(/could not be loaded/);

  await page.getByRole('button', { name: 'Try again' }).click();
  // Enter is kept until there is a result to open.
  await page.keyboard.press('Enter');
  await expect.poll(() => held.length).toBe(2);
  await held[1].continue();
  await expect(page).toHaveURL(/#trap$/);
});

test('text stays text in results, and search says when it finds nothing', async ({ page }) => {
  await open(page);
  await page.keyboard.press('Control+k');
  await page.keyboard.type('onerror');
  await expect(results(page).locator('strong')).toContainText(MARKUP);
  await expect(page.locator('img')).toHaveCount(0);
  await page.getByRole('combobox').fill('zzzz');
  await expect(page.getByRole('status')).toHaveText('Nothing found');
});

test('axe finds no faults in the results, light or dark', async ({ page }) => {
  await open(page);
  await search(page, 'beaker');
  await expect(results(page).first()).toBeVisible();
  for (const scheme of ['dark', 'light']) {
    await chooseScheme(page, scheme);
    expect(await accessibilityFaults(page)).toEqual([]);
  }
});

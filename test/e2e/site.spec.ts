// Reading an exported site.
import { expect, type Page } from '@playwright/test';
import { accessibilityFaults, addressOf, buildSites, chooseScheme, PHONE, test } from './support/site';

const MARKUP = '</script><img src=x onerror="document.title=1"> &amp;';
const ROWS = Array.from({ length: 60 }, (_, at) => `\\tr ${at} \\| ${at === 30 ? '\\i{urns}' : 'cups'}`);
const MORE = String.raw`\C{more} More

\H{markup} Trap ${MARKUP}

Trapdoor \i{${MARKUP}}

\H{chinese} 烧水

请先加入冷水再打开电源。

\H{long} A long table

\table{
\th Count \| Unit

${ROWS.join('\n\n')}
}
`;

let root: string;
const open = (page: Page, address: string) => page.goto(`${root}/site/${address}`);
const background = (page: Page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test.beforeAll(async () => {
  root = await addressOf(
    buildSites('kettle', { 'more.but': MORE }, ['--site=site', 'kettle.but', 'more.but']),
  );
});

test('the opening page leads to a chapter, which shows its picture', async ({ page }) => {
  await open(page, 'index.html');
  await page.getByRole('main').getByRole('link', { name: '1 Filling the kettle' }).click();
  await expect(page).toHaveTitle('Filling the kettle · The Kettle Handbook');
  await expect(page.getByRole('img', { name: 'A blue kettle' })).toHaveJSProperty('naturalWidth', 560);
});

test('"On this page" marks the current section, and unfolds it', async ({ page }) => {
  await open(page, 'filling.html');
  const outline = page.getByRole('navigation', { name: 'On this page' });
  await expect(outline.getByText('In a café')).toBeHidden();
  await outline.getByRole('link', { name: 'Step by step' }).click();
  await expect(outline.locator('[aria-current=location]')).toHaveText('1.2 Step by step');
  await expect(outline.getByText('In a café')).toBeVisible();
});

test('a reference leads to its section on another page', async ({ page }) => {
  await open(page, 'filling.html');
  await page.getByRole('note').getByRole('link', { name: 'section 2.2' }).click();
  await expect(page.getByRole('heading', { name: 'Removing limescale' })).toBeInViewport();
});

test('the link beside a heading gives its address', async ({ page }) => {
  await open(page, 'schedule.html');
  await page.getByRole('link', { name: 'Link to this section: 2.1 Options' }).click();
  await expect(page).toHaveURL(/schedule\.html#options$/);
});

test('the pager leads to the next chapter', async ({ page }) => {
  await open(page, 'schedule.html');
  await page.getByRole('link', { name: 'Next Further reading' }).click();
  await expect(page).toHaveURL(/reading\.html$/);
});

test('the index leads through "see" to the very place of a term', async ({ page }) => {
  await open(page, 'index-of-terms.html');
  await page.getByRole('listitem').filter({ hasText: 'fur, see' }).getByRole('link').click();
  await page.locator(':target').getByRole('link', { name: '1', exact: true }).click();
  await expect(page.getByRole('note').locator(':target')).toBeAttached();
});

test('text stays text in the pages', async ({ page }) => {
  await open(page, 'more.html');
  await expect(page.getByRole('heading', { name: MARKUP })).toBeVisible();
  await expect(page.locator('img')).toHaveCount(0);
});

test('the theme follows the system until the reader chooses, and is then remembered', async ({ page }) => {
  await open(page, 'index.html');
  const light = await background(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => background(page)).not.toBe(light);
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click();
  await open(page, 'filling.html');
  expect(await background(page)).toBe(light);
});

test('the header of a long table stays in view', async ({ page }) => {
  await open(page, 'more.html');
  await page.getByRole('cell', { name: '59' }).scrollIntoViewIfNeeded();
  await expect(page.getByRole('columnheader', { name: 'Count' })).toBeInViewport();
});

test('an index link to a term in a table lands below the table’s header', async ({ page }) => {
  await open(page, 'index-of-terms.html');
  await page.getByRole('listitem').filter({ hasText: 'urns' }).getByRole('link').click();
  await page.waitForURL(/more\.html#term-urns$/);
  const header = (await page.getByRole('columnheader', { name: 'Unit' }).boundingBox())!;
  const cell = (await page.getByRole('cell', { name: 'urns' }).boundingBox())!;
  expect(cell.y - (header.y + header.height)).toBeGreaterThanOrEqual(0);
  expect(cell.y).toBeLessThan(250);
});

test('a selection holds neither Copy nor the sign beside a heading', async ({ page }) => {
  await open(page, 'schedule.html');
  const selected = await page.getByRole('main').evaluate((main) => {
    getSelection()!.selectAllChildren(main);
    return getSelection()!.toString();
  });
  expect(selected).toContain('at 06:30 boil');
  expect(selected).not.toMatch(/Copy|#$/m);
});

test('code can be copied', async ({ page }) => {
  await open(page, 'schedule.html');
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('combobox')).toHaveValue(/^at 06:30 boil.*keep-warm$/);
});

test('the first key press offers to skip to the text', async ({ page }) => {
  await open(page, 'filling.html');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the text' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no faults in the ${colorScheme} theme`, async ({ page }) => {
    for (const address of ['index.html', 'index-of-terms.html', 'filling.html']) {
      await open(page, address);
      await chooseScheme(page, colorScheme);
      expect(await accessibilityFaults(page)).toEqual([]);
    }
  });
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a link to a section lands on its heading, on a page with a wide table', async ({ page }) => {
    await open(page, 'filling.html#sizes');
    await expect.poll(async () => (await page.locator('#sizes').boundingBox())!.y).toBeLessThan(140);
  });

  test('the Copy button shows, clear of the code', async ({ page }) => {
    await open(page, 'schedule.html');
    const button = page.getByRole('button', { name: 'Copy' });
    await expect(button).toHaveCSS('opacity', '1');
    const { y, height } = (await button.boundingBox())!;
    expect(y + height).toBeLessThanOrEqual((await page.locator('pre code').boundingBox())!.y);
  });

  test('nothing is wider than the screen', async ({ page }) => {
    await open(page, 'filling.html');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  });

  test('axe finds no faults', async ({ page }) => {
    await open(page, 'filling.html');
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('the contents open from a button, and close on a choice', async ({ page }) => {
    await open(page, 'filling.html');
    const sidebar = page.getByRole('navigation', { name: 'Contents' });
    await expect(sidebar).toBeHidden();
    await page.getByRole('button', { name: 'Contents' }).click();
    await sidebar.getByText('Schedules').click();
    await expect(page).toHaveURL(/schedule\.html$/);
    await expect(sidebar).toBeHidden();
  });

  test('"On this page" opens from a button, and closes on a choice', async ({ page }) => {
    await open(page, 'filling.html');
    const link = page
      .getByRole('navigation', { name: 'On this page' })
      .getByRole('link', { name: 'Step by step' });
    await page.getByRole('button', { name: 'On this page' }).click();
    await link.click();
    await expect(link).toBeHidden();
    await expect(page.getByRole('heading', { name: 'Step by step' })).toBeInViewport();
  });
});

test.describe('without scripts', () => {
  test.use({ ...PHONE, javaScriptEnabled: false });

  test('the text and the contents still work', async ({ page }) => {
    await open(page, 'index.html');
    await expect(page.getByRole('button')).toHaveCount(0);
    await page.getByRole('navigation', { name: 'Contents' }).getByText('Schedules').click();
    await expect(page.getByRole('heading', { name: 'Options' })).toBeVisible();
  });
});

import { chromium } from '@playwright/test';
import { seriousViolations } from './support/axe';
import { CHROMIUM } from './support/chromium';
import { lineOf, MANUAL, previewOf } from './support/preview';
import { expect, test } from './support/test';

test.skip(Boolean(process.env.PLAICE_IN_CHROMIUM), 'Only Electron can load the site’s scheme.');

test('the Site tab shows the real pages, follows the cursor, and is live in a browser', async ({
  launch,
}) => {
  const app = await launch({ files: MANUAL });
  const { pane, show, press, expectCursor } = previewOf(app);
  const site = pane.frameLocator('iframe.preview-page');
  await show('Site');
  await expect(site.getByRole('heading', { name: 'The Kettle' })).toBeVisible();
  await app.type(' Snap <script>it</script>', 'ControlOrMeta+End');
  await expect(site.getByText('Close the lid. Snap <script>it</script>')).toBeInViewport();
  expect(await seriousViolations(app)).toEqual([]);

  await site.getByText('Paragraph A88').click();
  await expectCursor('a.but', `${lineOf('a.but', 'A88')}, Col 1`);

  // The page cannot reach the window, and runs no script but Plaice's own.
  const powers = await site.locator('body').evaluate((body) => {
    body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    return { ran: 'ran' in window, bridge: 'plaice' in window, parent: window.frameElement !== null };
  });
  expect(powers).toEqual({ ran: false, bridge: false, parent: false });
  await expect.poll(() => app.main.errors).toEqual([expect.stringContaining('inline script')]);
  app.main.takeErrors();

  await site.getByRole('button', { name: 'Search' }).click();
  await site.getByRole('combobox').fill('vinegar');
  await site.getByRole('option').click();
  await expect(site.getByRole('heading', { name: 'Limescale' })).toBeInViewport();
  await site.getByRole('link', { name: /Previous/ }).click();
  await site.getByRole('link', { name: 'the tea page' }).click();
  await expect.poll(() => app.opened()).toEqual(['https://example.org/tea']);

  await press('Open in Browser');
  await expect.poll(async () => (await app.opened())[1]).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/fill\.html/);
  await show('Text');
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  try {
    const page = await browser.newPage();
    await page.goto((await app.opened())[1]);
    await app.type(' Unsaved.', 'ControlOrMeta+End');
    await expect(page.getByText('Unsaved.')).toBeAttached();
  } finally {
    await browser.close();
  }
});

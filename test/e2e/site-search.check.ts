// The site's search in Debian's Firefox, from a folder, where each page has an origin of its own.
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { buildSearchSite, foundInView } from './site-search-support';

test('in Firefox a result opens at its match, and Back returns to the results', async () => {
  const { launch } = await import('puppeteer-core');
  const browser = await launch({ browser: 'firefox', executablePath: '/usr/bin/firefox-esr' });
  try {
    const page = await browser.newPage();
    const selected = () =>
      page.$eval('dialog[open] [aria-selected]', ({ textContent }) => textContent).catch(() => '');
    await page.goto(`${pathToFileURL(buildSearchSite())}/site/index.html`);
    await page.keyboard.press('/');
    await page.keyboard.type('white vinegra');
    await expect.poll(selected).toContain('Removing limescale');
    await page.keyboard.press('Enter');
    await expect.poll(() => foundInView(page)).toEqual(['white', 'vinegar']);
    await page.evaluate(() => void setTimeout(() => history.back()));
    await expect.poll(selected).toContain('Removing limescale');
  } finally {
    await browser.close();
  }
});

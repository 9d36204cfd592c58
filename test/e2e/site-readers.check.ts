// Exported sites in Debian's Firefox, which Puppeteer can drive and Playwright cannot, and a CHM file in chmls.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import type { Browser, Page } from 'puppeteer-core';
import { accessibilityFaults, buildSites, chooseScheme, serve } from './support/site';
import { A4, buildShowcase, expectPrintedWhole, FORWARDED, SITES } from './support/site-showcase';

let folder: string;
let browser: Browser;
let page: Page;

test.beforeAll(async () => {
  const { launch } = await import('puppeteer-core');
  folder = buildShowcase();
  browser = await launch({ browser: 'firefox', executablePath: '/usr/bin/firefox-esr' });
});
test.afterAll(() => browser.close());

test.beforeEach(async () => {
  page = await browser.newPage();
  await page.setViewport({ width: 1400, height: 800 });
});
test.afterEach(() => page.close());

/** Empty while one page gives way to another. */
const address = () => page.evaluate(() => decodeURI(location.href)).catch(() => '');

for (const place of ['folder', 'server']) {
  test.describe(`in Firefox, from a ${place}`, () => {
    let root: string;
    test.beforeAll(async () => {
      root = place === 'server' ? await serve(folder) : pathToFileURL(folder).href;
    });

    for (const site of SITES) {
      test(`axe finds no faults in the ${site} site`, async () => {
        await page.goto(`${root}/${site}/panel.html`);
        for (const scheme of ['dark', 'light']) {
          await chooseScheme(page, scheme);
          expect(await accessibilityFaults(page), scheme).toEqual([]);
        }
      });
    }

    for (const [what, asked, reached] of FORWARDED) {
      test(`${what} leads to the section`, async () => {
        await page.goto(`${root}/classic/care.html`);
        await page.evaluate((href) => void setTimeout(() => location.assign(href)), `${root}/${asked}`);
        await expect.poll(address).toBe(`${decodeURI(root)}/${reached}`);
      });
    }

    test('the fonts load, and a selection holds only the text', async () => {
      await page.goto(`${root}/modern/panel.html`);
      const { fonts, selected } = await page.evaluate(async () => {
        getSelection()!.selectAllChildren(document.querySelector('main')!);
        const loaded = [...(await document.fonts.ready)].filter(({ status }) => status === 'loaded');
        return { fonts: loaded.map(({ family }) => family).join(), selected: getSelection()!.toString() };
      });
      expect(fonts).toContain('Source Sans 3');
      expect(selected).toContain('def morning');
      expect(selected).not.toMatch(/Copy|#$/m);
    });

    test('search finds a section', async () => {
      await page.goto(`${root}/modern/index.html`);
      await page.click('#SearchButton');
      await page.keyboard.type('altitude');
      await expect
        .poll(() => page.$eval('#Search', (dialog) => dialog.textContent))
        .toContain('boils sooner');
    });

    test('no theme is wider than a phone', async () => {
      await page.setViewport({ width: 360, height: 700 });
      for (const site of SITES) {
        await page.goto(`${root}/${site}/long.html`);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), site).toBeLessThanOrEqual(
          360,
        );
      }
    });

    test('printing a scrolled page loses nothing', async () => {
      // Firefox prints the other themes' variable fonts as outlines, which pdftotext cannot read.
      await page.goto(`${root}/classic/long.html`);
      await page.evaluate(() => scrollTo(0, 2000));
      expectPrintedWhole(await page.pdf(A4));
    });
  });
}

test('chmls reads the context map of a CHM file', () => {
  const cwd = buildSites('showcase', {}, ['--chm=help.chm', 'showcase.but']);
  execFileSync('chmls', ['extractalias', 'help.chm', 'help', 'TOPIC_'], { cwd, stdio: 'ignore' });
  expect(readFileSync(join(cwd, 'help.ali'), 'utf8').trim()).toBe('TOPIC_1001=Section1.1.html');
});

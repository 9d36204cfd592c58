// Exported sites, and a browser to read them. `npm run check:site` has them served.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect } from '@playwright/test';
import axe from 'axe-core';
import { type Files, filesIn, scratchFolder } from '../../support/scratch';
import { CHROMIUM } from './chromium';

const IS_SERVED = process.env.PLAICE_SITE_FROM === 'server';

const ROOT = join(__dirname, '../../..');
const MEDIA_TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

/** A folder with one of test/cases and `more`, in which the command has been run with each list of arguments. */
export function buildSites(name: string, more: Files, ...runs: string[][]): string {
  const cwd = scratchFolder({ ...filesIn(join(ROOT, 'test/cases', name)), ...more });
  for (const args of runs) execFileSync(process.execPath, [join(ROOT, 'dist/plaice.js'), ...args], { cwd });
  return cwd;
}

/** Serves a folder on loopback as a static host does: each site's 404.html stands for what it lacks. */
export async function serve(folder: string) {
  const server = createServer(({ url = '' }, response) => {
    const path = join(folder, decodeURIComponent(url.replace(/\?.*/, '')));
    const file = existsSync(path) ? path : join(folder, url.split('/')[1], '404.html');
    response.writeHead(file === path ? 200 : 404, {
      'content-type': MEDIA_TYPES[extname(file)] ?? 'image/png',
    });
    response.end(existsSync(file) ? readFileSync(file) : '');
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export async function addressOf(folder: string): Promise<string> {
  return IS_SERVED ? serve(folder) : pathToFileURL(folder).href;
}

/** A page of Playwright's or of Puppeteer's. */
type Scriptable = { evaluate(script: any, argument?: any): Promise<any> };

export function chooseScheme(page: Scriptable, scheme: string) {
  return page.evaluate((wanted) => {
    if (document.documentElement.dataset.theme !== wanted) document.getElementById('ThemeButton')!.click();
  }, scheme);
}

export async function accessibilityFaults(page: Scriptable) {
  await page.evaluate(`${axe.source}; undefined`);
  return page.evaluate(async () => {
    const { violations } = await (window as any).axe.run({ preload: false });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
}

/** Each test also fails if a script throws, or if a page asks for a file that is not there or is elsewhere. */
export const test = base.extend({
  launchOptions: { executablePath: CHROMIUM },
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (!/^(file:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
    });
    page.on('requestfailed', (request) => {
      if (/NOT_FOUND/.test(request.failure()?.errorText ?? '')) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

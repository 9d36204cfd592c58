// The Playwright settings of `npm run check:site`. It needs Debian's firefox-esr and fp-utils.
// It runs the tests of exported sites where `npm test` does not: served on loopback, and in Firefox.
import { defineConfig } from '@playwright/test';
import usual from '../playwright.config.mjs';

process.env.PLAICE_SITE_FROM = 'server';

export default defineConfig({
  ...usual,
  testDir: '../test/e2e',
  outputDir: '../test-results',
  testMatch: ['site.spec.ts', 'site-publishing.spec.ts', 'site-*.check.ts'],
  globalSetup: undefined,
});

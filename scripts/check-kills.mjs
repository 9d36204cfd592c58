// The Playwright settings of `npm run check:kills`. PLAICE_KILLS sets the number of kills, which is 10 by default.
import { defineConfig } from '@playwright/test';
import usual from '../playwright.config.mjs';

export default defineConfig({
  ...usual,
  testDir: '../test/e2e',
  outputDir: '../test-results',
  testMatch: 'kills.check.ts',
  globalSetup: '../test/e2e/support/set-up.mjs',
});

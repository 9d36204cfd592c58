import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './test/e2e/support/set-up.mjs',
  workers: 1,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Only there to end a hang: speed is measured by `npm run bench`.
  timeout: 120_000,
  expect: { timeout: 30_000 },
});

import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { App, type LaunchOptions } from './app';

export { expect };

/**
 * `launch` starts the app. Within a test, every launch shares one scratch folder and one profile.
 * The test fails if any launch logs an error.
 */
export const test = base.extend<{ scratch: string; launch: (options?: LaunchOptions) => Promise<App> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  scratch: async ({}, use) => {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'plaice-e2e-')));
    mkdirSync(join(scratch, 'work'));
    await use(scratch);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 10, retryDelay: 200 });
  },

  launch: async ({ scratch }, use, info) => {
    const folder = join(scratch, 'work');
    const apps: App[] = [];
    await use(async ({ files = {}, open, env } = {}) => {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content);
      }
      const named = (ending: string) => Object.keys(files).filter((name) => name.endsWith(ending));
      const names = open ?? (named('.plaice').length > 0 ? named('.plaice') : named('.but'));
      apps.push(await App.launch(folder, join(scratch, 'profile'), names, env));
      return apps.at(-1)!;
    });
    if (info.status !== info.expectedStatus)
      await apps
        .at(-1)
        ?.screenshot(info.outputPath('failure.png'))
        .catch(() => {});
    for (const app of apps) await app.kill();
    expect(
      apps.flatMap((app) => app.main.errors),
      'errors that the app logged',
    ).toEqual([]);
  },
});

import { expect } from '@playwright/test';
import type { App } from './app';

/** Types into the list that is open over the window, and takes its first match. */
export async function choose({ page }: App, text: string): Promise<void> {
  await expect(page.locator('.picker input')).toBeFocused();
  await page.keyboard.type(`${text}\n`);
}

export async function goToSection(app: App, title: string): Promise<void> {
  await app.page.keyboard.press('ControlOrMeta+T');
  await choose(app, title);
  await expect(app.statusBar).toContainText(title);
}

/** Saves every file, and reads one. */
export async function saved(app: App, name: string): Promise<string> {
  await app.menu('file.save-all');
  await expect.poll(() => app.page.evaluate('plaice.request("buffer:unsaved")')).toEqual({ value: [] });
  await expect(app.page.locator('[role=tab][data-dirty]')).toHaveCount(0);
  return app.read(name);
}

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from './support/app';
import { MANUAL, projectFile } from './support/manual';
import { expect, test } from './support/test';

const bounds = (app: App) => app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
const sidebarWidth = async (app: App) =>
  Math.round((await app.page.locator('.sidebar').boundingBox())!.width);

test('tabs, cursors, panes, the window and preferences come back on restart', async ({ launch }) => {
  const long = Array.from({ length: 300 }, (_, n) => `Line ${n + 1}.\n`).join('');
  const before = await launch({
    files: {
      ...MANUAL,
      'pour.but': `${MANUAL['pour.but']}\n${long}`,
      'kettle.plaice': projectFile({}),
      'tea.dic': '1\ntea\n',
      'tea.aff': 'SET UTF-8\n',
    },
  });
  await before.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setBounds({ x: 40, y: 30, width: 1200, height: 700 }),
  );
  await before.row('Files', 'pour.but').click();
  await expect(before.activeTab).toHaveText('pour.but');
  await before.type('', 'ControlOrMeta+End', 'ArrowUp', 'ArrowRight');
  await before.row('Files', 'fill.but').click();
  await expect(before.activeTab).toHaveText('fill.but');
  await before.type('', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  const narrower = await sidebarWidth(before);
  await before.page.getByRole('separator', { name: 'Side bar width' }).press('ArrowRight');
  await expect.poll(() => sidebarWidth(before)).toBeGreaterThan(narrower);
  await before.menu('view.problems');
  await before.showPane('Outline');

  await before.menu('app.preferences');
  await before.page.getByLabel('Theme').selectOption('Dark');
  await before.page.getByLabel('Editor font').fill('DejaVu Serif');
  await before.page.getByLabel('Size', { exact: true }).fill('18');
  await before.page.getByLabel('Wrap long lines').uncheck();
  await before.page.getByLabel('Save files automatically').check();
  await before.answer(before.path('tea.dic'));
  await before.page.getByLabel('Spelling').selectOption('custom');
  await expect(before.page.getByRole('dialog')).toContainText('tea.dic');
  await before.button('Done').click();
  const [window, width] = [await bounds(before), await sidebarWidth(before)];
  await before.quit();

  const after = await launch();
  await expect(after.tabs).toHaveText(['title.but', 'pour.but', 'fill.but']);
  await expect(after.activeTab).toHaveText('fill.but');
  await expect(after.statusBar).toContainText('Ln 3, Col 3');
  await after.page.keyboard.press('Control+Shift+Tab');
  await expect(after.statusBar).toContainText('Ln 306, Col 2');
  await expect(after.editor).toContainText('Line 300.');
  expect(await bounds(after)).toEqual(window);
  expect(Math.abs((await sidebarWidth(after)) - width)).toBeLessThanOrEqual(1);
  await expect(after.page.getByRole('tabpanel', { name: 'Outline' })).toBeVisible();
  await expect(after.page.getByRole('tabpanel', { name: 'Problems' })).toBeVisible();
  await expect(after.editor).toHaveCSS('font-size', '18px');
  await expect(after.editor).toHaveCSS('font-family', /^"DejaVu Serif"/);
  await expect(after.page.locator('body')).toHaveCSS('background-color', 'rgb(27, 31, 36)');
  expect(JSON.parse(readFileSync(join(after.profile, 'settings.json'), 'utf8'))).toMatchObject({
    version: 1,
    wordWrap: false,
    autosave: true,
    spelling: 'custom',
    dictionary: after.path('tea.dic'),
  });
});

test('damaged and newer files are reported, and left as they are', async ({ launch, scratch }) => {
  const stored = { 'settings.json': '{ "version": 1, "theme": ', 'state.json': '{ "version": 99 }' };
  mkdirSync(join(scratch, 'profile'));
  for (const [name, text] of Object.entries(stored)) writeFileSync(join(scratch, 'profile', name), text);
  const app = await launch({ files: { 'new.plaice': '{ "version": 99 }' } });

  await expect(app.page.locator('.toast')).toContainText([
    /settings.json: it is not valid JSON/,
    /state.json: it is from a newer Plaice/,
    /new.plaice, line 1: .* from a newer Plaice/,
  ]);
  await app.menu('help.sample');
  await expect(app.activeTab).toHaveText('introduction.but');
  await app.menu('view.wrap');
  await app.quit();
  for (const [name, text] of Object.entries(stored))
    expect(readFileSync(join(app.profile, name), 'utf8')).toBe(text);
  expect(app.read('new.plaice')).toBe('{ "version": 99 }');
});

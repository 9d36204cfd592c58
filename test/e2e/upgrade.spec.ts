import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn } from '../support/scratch';
import { expectDirty, expectStored, notice, tab } from './support/buffers';
import { expect, test } from './support/test';

/** Written by Plaice 0.1.0 (45eb51c), which was then killed. Only the project's folder has been changed, to /WORK. */
const RELEASED = 'test/cases/stored-0.1.0';

test('the project, settings, window state and journals of 0.1.0 open whole', async ({ launch, scratch }) => {
  const folder = join(scratch, 'work');
  cpSync(join(RELEASED, 'work'), folder, { recursive: true });
  const profile = filesIn(join(RELEASED, 'profile'));
  for (const [name, bytes] of Object.entries(profile)) {
    const path = join(scratch, 'profile', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      String(bytes).replace(/"\/WORK([^"]*)"/g, (_, rest) => JSON.stringify(join(folder, rest))),
    );
  }
  const app = await launch();
  const { page } = app;

  await expect(app.tabs).toHaveText(['fill.but', 'Untitled 1', 'pour.but']);
  await expect(app.activeTab).toHaveText('pour.but');
  await expect(app.statusBar).toContainText('Ln 3, Col 2');
  for (const name of ['Outline', 'Problems', 'Text'])
    await expect(page.getByRole('tabpanel', { name, exact: true })).toBeVisible();
  const { x, y, width, height } = JSON.parse(String(profile['state.json'])).window;
  const bounds = await app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  expect(bounds).toEqual({ x, y, width, height });

  const { value: start } = await page.evaluate<any>('plaice.request("app:start")');
  const { version, ...preferences } = JSON.parse(String(profile['settings.json']));
  expect([version, start.preferences]).toMatchObject([1, preferences]);
  await expect(app.editor).toHaveCSS('font-size', '18px');
  expect({ version: 1, ...start.workspace.project }).toMatchObject(JSON.parse(app.read('kettle.plaice')));

  await tab(app, 'Untitled 1').click();
  await expect(app.editor).toHaveText('A loose note');
  await tab(app, 'fill.but').click();
  await expectDirty(app, 'fill.but');
  await expect(notice(app)).toHaveCount(0);
  await app.menu('file.save');
  await expectStored(app, 'fill.but', '\\C{fill} Filling\r\n\r\nUse caf\xe9 water.\r\nRinse \xe0 fond.');

  await app.menu('export.all');
  await expect(page.locator('.export-summary')).toContainText('Exported 3 targets');
  expect(app.read('out/kettle.txt')).toContain('Part 2: Pouring');
  expect(app.read('kettle.plaice')).toBe(readFileSync(join(RELEASED, 'work/kettle.plaice'), 'utf8'));
});

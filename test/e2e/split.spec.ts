import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from './support/app';
import { seriousViolations } from './support/axe';
import { journals } from './support/buffers';
import { choose, saved } from './support/editing';
import { previewOf } from './support/preview';
import { expect, test } from './support/test';

const FILES = {
  'tea.plaice': JSON.stringify({ version: 1, documents: [{ name: 'Tea', sources: ['a.but', 'b.but'] }] }),
  'a.but': '\\C{fill} Filling\n\nUse water.\n',
  'b.but': '\\C{pour} Pouring\n\nSee \\k{fill}.\n',
};

function halvesOf({ page }: App) {
  const half = (at: number) => {
    const area = page.locator('.editor-half').nth(at);
    return {
      area,
      tabs: area.locator('.file-tab'),
      text: area.locator('.view-lines'),
      input: area.locator('.inputarea'),
    };
  };
  return [half(0), half(1)] as const;
}

async function goToFile(app: App, name: string) {
  await app.press('ControlOrMeta+P');
  await choose(app, name);
}

test('a split editor shows one file or two, and is back after a restart', async ({ launch }) => {
  let app = await launch({ files: FILES });
  let [left, right] = halvesOf(app);
  const preview = previewOf(app).sheet.locator('body');

  await app.type('', 'ControlOrMeta+End', 'ControlOrMeta+Shift+2');
  await expect(right.input).toBeFocused();
  await app.page.keyboard.type('Boil.');
  await expect(left.text).toContainText(/water\.\s*Boil\./);
  await goToFile(app, 'b.but');
  await expect(right.tabs).toHaveText(['a.but', 'b.but']);
  await expect(preview).toContainText('Chapter 2');
  expect(await seriousViolations(app)).toEqual([]);

  // The other half still shows the unsaved work, so nobody is asked about it.
  await right.tabs.first().press('Delete');
  await expect(right.tabs).toHaveText(['b.but']);
  expect(await app.dialogs()).toEqual([]);
  await app.press('ControlOrMeta+Shift+1');
  await expect(left.input).toBeFocused();
  await expect(preview).toContainText('Boil.');

  await app.press('ControlOrMeta+Home', ...Array(4).fill('ArrowRight'), 'F2');
  await app.page.getByRole('dialog').getByRole('textbox').fill('load');
  await app.press('Enter');
  await expect(right.text).toContainText('{load}');
  await expect(left.input).toBeFocused();
  await app.press('ControlOrMeta+Shift+1', 'ControlOrMeta+Z');
  await expect(left.text).toContainText('{fill}');
  await expect(right.text).toContainText('{fill}');

  await app.press('ControlOrMeta+Shift+1', 'ControlOrMeta+End', 'Shift+Home', 'ControlOrMeta+Shift+1');
  await left.area.getByRole('button', { name: /^Strong/ }).click();
  await expect(left.text).toContainText('\\s{Boil.}');
  expect(await saved(app, 'b.but')).toBe(FILES['b.but']);

  await app.menu('view.split-down');
  await app.menu('view.other-half');
  await expect(right.input).toBeFocused();
  await app.page.keyboard.type('Unsaved ');
  await expect.poll(() => JSON.stringify(journals(app))).toContain('Unsaved ');
  const state = () => readFileSync(join(app.profile, 'state.json'), 'utf8');
  await expect.poll(() => JSON.parse(state()).windows?.[0].layout.splitDown).toBe(true);
  await expect.poll(state).toMatch(/"half": 1,\s*"front": "active"/);
  await app.kill();
  app = await launch();
  [left, right] = halvesOf(app);
  await expect(left.tabs).toHaveText(['a.but']);
  await expect(right.text).toContainText('Unsaved');
  await expect(right.input).toBeFocused();
  expect((await right.area.boundingBox())!.x).toBe((await left.area.boundingBox())!.x);

  await app.menu('project.translate');
  await app.page.getByLabel('Language', { exact: true }).fill('de');
  await app.press('Enter');
  await expect(right.area.getByRole('tree', { name: 'Messages' })).toBeVisible();
  await app.menu('view.move-tab');
  await expect(left.area.getByRole('tree', { name: 'Messages' })).toBeVisible();
  await app.menu('view.join');
  await expect(app.tabs).toHaveText(['a.but', 'de.po', 'b.but']);

  // The half that is left takes the whole space, and the keyboard.
  await goToFile(app, 'a.but');
  await expect(app.activeTab).toHaveText('a.but');
  await app.menu('view.split');
  await expect(right.input).toBeFocused();
  await app.press('ControlOrMeta+W');
  await expect(right.area).toHaveCount(0);
  await expect(left.input).toBeFocused();
});

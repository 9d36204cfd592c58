import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commitAll } from '../workspace/git-support';
import type { App } from './support/app';
import { seriousViolations } from './support/axe';
import { saved } from './support/editing';
import { expect, test } from './support/test';

const TEA = '\\C{a} Tea\n\nFill the kettle\nwith cold water.\n\nWarm the pot.\n\nPour.\n';

const passages = (app: App) => app.page.getByRole('list', { name: 'Differences' }).locator('.passage');
const marks = (app: App, kind = '') => app.page.locator(`.change-mark${kind}`);

async function replaceText(app: App, text: string) {
  await app.type('', 'ControlOrMeta+A');
  await app.page.keyboard.insertText(text);
}

test('a paragraph and a whole version come back from the history, by keyboard', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': TEA } });
  await app.press('ControlOrMeta+Shift+J');
  await expect(app.page.getByText('a.but has no history yet')).toBeVisible();
  const edited = TEA.replace('cold', 'fresh').replace('Warm the pot.\n\n', '');
  await replaceText(app, edited);
  await expect(marks(app, '.changed')).toHaveCount(1);
  await expect(marks(app, '.removed')).toHaveCount(1);
  await app.press('ControlOrMeta+S');
  await expect(marks(app)).toHaveCount(0);
  await expect(app.rows('Versions')).toHaveText([/Saved$/, /Found on disk$/]);

  await app.press('ControlOrMeta+Shift+J', 'End');
  await expect(passages(app).locator('del')).toHaveText(['cold', 'Warm the pot.']);
  expect(await seriousViolations(app)).toEqual([]);
  await app.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(passages(app)).toHaveCount(1);
  await expect(app.editor).toContainText(/fresh.*Warm/);
  await app.press('ControlOrMeta+Z');
  await expect(passages(app)).toHaveCount(2);
  await app.press('Tab');
  await expect(app.button('Restore All')).toBeFocused();
  await app.press('Enter');
  await expect(app.page.getByText('No changes since this version')).toBeVisible();
  expect(await saved(app, 'a.but')).toBe(TEA);

  await expect(app.rows('Versions')).toHaveCount(3);
  const folder = join(app.profile, 'history', readdirSync(join(app.profile, 'history'))[0]!);
  writeFileSync(join(folder, readdirSync(folder).sort()[1]!), 'damaged');
  await app.rows('Versions').nth(1).click();
  await expect(app.page.getByText('This version is damaged.')).toBeVisible();
});

test('marks and the Changes pane follow Git’s HEAD, and re-wrapping is no change', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'work');
  for (const name of ['a', 'b', 'c'])
    writeFileSync(join(folder, `${name}.but`), TEA.replace('{a}', `{${name}}`));
  commitAll(folder);
  const app = await launch({
    files: {
      'a.but': `${TEA.replace('kettle\nwith', 'kettle with')}\nDrink.\n`,
      'b.but': TEA.replace('{a}', '{b}').replace('the pot', 'the cups'),
      'c.but': TEA.replace('{a}', '{c}').replace('Warm the', 'Warm\nthe'),
    },
  });
  await expect(marks(app, '.added')).toHaveCount(1);
  await expect(marks(app)).toHaveCount(1);
  await app.type('', 'Alt+F5');
  await expect(app.statusBar).toContainText('Ln 9, Col 1');

  await app.press('ControlOrMeta+Shift+D');
  await expect(app.rows('Changed files')).toHaveText(['a.but1 change', 'b.but1 change']);
  await app.press('ArrowDown');
  await expect(passages(app)).toHaveText('Warm the potcups.');
  expect(await seriousViolations(app)).toEqual([]);
  await app.button('Restore line 6').press('Enter');
  await expect(app.rows('Changed files')).toHaveCount(1);
  expect(await saved(app, 'b.but')).toContain('Warm the pot.');

  await app.tabs.filter({ hasText: 'a.but' }).click();
  await expect(marks(app)).toHaveCount(1);
  commitAll(folder);
  await app.page.evaluate('dispatchEvent(new Event("focus"))');
  await expect(marks(app)).toHaveCount(0);
  await expect(app.page.getByText('No changes', { exact: true })).toBeVisible();
});

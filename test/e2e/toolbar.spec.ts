// What spares a writer from remembering markup, each used by keyboard alone.
import { seriousViolations } from './support/axe';
import { saved } from './support/editing';
import { expect, test } from './support/test';

test('the toolbar, Insert Chapter and Section, Enter in a list and Align Table write a page', async ({
  launch,
}) => {
  const app = await launch({ files: { 'a.but': '' } });
  const { page } = app;
  const toolbar = page.getByRole('toolbar', { name: 'Formatting' });
  const giveTitle = async (title: string) => {
    await expect(page.getByLabel('Title', { exact: true })).toBeFocused();
    await page.keyboard.type(`${title}\n`);
    await expect(page.getByRole('dialog')).toHaveCount(0);
  };
  await expect(toolbar).toBeVisible();
  await app.type('', 'Alt+F10');
  await expect(toolbar.getByRole('button', { name: 'Insert Chapter' })).toBeFocused();
  expect(await seriousViolations(app)).toEqual([]);
  await page.keyboard.press('Enter');
  await giveTitle('Making tea');
  for (const key of ['Alt+F10', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await giveTitle('Steps');
  await app.menu('format.numbers');
  await expect(app.editor).toContainText('\\n');
  await page.keyboard.type('Boil.\nPour');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('slowly.\n\n');
  await page.keyboard.insertText('\\table{\n\\th Tea \\| Minutes\n\\tr Assam \\| 4\n}');
  await page.keyboard.press('ArrowUp');
  await app.menu('format.alignTable');
  await expect(app.editor).toContainText(/Tea\s{3}\\\|/);
  expect((await saved(app, 'a.but')).trimEnd()).toBe(
    '\\C{making-tea} Making tea\n\n\\H{steps} Steps\n\n\\n Boil.\n\n\\n Pour\nslowly.\n\n' +
      '\\table{\n\\th Tea   \\| Minutes\n\\tr Assam \\| 4\n}',
  );
});

test('text is extracted to an included file in one step, and a listing is coloured', async ({ launch }) => {
  const text = '\\C{tea} Tea\n\n\\listing{c}\n\\c return 0;\n\nMind the steam.';
  const app = await launch({ files: { 'a.but': text } });
  const { page } = app;
  await expect(page.locator('.editor-host .code-keyword')).toHaveText('return');
  await app.type('', 'ControlOrMeta+End', 'Shift+Home');
  await app.menu('edit.extract');
  await expect(page.getByLabel('File name')).toBeFocused();
  await page.keyboard.type('parts/steam\n');
  await expect(app.editor).toContainText('\\include{parts/steam.but}');
  expect(await saved(app, 'parts/steam.but')).toBe('Mind the steam.\n');
  await expect(app.statusBar).toContainText('No problems');
  await app.type('', 'ControlOrMeta+Z');
  await expect(app.editor).toContainText('Mind the steam.');
  expect([await saved(app, 'a.but'), app.read('parts/steam.but')]).toEqual([text, '']);

  await app.type('', 'ControlOrMeta+Home', 'F2');
  await page.getByLabel('Keep links to its old address').check();
  await page.getByLabel('New name').fill('brewing');
  await page.keyboard.press('Enter');
  await expect(app.editor).toContainText('\\cfg{site-redirect}{tea}{brewing}');
});

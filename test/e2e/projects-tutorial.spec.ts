// The manual's first chapter, step by step.
import { readFileSync } from 'node:fs';
import { choose, saved } from './support/editing';
import { previewOf } from './support/preview';
import { expect, test } from './support/test';

const TUTORIAL = readFileSync('docs/manual/getting-started.but', 'utf8');

test('the tutorial does what it says', async ({ launch }) => {
  const app = await launch({ files: { 'notes.txt': '' }, open: [] });
  const { page } = app;
  const { keyboard } = page;
  await app.menu('project.new');
  await page.getByLabel('Name of the software').fill('Kettle');
  await app.answer(app.folder);
  await app.button('Choose a Place…').click();
  await expect(app.rows('Files')).toHaveCount(3);

  await app.row('Files', 'using.but').click();
  await expect(app.editor).toContainText('Using Kettle');
  await app.type('', 'ControlOrMeta+End');
  await app.menu('format.section');
  await expect(page.getByLabel('Title', { exact: true })).toBeFocused();
  await keyboard.type('Descaling\n');
  await expect(app.editor).toContainText('\\H{descaling}');
  await keyboard.type('Remove limescale');
  await app.menu('format.indexTerm');
  await expect(app.editor).toContainText('\\i{limescale}');
  await app.type(' every month:\n\n', 'End');
  await app.menu('format.numbers');
  await expect(app.editor).toContainText(/month:\\n/);
  await keyboard.type('Fill the kettle with vinegar.\nBoil it, and rinse.');
  const promised = /^\\c \\H\{descaling\}.*?\n\n/ms.exec(TUTORIAL)![0].replace(/^\\c ?/gm, '');
  expect(await saved(app, 'kettle/using.but')).toContain(promised.trim());

  await app.row('Files', 'introduction.but').click();
  await expect(app.editor).toContainText('Installing');
  await app.type('See also ', 'ControlOrMeta+End');
  await app.menu('format.reference');
  await choose(app, 'Descaling');
  await expect(previewOf(app).sheet.locator('body')).toContainText('See also section 2.3');
  await app.press('ArrowLeft', 'Backspace');
  await expect(app.statusBar).toContainText('1 error');
  await app.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget .focused')).toContainText('descaling');
  await app.press('Enter');
  await expect(app.statusBar).toContainText('No problems');

  await app.menu('project.settings');
  await app.row('Documents and targets', 'Design').click();
  await page.locator('.themes .card', { hasText: 'Book' }).click();
  await page.getByLabel('Colour', { exact: true }).fill('#7a3e9d');
  await page.getByLabel('Subtitle', { exact: true }).fill('Care and use');
  await expect(app.button('logo.svg')).toBeVisible();
  await expect(page.locator('.design canvas')).toHaveCount(8);
  await app.button('Save').click();
  await app.press('Alt+5');
  await expect(page.locator('.pdf-text').first()).toBeAttached();
  await app.press('Alt+1');

  await app.menu('file.save-all');
  await app.menu('export.all');
  await expect(page.locator('.export-summary')).toContainText('Exported 2 targets.');
  for (const format of ['Web Site', 'PDF']) await app.row('Export', format).click();
  await expect
    .poll(() => app.opened())
    .toEqual(['site/index.html', 'kettle.pdf'].map((name) => app.path(`kettle/build/${name}`)));
  expect(app.read('kettle/build/site/index.html')).toContain('Care and use');
});

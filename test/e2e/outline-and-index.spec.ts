import { seriousViolations } from './support/axe';
import { choose, goToSection, saved } from './support/editing';
import { MANUAL } from './support/manual';
import { expect, test } from './support/test';

test('the outline follows the cursor, filters, and moves sections by key and by drag', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { page } = app;
  const { keyboard } = page;
  const rows = app.rows('Outline');

  await app.showPane('Outline');
  await goToSection(app, 'The spout');
  await app.type('\\H{cup} The cup', 'ControlOrMeta+End', 'Enter');
  await expect(rows).toHaveText(['1 Filling', '2 Pouring', '2.1 The spout', '2.2 The cup']);
  await expect(page.getByRole('treeitem', { selected: true })).toHaveText('2.2 The cup');
  expect(await seriousViolations(app)).toEqual([]);

  await keyboard.press('ControlOrMeta+2');
  await expect(page.getByLabel('Filter sections')).toBeFocused();
  await keyboard.type('cup');
  await expect(rows).toHaveText(['2 Pouring', '2.2 The cup']);
  for (const key of ['Escape', 'ArrowDown', 'Alt+ArrowUp']) await keyboard.press(key);
  await expect(rows).toHaveText(['1 Filling', '2 Pouring', '2.1 The cup', '2.2 The spout']);
  await keyboard.press('Alt+ArrowLeft');
  await expect(rows).toHaveText(['1 Filling', '2 Pouring', '3 The cup', '3.1 The spout']);
  await keyboard.press('Alt+ArrowRight');
  await expect(rows).toHaveText(['1 Filling', '2 Pouring', '2.1 The cup', '2.1.1 The spout']);

  await rows.nth(2).dragTo(rows.first());
  await expect(rows).toHaveText(['1 Filling', '1.1 The cup', '1.1.1 The spout', '2 Pouring']);
  expect(await saved(app, 'pour.but')).toBe('\\C{pour} Pouring\n');
  expect(app.read('fill.but')).toBe(
    `${MANUAL['fill.but']}\n\\H{cup} The cup\n\n\\S{spout} The spout\n\nAfter \\k{fill}, pour slowly.\n`,
  );

  await page.getByRole('tree').press('ControlOrMeta+Z');
  await expect(rows).toHaveText(['1 Filling', '2 Pouring', '2.1 The cup', '2.1.1 The spout']);
  expect(await saved(app, 'fill.but')).toBe(MANUAL['fill.but']);

  await app.answer('Move…');
  await rows.last().click({ button: 'right' });
  await choose(app, 'filling');
  await expect(page.getByPlaceholder('Where?')).toBeVisible();
  await choose(app, 'before');
  await expect(rows).toHaveText(['1 The spout', '2 Filling', '3 Pouring', '3.1 The cup']);
});

test('the index shows places, and renames, merges and adds entries', async ({ launch }) => {
  const app = await launch({
    files: { ...MANUAL, 'more.but': '\\C{hard} Hardness\n\nHard \\i{waters} leave \\i{scale}.\n' },
  });
  const { page } = app;
  const { keyboard } = page;
  const rows = app.rows('Index');
  const show = (listing: string) => page.getByRole('button', { name: listing }).click();
  const answerPrompt = async (text: string) => {
    await page.getByRole('dialog').getByRole('textbox').fill(text);
    await keyboard.press('Enter');
  };

  await app.showPane('Index');
  await expect(rows).toHaveText(['scale 3', 'water 1', 'waters 3']);
  await page.getByRole('tree').focus();
  for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expect(rows.nth(1)).toHaveText('3 Hardness');
  await expect(app.activeTab).toHaveText('more.but');
  expect(await seriousViolations(app)).toEqual([]);

  await keyboard.press('F2');
  await answerPrompt('\\e{lime');
  await expect(page.getByRole('dialog')).toContainText('That wording has a mistake');
  await answerPrompt('\\e{lime} scale');
  await expect(rows.first()).toHaveText('lime scale 3');
  await expect(page.getByRole('tree')).toBeFocused();

  await show('Similar 1');
  await rows.getByText('water · waters').click();
  await choose(app, 'water');
  await expect(page.getByText('No near-duplicates')).toBeVisible();

  await show('Missing 1');
  await expect(rows).toHaveText(['2.1 The spout']);
  await page.getByRole('tree').press('Alt+N');
  await answerPrompt('spout');
  await expect(page.getByText('No section is missing')).toBeVisible();

  await show('Entries 3');
  await app.menu('format.see');
  await choose(app, 'spout');
  await answerPrompt('nozzle');
  await expect(rows).toHaveText(['lime scale 3', 'nozzle see spout', 'spout 2.1', 'water 1, 3']);
  expect(await saved(app, 'more.but')).toContain(
    '\n\n\\IM{scale} \\e{lime} scale\n\n\\IM{water}{waters} water\n\n\\see{nozzle} spout\n',
  );
  expect(app.read('pour.but')).toContain('\\H{spout} \\I{spout}The spout');
});

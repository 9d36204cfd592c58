import { seriousViolations } from './support/axe';
import { saved } from './support/editing';
import { expect, test } from './support/test';

test('Replace in Project shows its changes first, keeps capitals and keeps to prose', async ({ launch }) => {
  const long = 'Some words go before the colour, and a good many more of them go after it, for two lines.';
  const text = `\\C{colours} The Colours panel\n\nSet \\cw{BoldAsColour}.\n\nA COLOUR.\n\n${long}\n`;
  const app = await launch({ files: { 'a.but': text } });
  const { page } = app;
  const { keyboard } = page;
  await app.menu('search.project');
  await expect(page.getByLabel('Find in project')).toBeFocused();
  await keyboard.type('colour');
  await page.getByLabel('Replace with').focus();
  await keyboard.type('color');
  await expect(page.getByText('5 results in 1 file; 3 in prose')).toBeVisible();
  await expect(app.rows('Search results').locator('ins')).toHaveText(['Color', 'COLOR', 'color']);
  await expect(app.rows('Search results').last()).toHaveAttribute('title', /go before the colour.*two lines/);

  await keyboard.press('Enter');
  await expect(page.getByRole('tree', { name: 'Replacements' })).toBeFocused();
  for (const key of ['End', 'Space']) await keyboard.press(key);
  await expect(app.button('Replace 2 Results')).toBeVisible();
  expect(await seriousViolations(app)).toEqual([]);
  await expect(app.editor).toContainText('The Colours panel');
  await keyboard.press('Enter');
  await expect(page.getByText('Replaced 2 results in 1 file.')).toBeVisible();
  expect(await saved(app, 'a.but')).toBe(text.replace('Colours', 'Colors').replace('COLOUR', 'COLOR'));
});

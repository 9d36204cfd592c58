import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { seriousViolations } from './support/axe';
import { MANUAL, projectFile } from './support/manual';
import { expect, test } from './support/test';

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4"/></svg>';

/** The colour near the top left corner of a page, where the modern theme's cover has its band. */
const cornerOf = (picture: Locator) =>
  picture
    .locator('canvas')
    .first()
    .evaluate((canvas: any) => canvas.getContext('2d').getImageData(2, 2, 1, 1).data.slice(0, 3).join());

test('a manual is designed, given a target and opened, with no directive typed', async ({
  launch,
  scratch,
}) => {
  const title = `${MANUAL['title.but']}\n\\cfg{subtitle}{From the source}\n\\cfg{paper-size}{letter}\n`;
  const app = await launch({
    files: { ...MANUAL, 'title.but': title, 'kettle.plaice': projectFile({}) },
  });
  const { page } = app;
  const field = (label: string) => page.getByRole('dialog').getByLabel(label, { exact: true });
  await app.menu('project.settings');
  await expect(page.getByRole('tree', { name: 'Documents and targets' })).toBeFocused();
  await app.press('ArrowDown', 'Enter');

  await expect(field('Subtitle')).toHaveValue('From the source');
  await expect(field('Paper')).toHaveValue('Letter');
  await expect(field('Text font')).toHaveValue('Times');
  await expect(page.locator('.themes canvas')).toHaveCount(6);
  await page.getByRole('radio', { name: 'Classic' }).press('ArrowRight');
  await expect(field('Text font')).toHaveValue('Source Sans 3');
  await expect(field('Text size, in points')).toHaveValue('10.5');

  await field('Colour').fill('purple');
  await expect(page.locator('.accent')).toContainText('a colour such as');
  await field('Colour').fill('#7a3e9d');
  await expect.poll(() => cornerOf(page.locator('.design-pages'))).toBe('122,62,157');
  await expect.poll(() => cornerOf(page.locator('.themes .card').nth(1))).toBe('122,62,157');
  writeFileSync(join(scratch, 'logo.svg'), LOGO);
  await app.answer(join(scratch, 'logo.svg'));
  await app.button('Choose Logo…').press('Enter');
  await expect(app.button('images/logo.svg')).toBeVisible();
  await field('Authors').fill('Tea team; Water team');
  await field('Subtitle').fill('Mine');
  await app.button('Reset Subtitle').press('Enter');
  await expect(field('Subtitle')).toHaveValue('From the source');
  await field('Text font').selectOption('Tinos');
  await field('Language').selectOption('German');
  expect(await seriousViolations(app)).toEqual([]);

  await app.row('Documents and targets', 'Manual').click();
  await app.button('PDF').press('Enter');
  await expect(field('File name')).toHaveValue('manual.pdf');
  await expect(field('Standards')).toHaveValue('ua-1');
  await expect(field('Text font')).toHaveValue('Tinos');
  await field('Paper').selectOption('A5');
  expect(await seriousViolations(app)).toEqual([]);
  await app.button('Save').press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(JSON.parse(app.read('kettle.plaice')).documents[0]).toMatchObject({
    directives: [
      ['theme', 'modern'],
      ['accent', '#7a3e9d'],
      ['logo', 'images/logo.svg'],
      ['author', 'Tea team'],
      ['author', 'Water team'],
      ['paper-base-fonts', 'Tinos-Regular', 'Tinos-Italic', '', 'Tinos-Bold'],
      ['language', 'de'],
    ],
    targets: [{ format: 'pdf', directives: [['paper-size', 'A5']] }],
  });

  await app.menu('export.all');
  await expect(page.locator('.export-summary')).toContainText('Exported 1 target.');
  expect(await seriousViolations(app)).toEqual([]);
  await page.getByRole('tree', { name: 'Export' }).press('Enter');
  const pdf = app.path('build/manual/manual.pdf');
  await expect.poll(() => app.opened()).toEqual([pdf]);
  expect(`${execFileSync('pdfinfo', [pdf])}`).toMatch(/Tea team, Water team.*420 x 595/s);
  expect(`${execFileSync('pdffonts', [pdf])}`).toContain('Tinos-Regular');
});

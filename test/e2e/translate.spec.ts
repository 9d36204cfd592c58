import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { seriousViolations } from './support/axe';
import { previewOf } from './support/preview';
import { expect, test } from './support/test';

const FILES = {
  'tea.plaice': JSON.stringify({ version: 1, documents: [{ name: 'Tea', sources: ['a.but'] }] }),
  'a.but': '\\C{a} Tea\n\nFill the kettle with water.\n\nSee \\k{a}.\n',
};

test('a paragraph is translated, and goes stale when its original changes', async ({ launch }) => {
  const app = await launch({ files: FILES });
  const { page } = app;
  const { sheet } = previewOf(app);
  const field = page.getByRole('textbox', { name: 'Translation' });

  await app.menu('project.translate');
  await page.getByLabel('Language', { exact: true }).fill('de');
  await app.press('Enter');
  await expect(app.rows('Messages')).toHaveCount(3);
  await app.row('Messages', 'Fill').click();
  await field.pressSequentially('Den Kessel füllen.');
  await expect(sheet.locator('body')).toContainText(/Kapitel 1.*Den Kessel füllen\./s);
  await app.press('Enter');
  await field.pressSequentially('Siehe \\k{a');
  await expect(page.getByText('Mistake: this translation has a brace that is not closed.')).toBeVisible();
  await field.pressSequentially('}.');
  await expect(sheet.locator('body')).toContainText('Siehe Kapitel 1.');
  await expect(page.getByText('2 of 3 translated')).toBeVisible();
  await app.menu('file.save');
  await expect
    .poll(() => existsSync(app.path('de.po')) && app.read('de.po'))
    .toContain('#: a.but:3\nmsgid "Fill the kettle with water."\nmsgstr "Den Kessel füllen."');

  writeFileSync(app.path('a.but'), FILES['a.but'].replace('water', 'cold water'));
  await expect(page.getByText('1 of 3 translated, 1 stale')).toBeVisible();
  await page.getByLabel('Show', { exact: true }).selectOption('stale');
  await expect(page.locator('.translate-original ins')).toHaveText('cold ');
  await expect(sheet.locator('body')).toContainText('Fill the kettle with cold water.');
  expect(await seriousViolations(app)).toEqual([]);
  await app.button('Still Right').click();
  await expect(sheet.locator('body')).toContainText('Den Kessel füllen.');
});

test('a catalogue is edited in its own charset, and a damaged one is left alone', async ({ launch }) => {
  const header = 'msgid ""\nmsgstr "Language: ru\\nContent-Type: text/plain; charset=KOI8-R\\n"\n\n';
  const stored = (translation: string) =>
    iconv.encode(`${header}msgid "Tea"\nmsgstr "${translation}"\n`, 'koi8-r');
  const editions = [{ name: 'Russian', catalogue: 'ru.po' }];
  const project = { ...JSON.parse(FILES['tea.plaice']), version: 2, editions };
  const app = await launch({
    files: { ...FILES, 'tea.plaice': JSON.stringify(project), 'ru.po': stored('Чай') },
  });
  const field = app.page.getByRole('textbox', { name: 'Translation' });

  await app.menu('project.translate');
  await app.press('Enter');
  await expect(field).toHaveValue('Чай');
  await field.fill('Чайник');
  await expect(app.row('Messages', 'Чайник')).toBeVisible();
  await app.menu('file.save');
  await expect.poll(() => readFileSync(app.path('ru.po'))).toEqual(stored('Чайник'));

  writeFileSync(app.path('ru.po'), `${header}msgid "Tea`);
  await expect(app.page.getByText('Line 4: this string is not closed.')).toBeVisible();
});

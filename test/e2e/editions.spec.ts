import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesIn } from '../support/scratch';
import { seriousViolations } from './support/axe';
import { choose } from './support/editing';
import { previewOf } from './support/preview';
import { expect, test } from './support/test';

const SAMPLE = filesIn('assets/sample');
const env = { SOURCE_DATE_EPOCH: '1700000000' };

test('the sample shows each edition, and exports what the command builds', async ({ launch, scratch }) => {
  const app = await launch({ files: SAMPLE, env });
  const preview = previewOf(app);
  const dimmed = app.editor.locator('.hidden-text');

  await app.row('Files', 'title.but').click();
  await expect(preview.sheet.locator('body')).toContainText('for Linux');
  await expect(dimmed.filter({ hasText: /Windows/ })).toHaveCount(1);
  await app.showPane('Outline');
  await expect(app.row('Outline', 'notification area')).toContainText('only windows');
  expect(await seriousViolations(app)).toEqual([]);

  await preview.pane.getByLabel('Edition').selectOption('Windows');
  await expect(preview.sheet.locator('body')).toContainText('for Windows');
  await expect(dimmed.filter({ hasText: /Linux/ })).toHaveCount(1);
  await expect(app.row('Outline', 'notification area')).toHaveText(/^2\.4 /);

  await app.menu('export.all');
  await expect(app.page.locator('.export-summary')).toContainText('Exported 8 targets.');
  const command = [resolve('dist/plaice.js'), app.path('kettle.plaice'), `--output-dir=${scratch}`];
  execFileSync(process.execPath, [...command, '--fatal-warnings'], { env: { ...process.env, ...env } });
  const [fromApp, fromCommand] = [app.folder, scratch].map((folder) => filesIn(join(folder, 'build')));
  expect(Object.keys(fromApp)).toEqual(Object.keys(fromCommand));
  expect(Object.keys(fromApp).filter((name) => !fromApp[name].equals(fromCommand[name]))).toEqual([]);
  for (const name of ['linux/kettle.txt', 'linux/kettle.1'])
    expect(`${fromApp[name]}`).toContain('Flashes the window');
  expect(['linux', 'windows'].map((name) => fromApp[`${name}/kettle.txt`].includes('notification'))).toEqual([
    false,
    true,
  ]);
});

test('included files are live, and editions and checks are set in Project Settings', async ({ launch }) => {
  const app = await launch({ files: SAMPLE });
  const { page } = app;
  const { sheet } = previewOf(app);

  await expect(app.row('Files', 'options.but')).toContainText('included');
  writeFileSync(app.path('options.but'), `${SAMPLE['options.but']}\nChanged on disk.\n`);
  await expect(sheet.locator('body')).toContainText('Changed on disk.');
  await app.row('Files', 'options.but').click();
  await expect(app.activeTab).toHaveText('options.but');
  await app.type('', 'ControlOrMeta+End');
  await page.keyboard.insertText('\n\\dt --cold\n\n\\dd Not saved.\n');
  await expect(sheet.locator('body')).toContainText(/Introduction.*Not saved\./s);
  await app.menu('view.problems');
  await expect(app.rows('Problems')).toHaveText([/describes --cold.*kettle\(1\) · options\.but/]);
  await app.type('', 'ControlOrMeta+End');
  await page.keyboard.insertText('\\if{windows and text}{\\k{nowhere}}');
  await expect(app.row('Problems', 'nowhere')).toContainText('Windows, Plain Text');

  await app.menu('project.duplicate-document');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Kettle User Manual copy');
  await app.answer([app.path('kettle-help.txt')]);
  await app.button('Choose Help Text…').click();
  await expect(page.getByRole('dialog')).toContainText('kettle-help.txt');
  await app.button('Add Edition').click();
  await page.getByLabel('Name', { exact: true }).fill('linux');
  await expect(page.getByRole('dialog')).toContainText('would share the folder linux');
  await page.getByLabel('Name', { exact: true }).fill('Server');
  await page.getByRole('checkbox', { name: 'linux' }).check();
  await app.button('Add Variable').click();
  await page.getByLabel('Name of variable 1').fill('recipefile');
  await page.getByLabel('Text of variable 1').fill('/etc/kettle');
  expect(await seriousViolations(app)).toEqual([]);
  await app.button('Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await app.menu('project.switch-edition');
  await choose(app, 'Server');
  await expect(sheet.locator('body')).toContainText('/etc/kettle');
  const { documents, editions } = JSON.parse(app.read('kettle.plaice'));
  expect(editions[2]).toEqual({ name: 'Server', flags: ['linux'], variables: { recipefile: '/etc/kettle' } });
  expect(documents[2]).toMatchObject({
    sources: documents[0].sources,
    checks: { options: 'kettle-help.txt' },
  });
});

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FORMATS } from '../../main/compiler/formats/registry';
import { filesIn } from '../support/scratch';
import { MAN_PAGE, MANUAL, projectFile } from './support/manual';
import { expect, test } from './support/test';

const env = { SOURCE_DATE_EPOCH: '1700000000' };

test('Export All writes what the command does', async ({ launch, scratch }) => {
  const project = projectFile(
    {
      directives: [['chapter', 'Part']],
      targets: FORMATS.map((format) => ({ format, folder: `out/${format}` })),
    },
    {
      name: 'kettle(1)',
      sources: ['man.but'],
      targets: [{ format: 'man', folder: 'out', filename: 'kettle.1', directives: [['man-mindepht', '1']] }],
    },
  );
  const app = await launch({ files: { ...MANUAL, ...MAN_PAGE, 'kettle.plaice': project }, env });
  const summary = app.page.locator('.export-summary');

  await app.menu('export.all');
  await expect(summary).toContainText(`Exported ${FORMATS.length + 1} targets, with 1 warning.`);
  await app.page.getByRole('tree', { name: 'Export' }).press('End');
  await expect(app.rows('Export').last()).toContainText('man-mindepht');
  await summary.getByRole('button').click();
  await expect.poll(() => app.opened()).toEqual([app.path('out/text/output.txt')]);

  const command = [resolve('dist/plaice.js'), app.path('kettle.plaice'), `--output-dir=${scratch}`];
  execFileSync(process.execPath, command, { env: { ...process.env, ...env, DISPLAY: '' }, stdio: 'ignore' });
  const [fromApp, fromCommand] = [app.path('out'), join(scratch, 'out')].map((folder) => filesIn(folder));
  expect(Object.keys(fromApp)).toEqual(Object.keys(fromCommand));
  expect(Object.keys(fromApp).filter((name) => !fromApp[name].equals(fromCommand[name]))).toEqual([]);
});

test('an export can be cancelled, and the typing goes on meanwhile', async ({ launch }) => {
  const long = Array.from(
    { length: 3000 },
    (_, n) => `\\C{c${n}} Chapter\n\n${'Pour the water slowly. '.repeat(30)}\n\n`,
  ).join('');
  const slow = projectFile({
    sources: [...Object.keys(MANUAL), 'long.but'],
    targets: Array.from({ length: 40 }, (_, n) => ({ format: 'pdf', folder: `slow/${n}` })),
  });
  const app = await launch({ files: { ...MANUAL, 'long.but': long, 'slow.plaice': slow } });
  const summary = app.page.locator('.export-summary');
  await app.menu('export.all');
  await expect(app.statusBar).toContainText(/Exporting \d+ of 40/);
  await app.type('\nSee \\k{nowhere', 'ControlOrMeta+End');
  await expect(app.statusBar).toContainText(/error.*Exporting/);
  await app.button('Cancel').click();
  await expect(summary).toContainText('Cancelled. Exported 0 of 40 targets');
  expect(existsSync(app.path('slow'))).toBe(false);
});

test('each format is exported from the menu', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const first = { html: 'html/Contents.html', site: 'site/index.html' };
  await app.type('\nNot saved yet.', 'ControlOrMeta+End');

  for (const format of FORMATS) {
    const written = first[format] ?? `kettle.${{ winhelp: 'hlp' }[format] ?? format}`;
    if (format in first) mkdirSync(app.path(format));
    await app.answer(app.path(format in first ? format : written));
    await app.menu(`export.${format}`);
    await expect(app.rows('Export').first()).toContainText(written);
    expect(existsSync(app.path(written))).toBe(true);
  }
  expect(app.read('kettle.text')).toContain('Not saved yet.');
  expect(app.read('kettle.pdf')).toMatch(/^%PDF-/);
});

test('nothing is exported over a source, or from a document with errors', async ({ launch }) => {
  const app = await launch({ files: { ...MANUAL, 'kettle.text': 'Old' } });
  const summary = app.page.locator('.export-summary');
  await app.answer(app.path('pour.but'));
  await app.menu('export.text');
  await expect(app.rows('Export').last()).toContainText('it is one of the inputs');
  expect(app.read('pour.but')).toBe(MANUAL['pour.but']);

  await app.type(' \\nonsense', 'ControlOrMeta+End');
  await app.answer(app.path('kettle.text'));
  await app.menu('export.text');
  await expect(app.rows('Export').last()).toContainText('nonsense');
  await expect(summary).toContainText('Exported 0 of 1 target, with 1 error.');
  expect(app.read('kettle.text')).toBe('Old');
});

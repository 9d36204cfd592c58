import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { type App, command } from './support/app';
import { seriousViolations } from './support/axe';
import { MAN_PAGE, MANUAL, projectFile } from './support/manual';
import { expect, test } from './support/test';

const documentsIn = (app: App, file = 'kettle.plaice') => JSON.parse(app.read(file)).documents;

/** As the desktop would: the page gets real files, with paths that no script could supply. */
async function drop(app: App, name: string, x: number) {
  const session = await app.page.context().newCDPSession(app.page);
  const data = { items: [], files: [app.path(name)], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x, y: 300, data });
}

test('the welcome view offers the sample', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await page.getByRole('button', { name: 'Open the sample manual' }).click();
  await expect(app.activeTab).toHaveText('introduction.but');
  await expect(app.statusBar).toContainText(/No problems.*Chapter 1: Introduction.*\d{3} words/);
});

test('New Project fills in a template, and refuses a folder that is taken', async ({ launch }) => {
  const app = await launch({ files: { 'docs/a.but': 'Text.' }, open: [] });
  const { page } = app;
  await app.menu('project.new');
  await page.getByLabel('Name of the software').fill('docs');
  await page.getByRole('radio', { name: 'FAQ' }).check();
  await app.answer(app.folder, app.folder);
  await app.button('Choose a Place…').click();
  await expect(page.getByRole('dialog')).toContainText('is not empty');
  await page.getByLabel('Name of the software').fill('Café Timer');
  await page.keyboard.press('Enter');
  await expect(app.tabs).toHaveText(['faq.but']);
  expect(app.read('café-timer/faq.but')).toContain('\\title Café Timer: Frequently Asked Questions');
});

test('Open Folder proposes an order that can be corrected', async ({ launch }) => {
  const inFolder = Object.entries({ ...MANUAL, ...MAN_PAGE, 'old.but': '\\C{old} Old' }).map(
    ([name, text]) => [`docs/${name}`, text],
  );
  const app = await launch({ files: Object.fromEntries(inFolder), open: [] });
  const { page } = app;
  await app.answer(app.path('docs'));
  await app.menu('project.open-folder');
  await expect(app.rows('Proposed files')).toHaveText([
    /^Kettle Manual ?the order is a guess$/,
    /^title.but ?Kettle Manual$/,
    /^fill.but ?Filling$/,
    /^pour.but ?Pouring$/,
    /^old.but ?Old$/,
    'kettle(1)',
    /^man.but ?NAME$/,
  ]);
  expect(await seriousViolations(app)).toEqual([]);
  await app.row('Proposed files', 'old.but').click();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Alt+ArrowUp');
  await app.button('Create Project').click();
  await expect(app.rows('Files')).toHaveText(['title.but', 'pour.but', 'fill.but']);
  expect(documentsIn(app, 'docs/docs.plaice')[1].sources).toEqual(['man.but']);
});

test('a second launch hands over its file, and a drop opens one or adds it', async ({ launch }) => {
  const app = await launch({
    files: { ...MANUAL, 'note.but': 'A note.', 'other.but': 'Another.', 'kettle.plaice': projectFile({}) },
  });
  const { page } = app;
  const { executablePath, args, env } = command(app.profile, ['note.but']);
  expect(spawnSync(executablePath, args, { env, cwd: app.folder, stdio: 'ignore' }).status).toBe(0);
  await expect(app.activeTab).toHaveText('note.but');
  await expect(page.getByText('note.but is not in this document.')).toBeVisible();
  await drop(app, 'other.but', 500);
  await expect(app.activeTab).toHaveText('other.but');
  await drop(app, 'other.but', 100);
  await expect(app.rows('Files').last()).toContainText('other.but');
});

test('recent projects are in the menu and the welcome view, and keep their tabs', async ({ launch }) => {
  const files = {
    ...MANUAL,
    'kettle.plaice': projectFile({}),
    'tea/a.but': 'Tea.',
    'tea/tea.plaice': projectFile({ sources: ['a.but'] }),
  };
  const app = await launch({ files, open: ['kettle.plaice'] });
  const { page } = app;
  await app.row('Files', 'pour.but').click();
  await app.answer(app.path('tea/tea.plaice'));
  await app.menu('file.open');
  await expect(app.tabs).toHaveText(['a.but']);
  await app.menu('recent.1');
  await expect(app.tabs).toHaveText(['title.but', 'pour.but']);
  await app.menu('project.close');
  await expect(page.locator('.recent strong')).toHaveText(['kettle', 'tea']);
  await page.locator('.recent button').nth(1).click();
  await expect(app.tabs).toHaveText(['a.but']);
});

test('loose files become one document, which can be saved as a project', async ({ launch }) => {
  const app = await launch({
    files: { 'docs/title.but': '\\title Tea', 'docs/old.but': '\\C{old} Old' },
    open: [],
  });
  const { page } = app;
  await app.answer([app.path('docs/title.but'), app.path('docs/old.but')], app.path('loose.plaice'));
  await app.menu('file.open');
  await expect(app.rows('Files')).toHaveText(['title.but', 'old.but']);
  await app.button('Save…').click();
  await expect(page.getByText('Not saved as a project')).toBeHidden();
  expect(documentsIn(app, 'loose.plaice')[0].sources).toEqual(['docs/title.but', 'docs/old.but']);
});

const FILES = {
  ...MANUAL,
  ...MAN_PAGE,
  'kettle.plaice': projectFile({}, { name: 'kettle(1)', sources: ['title.but', 'man.but'] }),
};

test('the Files pane removes, adds, creates and reorders files', async ({ launch }) => {
  const project = projectFile({ sources: [...Object.keys(MANUAL), 'gone.but'] });
  const app = await launch({
    files: { ...MANUAL, 'more.but': '\\C{more} More\n', 'kettle.plaice': project },
  });
  const { page } = app;
  const expectSources = (...names: string[]) =>
    expect.poll(() => documentsIn(app)[0].sources).toEqual(names.map((name) => `${name}.but`));

  await expect(app.row('Files', 'gone.but')).toContainText('missing');
  await expect(app.editor).toContainText('Kettle Manual');
  await app.answer('Remove from Document');
  await app.row('Files', 'gone.but').click({ button: 'right' });
  await expectSources('title', 'fill', 'pour');

  await app.answer(app.path('more.but'));
  await app.button('Add Files').click();
  await expectSources('title', 'fill', 'pour', 'more');
  await app.button('New File').click();
  await page.getByLabel('File name').fill('fill');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('There is already a file called fill.but');
  await page.getByLabel('File name').fill('parts/boil');
  await page.keyboard.press('Enter');
  await expect(app.activeTab).toHaveText('boil.but');
  await app
    .row('Files', 'boil.but')
    .dragTo(app.row('Files', 'pour.but'), { targetPosition: { x: 60, y: 3 } });
  await expectSources('title', 'fill', 'parts/boil', 'pour', 'more');
  await page.keyboard.press('ControlOrMeta+1');
  await expect(page.getByRole('tree', { name: 'Files' })).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.press('Alt+ArrowUp');
  await expectSources('title', 'fill', 'parts/boil', 'more', 'pour');
});

test('renaming a file keeps unsaved text, and reaches every document', async ({ launch }) => {
  const app = await launch({ files: FILES });
  const { page } = app;
  await app.row('Files', 'title.but').click();
  await app.type('\nUnsaved.', 'ControlOrMeta+End');
  await page.getByRole('tree', { name: 'Files' }).press('F2');
  await page.keyboard.type('front\n');
  await expect(app.activeTab).toHaveText('front.but');
  expect(app.read('front.but')).toContain('Unsaved.');
  expect(existsSync(app.path('title.but'))).toBe(false);
  expect(documentsIn(app)[1].sources).toEqual(['front.but', 'man.but']);
});

test('the document follows the picker, and the tab', async ({ launch }) => {
  const app = await launch({ files: FILES });
  const { page } = app;
  await app.row('Files', 'fill.but').click();
  await page.getByLabel('Document', { exact: true }).selectOption('kettle(1)');
  await expect(app.activeTab).toHaveText('man.but');
  await app.tabs.filter({ hasText: 'fill.but' }).click();
  await expect(app.rows('Files')).toHaveCount(3);
});

test('forms set targets and directives', async ({ launch }) => {
  const app = await launch({ files: FILES });
  const { page } = app;
  await app.row('Files', 'fill.but').click();
  await app.menu('export.all');
  await expect(page.getByRole('dialog')).toContainText('has none yet');
  await page.getByText('Advanced').click();
  await page.getByLabel('Find a directive to add').fill('what a chapter is called');
  await app.row('Directives to add', 'chapter').click();
  await page.getByRole('textbox', { name: 'chapter', exact: true }).fill('Part');
  await app.button('Plain Text').click();
  await page.getByText('Advanced').press('Enter');
  await page.getByLabel('Find a directive to add').fill('text-width');
  await page.keyboard.press('Enter');
  await page.getByRole('textbox', { name: 'text-width' }).fill('wide');
  await expect(page.getByRole('group', { name: 'text-width' })).toContainText('a whole number');
  await page.getByRole('textbox', { name: 'text-width' }).fill('40');
  await app.button('Save').click();
  await expect(app.statusBar).toContainText('Part 1: Filling');
  expect(documentsIn(app)[0]).toMatchObject({
    directives: [['chapter', 'Part']],
    targets: [{ format: 'text', directives: [['text-width', '40']] }],
  });
});

test('a damaged project file is reported and not overwritten, and its errors close with it', async ({
  launch,
}) => {
  const app = await launch({ files: FILES });
  const { page } = app;
  writeFileSync(app.path('kettle.plaice'), '{\n"version": 1,,');
  await expect(page.locator('.notice.error')).toContainText(
    'kettle.plaice, line 2: the project file is not valid JSON',
  );
  await page.getByRole('tree', { name: 'Files' }).press('Delete');
  await expect(page.locator('.toast[role=alert]')).toContainText('The project was not changed');
  expect(app.read('kettle.plaice')).toBe('{\n"version": 1,,');
  writeFileSync(app.path('kettle.plaice'), projectFile({ sources: ['pour.but'] }));
  await expect(app.rows('Files')).toHaveText(['pour.but']);
  await expect(page.locator('.notice.error')).toBeHidden();
  await app.menu('project.close');
  await expect(page.locator('.welcome')).toBeVisible();
  await expect(page.locator('.toast')).toHaveCount(0);
});

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from './support/app';
import { expectDirty, journals } from './support/buffers';
import { projectFile } from './support/manual';
import { expect, test } from './support/test';

const FILES = {
  'tea.plaice': projectFile({ sources: ['tea.but', 'cups.but'] }),
  'coffee.plaice': projectFile({ sources: ['coffee.but', 'cups.but'] }),
  'tea.but': 'Tea\n',
  'coffee.but': 'Coffee\n',
  'cups.but': 'Cups\n',
};
const TEA = { files: FILES, open: ['tea.plaice'] };

async function openCoffeeBeside(tea: App): Promise<App> {
  await tea.answer(tea.path('coffee.plaice'));
  const coffee = await tea.newWindow(() => tea.menu('file.openInNewWindow'));
  await expect(coffee.activeTab).toContainText('coffee.but');
  return coffee;
}

/** The two windows, in that order. */
async function teaAndCoffee(app: App): Promise<App[]> {
  const windows = await app.windows(2);
  await expect(windows[0].rows('Files')).toHaveCount(2);
  return (await windows[0].row('Files', 'tea.but').count()) > 0 ? windows : windows.reverse();
}

test('each window has its own project, and all come back on restart', async ({ launch }) => {
  const before = await launch(TEA);
  await openCoffeeBeside(before);
  await expect(before.editor).toHaveText('Tea');
  await before.quit();

  const [tea, coffee] = await teaAndCoffee(await launch());
  await expect(tea.editor).toHaveText('Tea');
  await expect(coffee.editor).toHaveText('Coffee');
});

test('after a kill, unsaved work returns to the window that it was in', async ({ launch }) => {
  const first = await launch(TEA);
  const second = await openCoffeeBeside(first);
  await first.type('Hot ');
  await second.menu('file.new');
  await expect(second.activeTab).toContainText('Untitled 1');
  await second.type('Beans');
  await expect.poll(() => Object.values(journals(first))).toEqual(['Hot Tea\n', 'Beans']);
  await first.kill();

  const [tea, coffee] = await teaAndCoffee(await launch());
  await expect(tea.tabs).toHaveCount(1);
  await expect(tea.editor).toHaveText('Hot Tea');
  await expectDirty(coffee, 'Untitled 1');
});

test('a file that two projects share is open in one window at a time', async ({ launch }) => {
  const tea = await launch(TEA);
  const coffee = await openCoffeeBeside(tea);
  await tea.row('Files', 'cups.but').click();
  await expect(tea.editor).toHaveText('Cups');
  await coffee.row('Files', 'cups.but').click();
  await expect(coffee.page.getByText('cups.but is open in another window.')).toBeVisible();

  await tea.type('Big ');
  await tea.answer('Save');
  await tea.close();
  await coffee.windows(1);
  await coffee.row('Files', 'cups.but').click();
  await expect(coffee.editor).toHaveText('Big Cups');
});

test('cancelling a quit keeps the windows, and one that is then closed is not restored', async ({
  launch,
}) => {
  const tea = await launch(TEA);
  const empty = await tea.newWindow(() => tea.menu('file.newWindow'));
  await tea.focus();
  await tea.type('Hot ');
  await tea.answer('Cancel');
  await tea.inMain(({ app }) => app.quit());
  await expect.poll(() => tea.dialogs()).toHaveLength(1);
  await tea.type('', 'End');
  await empty.close();
  await tea.windows(1);
  const stored = () => JSON.parse(readFileSync(join(tea.profile, 'state.json'), 'utf8')).windows;
  await expect.poll(stored).toMatchObject([{ paths: [tea.path('tea.plaice')] }]);
  await expectDirty(tea, 'tea.but');
  expect(await tea.dialogs()).toHaveLength(1);
});

test('the state and the journal of the one-window release still open', async ({ launch, scratch }) => {
  const [project, path] = ['tea.plaice', 'tea.but'].map((name) => join(scratch, 'work', name));
  const state = {
    version: 1,
    reopen: true,
    visits: [{ paths: [project], session: { tabs: [{ path }], active: path } }],
  };
  const original = Buffer.from(FILES['tea.but']).toString('base64');
  const entry = { version: 1, path, text: 'Hot Tea\n', original, reading: {}, conversion: {}, known: [] };
  mkdirSync(join(scratch, 'profile/recovery'), { recursive: true });
  writeFileSync(join(scratch, 'profile/state.json'), JSON.stringify(state));
  writeFileSync(join(scratch, 'profile/recovery/old.1.json'), JSON.stringify(entry));

  const app = await launch({ files: FILES, open: [] });
  await expect(app.rows('Files')).toHaveCount(2);
  await expect(app.editor).toHaveText('Hot Tea');
  await expectDirty(app, 'tea.but');
});

import type { App } from './support/app';
import { choose, goToSection, saved } from './support/editing';
import { MANUAL, projectFile } from './support/manual';
import { expect, test } from './support/test';

const SPOUT_IN_POUR = ['1 Filling', '2 Pouring', '2.1 The spout'];
const SPOUT_IN_FILL = ['1 Filling', '1.1 The spout', '2 Pouring'];

const showTab = async (app: App, name: string) => {
  await app.tabs.filter({ hasText: name }).click();
  await expect(app.activeTab).toHaveText(name);
};

async function moveInside(app: App, section: string, target: string) {
  await goToSection(app, section);
  await app.menu('section.move');
  await choose(app, target);
  await expect(app.page.getByPlaceholder('Where?')).toBeVisible();
  await choose(app, 'inside');
}

/** Moves a section from pour.but to fill.but, and takes the move back. */
async function moveAndUndo(app: App) {
  await app.showPane('Outline');
  await moveInside(app, 'The spout', 'Filling');
  await expect(app.rows('Outline')).toHaveText(SPOUT_IN_FILL);
  await app.type('', 'ControlOrMeta+Z');
  await expect(app.rows('Outline')).toHaveText(SPOUT_IN_POUR);
}

test('Redo of a move is refused, with the reason, once the other file has been edited', async ({
  launch,
}) => {
  const app = await launch({ files: MANUAL });
  await moveAndUndo(app);
  await showTab(app, 'fill.but');
  await app.type('x', 'ControlOrMeta+End');
  await showTab(app, 'pour.but');
  await app.type('', 'ControlOrMeta+Y');
  await expect(app.page.locator('.toast[role=alert]')).toContainText('fill.but');
  expect(await saved(app, 'pour.but')).toBe(MANUAL['pour.but']);
  expect(app.read('fill.but')).toBe(`${MANUAL['fill.but']}x`);
});

test('a move is redone in a file whose tab has been closed, and can be undone from there', async ({
  launch,
}) => {
  const app = await launch({ files: MANUAL });
  await moveAndUndo(app);
  await showTab(app, 'fill.but');
  await app.menu('file.close');
  await expect(app.tabs.filter({ hasText: 'fill.but' })).toHaveCount(0);
  await showTab(app, 'pour.but');
  await app.menu('edit.redo');
  await expect(app.rows('Outline')).toHaveText(SPOUT_IN_FILL);
  expect(await saved(app, 'fill.but')).toContain('pour slowly');

  await showTab(app, 'fill.but');
  await app.menu('edit.undo');
  await expect(app.rows('Outline')).toHaveText(SPOUT_IN_POUR);
  expect([await saved(app, 'fill.but'), app.read('pour.but')]).toEqual([
    MANUAL['fill.but'],
    MANUAL['pour.but'],
  ]);
});

test('a project of many files is restructured, undone, redone and exported', async ({ launch }) => {
  const parts = ['lid', 'spout', 'handle', 'base', 'cord', 'filter', 'switch', 'lamp'];
  const chapter = (part: string, next: string) =>
    `\\C{${part}} The ${part}\n\nSee \\k{${next}-care}.\n\n\\H{${part}-care} Cleaning the ${part}\n\nWipe the \\i{${part}} daily.\n`;
  const files = Object.fromEntries(
    parts.map((part, at) => [`${part}.but`, chapter(part, parts[(at + 1) % parts.length])]),
  );
  const names = Object.keys(files);
  const project = projectFile({
    sources: names,
    targets: [{ format: 'text', folder: 'out', filename: 'kettle.txt' }],
  });
  const app = await launch({ files: { ...files, 'kettle.plaice': project } });
  const storedFiles = () => Object.fromEntries(names.map((name) => [name, app.read(name)]));
  const savedFiles = () => saved(app, 'lid.but').then(storedFiles);
  const sections = app.rows('Outline').filter({ hasText: /Cleaning the (lamp|cord)/ });

  await app.showPane('Outline');
  await moveInside(app, 'Cleaning the lamp', 'The lid');
  await expect(sections).toHaveText(['1.2 Cleaning the lamp', '5.1 Cleaning the cord']);
  await moveInside(app, 'Cleaning the cord', 'The lid');
  await expect(sections).toHaveText(['1.2 Cleaning the lamp', '1.3 Cleaning the cord']);
  await goToSection(app, 'Cleaning the lamp');
  await app.menu('edit.rename');
  await app.page.getByLabel('New name').fill('light');
  await app.press('Enter');
  await expect(app.editor).toContainText('\\H{light}');
  const restructured = await savedFiles();
  expect(restructured['switch.but']).toContain('\\k{light}');

  await app.type('', 'ControlOrMeta+Z', 'ControlOrMeta+Z', 'ControlOrMeta+Z');
  await expect(sections).toHaveText(['5.1 Cleaning the cord', '8.1 Cleaning the lamp']);
  expect(await savedFiles()).toEqual(files);

  await app.type('', 'ControlOrMeta+Y', 'ControlOrMeta+Y', 'ControlOrMeta+Y');
  // Save All must wait for those three.
  await app.menu('file.save-all');
  await expect.poll(storedFiles).toEqual(restructured);

  await app.menu('export.all');
  await expect(app.page.locator('.export-summary')).toContainText('Exported 1 target.');
  const text = app.read('out/kettle.txt');
  expect(text).toMatch(
    /1\.2 Cleaning the lamp[^]*1\.3 Cleaning the cord[^]*See section 1\.3\.[^]*See section 1\.2\./,
  );
  for (const part of parts) expect(text).toContain(`Wipe the ${part} daily.`);
});

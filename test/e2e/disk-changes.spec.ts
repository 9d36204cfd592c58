import * as fs from 'node:fs';
import type { App } from './support/app';
import { expectDirty, expectStored, notice, press, showFile } from './support/buffers';
import { projectFile } from './support/manual';
import { expect, test } from './support/test';

const FILES = {
  'tea.plaice': projectFile({ sources: ['a.but', 'b.but', 'lost.but'] }),
  'a.but': 'Tea\n\nMilk\n',
  'b.but': '\\C{b} Cups\n',
};

const write = (app: App, text: string) => fs.writeFileSync(app.path('a.but'), text);

test('a file that is not open is compiled again when it changes', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await expect(app.statusBar).toContainText('1 error');
  fs.writeFileSync(app.path('b.but'), '\\k{saucers}\n');
  await expect(app.statusBar).toContainText('2 errors');
});

test('a clean buffer reloads and keeps its cursor, but not for a save of our own', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await app.type('', 'ArrowDown', 'ArrowDown');
  write(app, 'Black\r\nTea\r\n\r\nMilk\r\n');
  await expect(app.editor).toContainText('Black');
  await expect(app.statusBar).toContainText('Ln 4, Col 1UTF-8CRLF');
  await expectDirty(app, 'a.but', false);

  await app.type('Hot ');
  await app.menu('file.save');
  await app.type('Goat ');
  await expectStored(app, 'a.but', 'Black\r\nTea\r\n\r\nHot Milk\r\n');
  // Once a later change has been noticed, so has the save.
  fs.writeFileSync(app.path('lost.but'), '');
  fs.writeFileSync(app.path('b.but'), '');
  await expect(app.statusBar).toContainText('No problems');
  await expect(notice(app)).toHaveCount(0);
});

test('a dirty buffer gets one notice, Compare shows both versions, and Take Theirs can be undone', async ({
  launch,
}) => {
  const app = await launch({ files: FILES });
  await app.type('Goat ');
  await expectDirty(app, 'a.but');
  write(app, 'First\n');
  await expect(notice(app)).toContainText('a.but has changed on disk');
  write(app, 'Coffee\n\nMilk\n');
  await app.menu('file.save');
  await expect.poll(async () => (await app.dialogs()).at(-1)?.buttons).toEqual(['Overwrite', 'Cancel']);
  await expect(notice(app)).toHaveCount(1);
  await press(app, 'Compare');
  const dialog = app.page.getByRole('dialog');
  await expect(dialog.locator('.editor.original')).toContainText('Coffee');
  await expect(dialog.locator('.editor.modified')).toContainText('Goat');
  await expect(dialog.locator('.line-insert').first()).toBeVisible();

  await press(app, 'Take Theirs');
  await expect(app.editor).toHaveText('CoffeeMilk');
  await expectDirty(app, 'a.but', false);
  await app.type('', 'ControlOrMeta+z');
  await expect(app.editor).toContainText('Goat');
  await expectDirty(app, 'a.but');

  // Compare has editors of its own, and closing them must leave this one whole.
  await app.type('\\');
  await expect(app.page.locator('.suggest-widget .monaco-list-row').first()).toContainText('\\');
  await app.type('', 'Escape', 'Backspace');
});

test('Keep Mine lets the next save through', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await app.type('Goat ');
  await expectDirty(app, 'a.but');
  write(app, 'Cocoa\n');
  await press(app, 'Compare');
  await expect(app.page.getByRole('dialog').locator('.editor.original')).toContainText('Cocoa');
  await press(app, 'Keep Mine');
  await expect(notice(app)).toHaveCount(0);
  await app.menu('file.save');
  await expectStored(app, 'a.but', 'Goat Tea\n\nMilk\n');
});

test('a deleted file keeps its buffer, which follows it when it returns', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await expectDirty(app, 'a.but', false);
  fs.rmSync(app.path('a.but'));
  await expect(notice(app)).toContainText('no longer on disk');
  await expect(app.editor).toContainText('Milk');
  await expectDirty(app, 'a.but');
  write(app, 'Back\n');
  await expect(app.editor).toHaveText('Back');
  await expect(notice(app)).toHaveCount(0);
});

test('a missing source opens empty, and saving makes it', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await showFile(app, 'lost.but');
  await expect(notice(app)).toContainText('lost.but is missing');
  await app.type('Found');
  await press(app, 'Save');
  await expectStored(app, 'lost.but', 'Found');
});

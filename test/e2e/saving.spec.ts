import * as fs from 'node:fs';
import type { App } from './support/app';
import { bytes, expectDirty, expectStored, journals, notice, press, showFile, tab } from './support/buffers';
import { expect, test } from './support/test';

const FILES = { 'a.but': 'Tea\n', 'b.but': 'Milk\n' };

test('undoing an edit makes the file clean again', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await app.type('x');
  await expectDirty(app, 'a.but');
  await app.type('', 'ControlOrMeta+z');
  await expectDirty(app, 'a.but', false);
});

test('an untitled buffer asks for a name, and Save As leaves the old file as it was', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await app.menu('file.new');
  await expect(tab(app, 'Untitled 1')).toBeVisible();
  await app.type('Sugar');
  await app.menu('file.save');
  await expect.poll(() => app.dialogs()).toHaveLength(1);
  await expectDirty(app, 'Untitled 1');
  await app.answer(app.path('new'));
  await app.menu('file.save');
  await expectStored(app, 'new.but', 'Sugar');
  await expectDirty(app, 'new.but', false);
  await expect(tab(app, 'Untitled 1')).toHaveCount(0);

  await app.type(' lumps');
  await app.answer(app.path('copy.but'));
  await app.menu('file.save-as');
  await expectDirty(app, 'copy.but', false);
  expect([app.read('new.but'), app.read('copy.but')]).toEqual(['Sugar', 'Sugar lumps']);
});

test('Save All saves the hidden tabs too', async ({ launch }) => {
  const app = await launch({ files: FILES });
  for (const name of ['a.but', 'b.but']) {
    await showFile(app, name);
    await app.type(name === 'a.but' ? 'Hot ' : '');
  }
  // The command overtakes the news that b.but is dirty.
  await app.inMain(
    ({ ipcMain, Menu }) =>
      void ipcMain.prependListener(
        'plaice:request',
        function overtake(_: unknown, __: unknown, name: string) {
          if (name !== 'buffer:edit') return;
          ipcMain.off('plaice:request', overtake);
          Menu.getApplicationMenu().getMenuItemById('file.save-all').click();
        },
      ),
  );
  await app.page.keyboard.insertText('Hot ');
  await expectStored(app, 'a.but', 'Hot Tea\n');
  await expectStored(app, 'b.but', 'Hot Milk\n');
});

test('Close waits for a save instead of asking', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await app.type('!', 'ControlOrMeta+End');
  await app.page.evaluate((isMac) => {
    for (const key of 'sw')
      window.dispatchEvent(
        new KeyboardEvent('keydown', { key, code: '', [isMac ? 'metaKey' : 'ctrlKey']: true }),
      );
  }, process.platform === 'darwin');
  await expect(tab(app, 'a.but')).toHaveCount(0);
  expect(app.read('a.but')).toBe('Tea\n!');
});

test('closing a file or quitting asks about unsaved changes', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await showFile(app, 'b.but');
  await app.type('Goat ');
  await app.answer('Cancel');
  await app.menu('file.close');
  await expect.poll(async () => (await app.dialogs()).at(-1)?.message).toBe('Save the changes to b.but?');
  await expectDirty(app, 'b.but');
  await app.answer("Don't Save");
  await app.menu('file.close');
  await expect(tab(app, 'b.but')).toHaveCount(0);

  await showFile(app, 'a.but');
  await app.type('Green ');
  await app.answer('Save');
  await app.quit();
  expect([app.read('a.but'), app.read('b.but'), journals(app)]).toEqual(['Green Tea\n', 'Milk\n', {}]);
});

test('a failed save says why and loses nothing', async ({ launch }) => {
  const app = await launch({ files: { 'doc/a.but': 'Tea\n' } });
  await app.type('Hot ');

  fs.chmodSync(app.path('doc/a.but'), 0o444);
  await app.answer('Save');
  await app.menu('file.close');
  await expect(notice(app)).toContainText('a.but could not be saved: it is read-only.');
  await expectDirty(app, 'a.but');
  expect(app.read('doc/a.but')).toBe('Tea\n');

  fs.rmSync(app.path('doc'), { recursive: true });
  await press(app, 'Try Again');
  await expect(notice(app)).toContainText('its folder no longer exists');
  await app.answer(app.path('safe.but'));
  await press(app, 'Save As…');
  await expectDirty(app, 'safe.but', false);
  await expect(notice(app)).toHaveCount(0);
  expect(app.read('safe.but')).toBe('Hot Tea\n');
});

test('autosave needs no asking', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await app.menu('app.preferences');
  await app.page.getByRole('checkbox', { name: /save/i }).check();
  await app.page.keyboard.press('Escape');
  await app.type('Green ');
  await expectStored(app, 'a.but', 'Green Tea\n');
  await expectDirty(app, 'a.but', false);
});

const LATIN_1 = '\\cfg{input-charset}{ISO-8859-1}\n\n';

async function save(app: App, name: string, stored: string) {
  await app.menu('file.save');
  await expectStored(app, name, stored);
  await expectDirty(app, name, false);
}

test('bad bytes are marked, and survive edits on their line', async ({ launch }) => {
  const mixed = `\xef\xbb\xbf\\cfg{input-charset}{UTF-8}\r\n\r\nBad \xff byte\n\n${LATIN_1}caf\xe9\r`;
  const app = await launch({ files: { 'mixed.but': bytes(mixed) } });
  await expect(app.statusBar).toContainText('UTF-8, ISO-8859-1Mixed line ends');
  await app.type('A ', 'ArrowDown', 'ArrowDown');
  await app.type('!', 'End');
  await expect(app.page.locator('.bad-bytes')).toHaveCount(1);
  await save(app, 'mixed.but', mixed.replace('Bad \xff byte', 'A Bad \xff byte!'));
});

test('a character that the charset lacks becomes an escape, or the file becomes UTF-8', async ({
  launch,
}) => {
  const app = await launch({ files: { 'latin.but': bytes(`${LATIN_1}caf\xe9`) } });
  await app.type(' €', 'ControlOrMeta+End');
  await expect(notice(app)).toContainText('ISO-8859-1 has no €');
  await expect(app.page.locator('.lacking-character')).toHaveCount(1);
  await app.menu('file.save');
  await press(app, 'Use a \\u Escape');
  await expect(notice(app)).toHaveCount(0);
  expect(fs.readFileSync(app.path('latin.but'), 'latin1')).toBe(`${LATIN_1}caf\xe9`);
  await save(app, 'latin.but', `${LATIN_1}caf\xe9 \\u20ac`);

  await app.type(' 茶');
  await press(app, 'Convert to UTF-8');
  await expect(app.statusBar).toContainText('UTF-8LF');
  await save(app, 'latin.but', '\\cfg{input-charset}{UTF-8}\n\ncaf\xc3\xa9 \\u20ac \xe8\x8c\xb6');
});

test('a garbled file is reopened in its true charset, and declared', async ({ launch }) => {
  const app = await launch({ files: { 'russian.but': bytes('\xde\xc1\xca\n') } });
  await app.answer('Reopen With Encoding…');
  await press(app, 'CP1252');
  await app.page.getByRole('combobox', { name: 'Encoding' }).selectOption('KOI8-R');
  await press(app, 'Reopen');
  await expect(app.editor).toHaveText('чай');
  await expectDirty(app, 'russian.but', false);
  await press(app, 'Declare It');
  await expect(notice(app)).toHaveCount(0);
  await save(app, 'russian.but', '\\cfg{input-charset}{KOI8-R}\n\n\xde\xc1\xca\n');
});

test('Save With changes the line ends and the encoding', async ({ launch }) => {
  const app = await launch({
    files: { 'russian.but': bytes('\\cfg{input-charset}{KOI8-R}\n\n\xde\xc1\xca\n') },
  });
  await app.answer('Save With CRLF (Windows)');
  await press(app, 'LF');
  await expectStored(app, 'russian.but', '\\cfg{input-charset}{KOI8-R}\r\n\r\n\xde\xc1\xca\r\n');
  await app.menu('file.save-with');
  await app.page.getByRole('combobox', { name: 'Encoding' }).selectOption('UTF-8 with BOM');
  await press(app, 'Save');
  await expect.poll(() => app.read('russian.but')).toBe('\ufeff\\cfg{input-charset}{UTF-8}\r\n\r\nчай\r\n');
  await expect(app.statusBar).toContainText('UTF-8 with BOMCRLF');
});

import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from './support/app';
import { expectDirty, expectStored, journals, notice, tab } from './support/buffers';
import { runningClock } from './support/clock';
import { expect, test } from './support/test';

const FILES = { 'a.but': 'Tea\r\n', 'b.but': 'Milk\n' };

/** Leaves unsaved work in a tab, in a file that had none, and in an untitled buffer. */
async function leaveUnsavedWork(app: App) {
  await app.type('Hot ');
  // b.but has no tab until this edits it.
  await app.menu('search.replaceInProject');
  await app.page.getByLabel('Find in project').fill('Milk');
  await app.page.getByLabel('Replace with').fill('Goat Milk');
  await expect(app.rows('Search results')).toHaveCount(2);
  await app.page.getByRole('button', { name: 'Replace all' }).click();
  await app.page
    .getByRole('dialog')
    .getByRole('button', { name: /^Replace \d/ })
    .click();
  await expectDirty(app, 'b.but');
  await app.menu('file.new');
  await expect(tab(app, 'Untitled 1')).toBeVisible();
  await app.type('Sugar');
  await expect.poll(() => Object.values(journals(app))).toEqual(['Hot Tea\n', 'Goat Milk\n', 'Sugar']);
}

test('unsaved work is back after a crash of the page', async ({ launch }) => {
  const app = await launch({ files: FILES });
  await leaveUnsavedWork(app);

  // Playwright gives up on a page that has crashed, so the main process looks at the new one.
  const unsavedTabs = await app.inMain(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const loaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
    webContents.forcefullyCrashRenderer();
    await loaded;
    return webContents.executeJavaScript(`(async () => {
      while (!document.body.dataset.ready) await new Promise((resolve) => setTimeout(resolve, 20));
      return [...document.querySelectorAll('.file-tab[data-dirty]')].map((tab) => tab.textContent);
    })()`);
  });
  expect(unsavedTabs).toEqual(['a.but', 'b.but', 'Untitled 1']);
  await expect.poll(() => app.main.errors).toEqual(['window: it crashed']);
  app.main.takeErrors();
});

test('unsaved work is back after a kill, and journals that cannot be used are left alone', async ({
  launch,
}) => {
  let app = await launch({ files: FILES });
  await leaveUnsavedWork(app);
  await app.kill();
  fs.writeFileSync(app.path('b.but'), 'Cream\n');
  const unusable = { 'cut.json': '{"version": 1, "text": "cut sh', 'new.json': '{"version": 99}' };
  const journal = (name: string) => join(app.profile, 'recovery', name);
  for (const [name, content] of Object.entries(unusable)) fs.writeFileSync(journal(name), content);

  app = await launch({ open: ['a.but', 'b.but'] });
  await expect(app.page.locator('.toasts')).toContainText(
    /cut\.json is damaged.*new\.json is from a newer version/,
  );
  for (const [name, text] of [
    ['Untitled 1', 'Sugar'],
    ['b.but', 'Goat Milk'],
    ['a.but', 'Hot Tea'],
  ] as const) {
    await tab(app, name).click();
    await expect(app.editor).toHaveText(text);
    await expectDirty(app, name);
    await expect(notice(app)).toHaveCount(name === 'b.but' ? 1 : 0);
  }
  expect(app.read('a.but')).toBe('Tea\r\n');
  await app.menu('file.save');
  await expectStored(app, 'a.but', 'Hot Tea\r\n');

  await app.answer("Don't Save");
  await app.quit();
  const left = fs.readdirSync(journal('')).map((name) => [name, fs.readFileSync(journal(name), 'utf8')]);
  expect(Object.fromEntries(left)).toEqual(unusable);
});

/** `npm run check:kills` makes many more, during more kinds of work. */
const KILLS = 3;

test('kills during editing and saving damage no file, and lose no more than the last second', async ({
  launch,
}) => {
  test.setTimeout(60_000 * (KILLS + 1));
  const start = '\\# Enough text for a save to take a moment.\r\n\r\n'.repeat(4000);
  let app = await launch({ files: { 'a.but': start } });
  /** What has been saved of the typing, in a file that must otherwise be whole. */
  const saved = () => {
    const stored = app.read('a.but');
    const typed = stored.slice(start.length);
    expect([stored.startsWith(start), typed]).toEqual([true, text.slice(0, typed.length)]);
    return typed;
  };
  const now = runningClock();
  let text = '';
  const losses: number[] = [];

  for (let kill = 0; kill < KILLS; kill++) {
    // Each kill comes at another moment: in every third round, with no save at all.
    const typedAt = [...text].map(() => 0);
    const before = text.length;
    let killedAt = 0;
    await app.type('', 'ControlOrMeta+End');
    const typing = (async () => {
      for (let count = 1; !killedAt; count++) {
        text += String(text.length % 10);
        await app.page.keyboard.insertText(text.at(-1)!);
        // After the key, as `killedAt` is before the kill, so that a late reading never adds to the loss.
        typedAt.push(now());
        if (kill % 3 && count % (kill % 3 === 1 ? 1 : 7) === 0)
          await app.page.keyboard.press('ControlOrMeta+s');
      }
    })().catch((error) => expect(killedAt, error.message).not.toBe(0));
    while (now() < (typedAt[before] ?? Infinity) + 1300 + ((kill * 137) % 700))
      await Promise.race([typing, sleep(5)]);
    killedAt = now();
    await app.kill();
    await typing;

    const stored = saved();

    app = await launch({ open: ['a.but'] });
    await expect(notice(app)).toHaveCount(0);
    await app.menu('file.save');
    await expectDirty(app, 'a.but', false);
    const recovered = saved();
    expect(recovered.length).toBeGreaterThanOrEqual(stored.length);
    const loss = killedAt - (typedAt[recovered.length] ?? killedAt);
    losses.push(Math.round(loss));
    text = recovered;
  }
  await expect.poll(() => fs.readdirSync(app.folder)).toEqual(['a.but']);
  expect(text).not.toBe('');
  console.log(`${text.length} characters kept. Milliseconds lost to each kill: ${losses.join(' ')}`);
  expect(Math.max(...losses)).toBeLessThanOrEqual(1000);
});

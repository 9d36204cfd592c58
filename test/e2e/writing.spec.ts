import { MAN_PAGE, MANUAL, projectFile } from './support/manual';
import { choose, saved } from './support/editing';
import { expect, test } from './support/test';

test('typing changes the preview, the outline and the index', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { page } = app;
  const preview = page.frameLocator('[aria-label=Preview] iframe').locator('body');
  await app.row('Files', 'pour.but').click();
  await expect(app.tabs).toHaveText(['title.but', 'pour.but']);
  await expect(preview).toContainText('After chapter 1, pour slowly.');
  await expect(app.statusBar).toContainText(/No problems.*Chapter 2: Pouring.*Ln 1, Col 1.*19 words/);
  await app.type('\n\\H{steam} Steam\n\nMind the \\i{vapour}.\n', 'ControlOrMeta+End');
  await expect(preview).toContainText(/2\.2 Steam\s*Mind the vapour\./);
  await expect(app.activeTab).toHaveAccessibleName('pour.but, unsaved');
  await expect(page).toHaveTitle('• pour.but – Plaice');
  await app.showPane('Outline');
  await expect(app.row('Outline', 'Steam')).toContainText('2.2');
  await app.showPane('Index');
  await expect(app.rows('Index')).toContainText(['vapour', 'water']);
  const edges = (part: string) =>
    app
      .row('Index', 'water')
      .locator(part)
      .evaluate((node) => node.getBoundingClientRect().toJSON());
  expect((await edges('.twisty .icon')).right).toBeLessThanOrEqual((await edges('.label')).left);
});

test('a mistake is underlined, and its row in Problems leads to it', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { page } = app;
  const underlines = page.locator('.editor-host .squiggly-error');
  await app.row('Files', 'pour.but').click();
  await expect(app.activeTab).toHaveText('pour.but');
  await app.type('See \\k{fil}.', 'ControlOrMeta+End');
  await expect(underlines).toHaveCount(1);
  await app.menu('view.next-tab');
  await expect(underlines).toHaveCount(0);
  await app.button('1 error').click();
  await app.row('Problems', 'pour.but:6').click();
  await expect(app.activeTab).toHaveText('pour.but');
  await page.keyboard.insertText('\\k{fill}');
  await expect(app.statusBar).toContainText('No problems');
  await expect(underlines).toHaveCount(0);
  await app.menu('edit.undo');
  await expect(app.statusBar).toContainText('1 error');
  await app.menu('edit.redo');
  await expect(app.statusBar).toContainText('No problems');
});

test('Problems, the status bar and Go to File cover every document, and name it', async ({ launch }) => {
  const project = projectFile({}, { name: 'kettle(1)', sources: ['title.but', 'man.but'] });
  const man = `${MAN_PAGE['man.but']}\nIt is \\maker\\.s.\n`;
  const title = `${MANUAL['title.but']}\n\\define{maker} Acme`;
  const app = await launch({
    files: { ...MANUAL, 'title.but': title, 'man.but': man, 'kettle.plaice': project },
  });
  await expect(app.statusBar).toContainText('No problems');
  await app.type('', 'ControlOrMeta+End', 'Shift+Home', 'Backspace');
  await app.button('1 error in kettle(1)').click();
  await expect(app.rows('Problems')).toHaveText([/maker.*kettle\(1\) · man\.but:7/]);

  await app.press('ControlOrMeta+P');
  await expect(app.page.getByRole('option', { name: 'title.but' })).toContainText('Manual, kettle(1)');
  await choose(app, 'man.but');
  await expect(app.activeTab).toHaveText('man.but');
  await expect(app.rows('Problems')).toHaveCount(1);
});

test('no key that is meant for something else changes the text', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { page } = app;
  await app.showPane('Index');
  await expect(app.editor).toContainText('Kettle');
  const text = await app.editor.textContent();
  // Zoom Out on a German keyboard is where a US one has its slash.
  await page.locator(':focus').dispatchEvent('keydown', { key: '-', code: 'Slash', ctrlKey: true });
  await page.getByLabel('Filter the index').fill('w');
  for (const key of ['ControlOrMeta+/', 'ControlOrMeta+Z', 'ControlOrMeta+Z', 'ControlOrMeta+Z'])
    await page.keyboard.press(key);
  await expect(page.getByLabel('Filter the index')).toBeFocused();
  await page.getByLabel('Filter the index').click({ button: 'right' });
  await expect.poll(async () => (await app.dialogs()).at(-1)?.items).toContain('Paste');
  // Dvorak has its comma where others have W.
  await page.locator(':focus').dispatchEvent('keydown', { key: ',', code: 'KeyW', ctrlKey: true });
  await expect(page.getByLabel('Theme')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+/');
  await app.menu('edit.undo');
  await app.button('Done').click();
  await app.type('!', 'ControlOrMeta+End');
  await expect(app.editor).toHaveText(`${text}!`);
});

test('a compiler thread that dies comes back, with the unsaved text', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { page } = app;
  await app.row('Files', 'pour.but').click();
  await expect(app.activeTab).toHaveText('pour.but');
  await app.inMain(() => {
    const { prototype } = (globalThis as any).requireInMain('node:worker_threads').Worker;
    const { postMessage } = prototype;
    prototype.postMessage = function (message: any) {
      if (message.name !== 'document:check') return postMessage.call(this, message);
      prototype.postMessage = postMessage;
      this.terminate().then(() => ((globalThis as any).threadDied = true));
    };
  });
  await app.menu('view.problems');
  await app.type('}', 'ControlOrMeta+End');
  await expect(app.row('Problems', 'pour.but:6')).toBeVisible();
  expect(await app.inMain(() => (globalThis as any).threadDied)).toBe(true);
  await page.keyboard.press('Backspace');
  await expect(app.statusBar).toContainText('No problems');
});

test('Help opens the manual in a window that cannot reach the app', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { page } = app;
  const opening = app.electron.waitForEvent('window');
  await page.keyboard.press('F1');
  const manual = await opening;
  await expect(manual).toHaveTitle(/Plaice/);
  expect(await manual.evaluate('[typeof plaice, typeof require]')).toEqual(['undefined', 'undefined']);
  await manual.locator('main a[href$=".html"]').first().click();
  await expect(manual).not.toHaveURL(/index\.html$/);
  // Unlike Playwright's keys, these go on to the menu if the page has no use for them.
  const closed = manual.waitForEvent('close');
  await app.inMain(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows().find((each: any) =>
      each.webContents.getURL().includes('//manual/'),
    );
    for (const keyCode of ['N', 'W']) {
      webContents.sendInputEvent({ type: 'keyDown', keyCode, modifiers: ['control'] });
      if (keyCode === 'N') await webContents.executeJavaScript('new Promise(requestAnimationFrame)');
    }
  });
  await closed;
  await expect(app.tabs).toHaveText(['title.but']);
});

test('closing a tab, the project or the window with unsaved work asks first', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  await app.row('Files', 'pour.but').click();
  await expect(app.activeTab).toHaveText('pour.but');
  const asked = async () => (await app.dialogs()).filter(({ buttons }) => buttons).length;
  await app.type(' More.', 'ControlOrMeta+End');
  await app.menu('file.close');
  await expect.poll(asked).toBe(1);
  await app.menu('project.close');
  await expect.poll(asked).toBe(2);
  await app.inMain(({ app }) => app.quit());
  await expect.poll(asked).toBe(3);
  await expect(app.activeTab).toHaveAccessibleName('pour.but, unsaved');
  await app.answer('Save');
  await app.quit();
  expect(app.read('pour.but')).toMatch(/ More\.$/);
});

test('a flag is completed and explained, and renamed in hidden text and in the editions', async ({
  launch,
}) => {
  const project = { ...JSON.parse(projectFile({ sources: ['a.but'] })), version: 2 };
  const editions = [{ name: 'Linux' }, { name: 'Mac', flags: ['mac'] }];
  const app = await launch({
    files: {
      'a.but': '\\cfg{flags}{mac}\n\n\\C{tea} Tea\n\n\\if{mac}{\\include{mac.but}}\n\n',
      'mac.but': '\\if{mac}{Apples.}\n',
      'kettle.plaice': JSON.stringify({ ...project, editions }),
    },
  });
  const { page } = app;
  await expect(app.statusBar).toContainText('No problems');
  await app.type('\\if{', 'ControlOrMeta+End');
  await expect(page.locator('.suggest-widget .focused')).toContainText('mac');
  await page.keyboard.press('Enter');
  await app.type('{Hot.}', 'End');
  await app.press('Home', ...Array(5).fill('ArrowRight'));
  await app.menu('edit.explain');
  await expect(page.getByText('It is set in “Mac”.')).toBeVisible();
  await page.keyboard.press('F2');
  await expect(page.getByLabel('New name')).toBeFocused();
  await page.keyboard.type('apple\n');
  await expect(page.getByText('Renamed in a.but, mac.but.')).toBeVisible();
  expect(await saved(app, 'mac.but')).toBe('\\if{apple}{Apples.}\n');
  expect(app.read('a.but')).toContain('\\if{apple}{Hot.}');
  expect(JSON.parse(app.read('kettle.plaice')).editions[1].flags).toEqual(['apple']);
  await expect(app.statusBar).toContainText('No problems');
});

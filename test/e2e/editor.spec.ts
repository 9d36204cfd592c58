import { existsSync, writeFileSync } from 'node:fs';
import { png } from '../preview/support';
import { type App, IN_CHROMIUM } from './support/app';
import { seriousViolations } from './support/axe';
import { MAN_PAGE, MANUAL, projectFile } from './support/manual';
import { choose, goToSection, saved } from './support/editing';
import { expect, test } from './support/test';

const suggestion = (app: App, text: string) =>
  app.page.locator('.suggest-widget .focused', { hasText: text });
const action = (app: App, text: string) => app.page.locator('.action-widget .focused', { hasText: text });

const showing = (app: App, text: string) => expect(app.editor).toContainText(text);

test('keywords and macros are completed, and coloured apart', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { keyboard } = app.page;
  await goToSection(app, 'Filling');
  await app.type('Mind \\k{the sp', 'ControlOrMeta+End');
  await expect(suggestion(app, 'Section 2.1: The spout')).toBeVisible();
  await keyboard.press('Enter');
  await keyboard.type(', \\ap');
  await expect(suggestion(app, 'Kettle')).toBeVisible();
  await keyboard.press('Tab');
  await expect(app.editor).toContainText('Mind \\k{spout}, \\app');
  const colourOf = (text: string) =>
    app.editor
      .getByText(text, { exact: true })
      .first()
      .evaluate((node) => getComputedStyle(node).color);
  // A line is drawn again as it is coloured.
  await expect
    .poll(async () => new Set(await Promise.all(['\\C', 'spout', 'water', '\\app'].map(colourOf))).size)
    .toBe(4);
});

test('a reference is explained and followed, and Back returns to it', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { keyboard } = app.page;
  await app.row('Files', 'fill.but').click();
  await expect(app.activeTab).toHaveText('fill.but');
  await app.type('Mind \\k{spout', 'ControlOrMeta+End');
  await app.press('Escape', 'ArrowLeft');
  await keyboard.press('ControlOrMeta+Shift+Space');
  await expect(app.page.locator('.monaco-hover').first()).toContainText('After chapter 1, pour slowly.');
  await keyboard.press('Escape');
  await keyboard.press('F12');
  await expect(app.activeTab).toHaveText('pour.but');
  await keyboard.press('ControlOrMeta+Shift+\\');
  await expect(app.statusBar).toContainText('Ln 3, Col 9');
  await keyboard.press('ControlOrMeta+Shift+[');
  await expect(app.editor).not.toContainText('pour slowly');
  await keyboard.press('ControlOrMeta+[');
  await expect(app.activeTab).toContainText('fill.but');
});

test('Go to Line asks again after a mistake', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': 'One\n\nTwo\nThe fourth line\n' } });
  const { keyboard } = app.page;
  await keyboard.press('Control+G');
  await keyboard.type('four\n');
  await expect(app.page.getByRole('dialog')).toContainText('Type a number');
  await app.page.getByRole('textbox', { name: 'Line', exact: true }).fill('4:10');
  await keyboard.press('Enter');
  await expect(app.page.locator('.editor-host .inputarea')).toBeFocused();
  await expect(app.statusBar).toContainText('Ln 4, Col 10');
});

test('a keyword’s uses are listed, and it is renamed in every document as one undo step', async ({
  launch,
}) => {
  const files = { ...MANUAL, 'extra.but': '\\C{extra} Extra\n\nSee \\k{spout}.\n' };
  const project = projectFile({}, { name: 'Longer', sources: Object.keys(files) });
  const app = await launch({ files: { ...files, 'kettle.plaice': project } });
  const { keyboard } = app.page;
  await goToSection(app, 'The spout');
  await keyboard.press('Shift+F12');
  await expect(app.rows('References')).toHaveText(['pour.but', /\\H\{spout/]);
  await expect(app.page.getByRole('tree', { name: 'References' })).toBeFocused();
  expect(await seriousViolations(app)).toEqual([]);

  await app.type('', 'F2');
  await expect(app.page.getByLabel('New name')).toBeFocused();
  await keyboard.type('fill\n');
  await expect(app.page.getByRole('dialog').locator('.field-error')).toContainText('fill');
  await app.page.getByLabel('New name').fill('lip');
  await keyboard.press('Enter');
  await expect(app.page.locator('.toast')).toHaveText(/Renamed in (pour|extra)\.but, (pour|extra)\.but\./);
  await expect(app.page.getByText('Made 0 edits')).toHaveCount(0);
  expect(await saved(app, 'pour.but')).toContain('\\H{lip} The spout');
  expect(await saved(app, 'extra.but')).toContain('See \\k{lip}.');

  await app.type('', 'ControlOrMeta+Z');
  await showing(app, '\\H{spout}');
  expect([await saved(app, 'pour.but'), await saved(app, 'extra.but')]).toEqual([
    files['pour.but'],
    files['extra.but'],
  ]);
});

test('the Format commands write markup from keys, the menu and the palette', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': '\\C{fill} Filling\n\nBoil the\nwater\n' } });
  const { page } = app;
  const { keyboard } = page;
  await app.type('', 'ControlOrMeta+End', 'ArrowLeft', 'ControlOrMeta+B');
  await showing(app, '\\s{water}');
  await app.menu('format.rewrap');
  await showing(app, 'Boil the \\s{water}');
  await keyboard.press('ControlOrMeta+Shift+P');
  await page.getByRole('option').first().waitFor();
  expect(await seriousViolations(app)).toEqual([]);
  await choose(app, 'bulleted');
  await showing(app, '\\b Boil');
  await app.type('. ', 'End');
  await keyboard.press('ControlOrMeta+R');
  await choose(app, 'filling');
  await showing(app, '. \\K{fill}');
});

test('quick fixes give a character a fallback and correct a keyword', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': '\\C{fill} Filling\n' } });
  const { page } = app;
  const { keyboard } = page;
  await app.type('\\u20ac', 'ControlOrMeta+End', 'Enter');
  await keyboard.press('Escape');
  await keyboard.press('ControlOrMeta+Shift+M');
  await expect(app.rows('Problems').last()).toContainText('would be left out of Plain Text');
  await app.type('', 'ControlOrMeta+.');
  await expect(action(app, 'Fall back to “EUR”')).toBeVisible();
  await keyboard.press('Enter');
  await showing(app, '\\u20ac{EUR}');

  await app.type(' \\k{fil} now', 'End');
  await expect(app.statusBar).toContainText('1 error');
  await app.type('', 'F8');
  await expect(page.locator('.marker-widget')).toContainText('fil');
  await app.answer('Change to fill');
  await keyboard.press('ContextMenu');
  await showing(app, '\\k{fill} now');
});

test('a misspelt word is corrected, or added to the project', async ({ launch }) => {
  const app = await launch({
    files: {
      'a.but': 'A ketle \\c{ketle} Limescaly.\n',
      'kettle.plaice': projectFile({ sources: ['a.but'] }),
    },
  });
  const { page } = app;
  await expect(page.locator('.misspelt')).toHaveText(['ketle', 'Limescaly']);
  await app.answer('Change to “kettle”', 'Add “Limescaly” to the project’s words');
  await page.locator('.misspelt').first().click({ button: 'right' });
  await expect(page.locator('.misspelt')).toHaveText(['Limescaly']);
  await page.locator('.misspelt').click({ button: 'right' });
  await expect(page.locator('.misspelt')).toHaveCount(0);
  expect(JSON.parse(app.read('kettle.plaice')).words).toEqual(['Limescaly']);
});

test('a picture that is pasted or dropped is kept, and gets its markup', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': '\\C{fill} Filling\n' } });
  const { page } = app;
  const { keyboard } = page;
  await page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
      ]),
    [...png(4, 4)],
  );
  await app.type('', 'ControlOrMeta+End', 'ControlOrMeta+V');
  await showing(app, '\\image{images/a.png}{Description}');
  await keyboard.type('The lid');
  writeFileSync(app.path('spout.png'), png(2, 2));
  const { x, y } = (await app.editor.getByText('Filling').boundingBox())!;
  const input = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await input.send('Input.dispatchDragEvent', {
      type,
      x: x + 20,
      y: y + 5,
      data: { items: [], files: [app.path('spout.png')], dragOperationsMask: 1 },
    });
  }
  // A browser does not tell the page where a file is, so there it is copied.
  const dropped = IN_CHROMIUM ? '\\image{images/a-2.png}{Description}' : '\\image{spout.png}{spout}';
  await showing(app, dropped);
  await expect(page.locator('.dnd-target')).toHaveCount(0);

  expect(existsSync(app.path('images/a.png'))).toBe(true);
  expect((await saved(app, 'a.but')).trim().split('\n\n')).toEqual([
    '\\C{fill} Filling',
    dropped,
    '\\image{images/a.png}{The lid}',
  ]);
});

test('Enter and Paste continue a code paragraph', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': 'Run:\n' } });
  await app.type('\\c one {\ntwo ', 'ControlOrMeta+End', 'Enter');
  await app.page.evaluate(() => navigator.clipboard.writeText('three\n  four'));
  await app.press('ControlOrMeta+V');
  await showing(app, 'four');
  await app.type('\n\nDone: ');
  await app.press('ControlOrMeta+V');
  await expect(app.editor.getByText('four')).toHaveCount(2);
  expect(await saved(app, 'a.but')).toBe(
    'Run:\n\n\\c one {\n\\c two three\n\\c   four\n\nDone: three\n  four',
  );
});

test('Tab goes through the cells of a table, and adds a row', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': 'Sizes:\n' } });
  const { keyboard } = app.page;
  await app.type('', 'ControlOrMeta+End');
  await app.menu('format.table');
  await showing(app, 'Heading');
  await keyboard.type('Size');
  for (const cell of ['Litres', 'Small', '1', 'Large', '2']) {
    await keyboard.press('Tab');
    await keyboard.type(cell);
  }
  expect(await saved(app, 'a.but')).toContain(
    '\\table{\n\n\\th Size \\| Litres\n\n\\tr Small \\| 1\n\n\\tr Large \\| 2\n\n}',
  );
});

test('lines that are joined before they have been coloured log no error', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': 'One\n\nThree\n' } });
  await app.type('', 'ControlOrMeta+Home', 'ArrowDown');
  await app.page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  // Both edits are made in one task, and Monaco is given no idle moment in which to colour them.
  await app.page.locator('.editor-host textarea.inputarea').evaluate((input) => {
    window.requestIdleCallback = () => 0;
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Two');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    for (const keyCode of [36, 8])
      input.dispatchEvent(new KeyboardEvent('keydown', { keyCode, bubbles: true }));
  });
  await showing(app, 'OneTwo');
  expect(await saved(app, 'a.but')).toBe('OneTwo\nThree\n');
});

test('a style sheet opens as plain text', async ({ launch }) => {
  const app = await launch({
    files: { ...MANUAL, 'site.css': 'p { content: "\\e" }\n', 'kettle.plaice': projectFile({}) },
  });
  await app.answer(app.path('site.css'));
  await app.menu('file.open');
  await expect(app.activeTab).toHaveText('site.css');
  await expect(app.page.locator('.editor-host')).toHaveAttribute('data-mode-id', 'plaintext');
  await app.type('', 'ControlOrMeta+B');
  await expect(app.page.locator('.toast')).toContainText('This file is plain text');
  await expect(app.activeTab).toHaveAccessibleName('site.css');
  await expect(app.statusBar).toContainText('No problems');
});

test('search finds and replaces in every document of the project, as one undo step', async ({ launch }) => {
  const project = projectFile({}, { name: 'kettle(1)', sources: ['man.but'] });
  const app = await launch({ files: { ...MANUAL, ...MAN_PAGE, 'kettle.plaice': project } });
  const { page } = app;
  const { keyboard } = page;

  // A key that follows at once must not land in the text.
  const focused = await page.evaluate(() => {
    window.dispatchEvent(new KeyboardEvent('keydown', { key: 'f', ctrlKey: true, shiftKey: true }));
    return document.activeElement!.matches('.search-form input');
  });
  expect(focused).toBe(true);
  await keyboard.type('water');
  await expect(app.rows('Search results')).toHaveText(['fill.but', /\\i\{water\}/, 'man.but', /boil water/]);
  expect(await seriousViolations(app)).toEqual([]);
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expect(app.activeTab).toHaveText('fill.but');

  await page.getByLabel('Replace with').fill('milk');
  await page.getByRole('button', { name: 'Replace all' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Replace \d/ })
    .click();
  await expect(page.getByText('No results')).toBeVisible();
  expect(await saved(app, 'man.but')).toContain('boil milk');
  await app.type('', 'ControlOrMeta+Z');
  await expect(page.getByText('2 results in 2 files', { exact: true })).toBeVisible();

  await page.getByRole('button', { name: 'Regular expression' }).click();
  await page.getByLabel('Find in project').fill('(water');
  await expect(page.getByText('The pattern is faulty')).toBeVisible();
});

test('Find, multiple cursors and folding have their keys, actions and icons', async ({ launch }) => {
  const app = await launch({
    files: { 'a.but': '\\C{a} Tea\n\npot lid\npot spout\n\n\\C{b} End\n\n\\k{none}\n' },
  });
  const { page } = app;

  await app.type('', 'ControlOrMeta+Home');
  await app.menu('search.find');
  await page.getByRole('textbox', { name: 'Find' }).fill('pot');
  await expect(page.locator('.matchesCount')).toHaveText('1 of 2');
  const next = page.locator('.find-widget .codicon-find-next-match');
  await expect
    .poll(() => next.evaluate((icon) => getComputedStyle(icon, '::before').content))
    .not.toBe('none');
  await expect(next).toHaveCSS('border-top-width', '0px');
  await next.click();
  await expect(page.locator('.matchesCount')).toHaveText('2 of 2');
  await page.keyboard.press('Escape');

  await app.type('cup', 'ControlOrMeta+d');
  await app.type('', 'Escape', 'Alt+ArrowUp');
  expect(await saved(app, 'a.but')).toContain('cup spout\ncup lid');

  await app.menu('view.palette');
  await choose(app, 'Fold All');
  await expect(app.editor).not.toContainText('spout');
  await app.menu('go.nextProblem');
  await expect(page.locator('.marker-widget')).toContainText('none');
});

test('text is copied, cut and pasted, and a whole line when nothing is selected', async ({ launch }) => {
  const files = { 'title.but': 'Boil \\e{twice}\nPour\n' };
  const project = projectFile({ sources: Object.keys(files) });
  const app = await launch({ files: { ...files, 'kettle.plaice': project } });

  await app.type(
    '',
    'ControlOrMeta+Home',
    'Shift+End',
    'ControlOrMeta+C',
    'ControlOrMeta+End',
    'ControlOrMeta+V',
  );
  await expect(app.editor.getByText('twice')).toHaveCount(2);
  await app.type('', 'ArrowUp', 'ControlOrMeta+X');
  await expect(app.editor).not.toContainText('Pour');
  await app.type('', 'ControlOrMeta+Home', 'ControlOrMeta+V');
  await expect(app.editor).toContainText('Pour');
  expect(await saved(app, 'title.but')).toBe('Pour\nBoil \\e{twice}\nBoil \\e{twice}');
});

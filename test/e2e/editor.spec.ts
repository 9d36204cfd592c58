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

test('references are completed, explained, followed, listed and renamed across files', async ({ launch }) => {
  const files = { ...MANUAL, 'extra.but': '\\C{extra} Extra\n\nSee \\k{spout}.\n' };
  const project = projectFile({}, { name: 'Longer', sources: Object.keys(files) });
  const app = await launch({ files: { ...files, 'kettle.plaice': project } });
  const { keyboard } = app.page;

  await goToSection(app, 'Filling');
  await app.type('Mind \\k{the sp', 'Control+End');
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

  for (let step = 0; step < 9; step++) await keyboard.press('ArrowLeft');
  await keyboard.press('Control+Shift+Space');
  await expect(app.page.locator('.monaco-hover').first()).toContainText('After chapter 1, pour slowly.');
  await keyboard.press('Escape');
  await keyboard.press('F12');
  await expect(app.activeTab).toHaveText('pour.but');
  await keyboard.press('Control+Shift+\\');
  await expect(app.statusBar).toContainText('Ln 3, Col 9');
  await keyboard.press('Control+Shift+[');
  await expect(app.editor).not.toContainText('pour slowly');
  await keyboard.press('Control+[');
  await expect(app.activeTab).toContainText('fill.but');
  await keyboard.press('Control+G');
  await keyboard.type('four\n');
  await expect(app.page.getByRole('dialog')).toContainText('Type a number');
  await app.page.getByRole('textbox', { name: 'Line', exact: true }).fill('4:10');
  await keyboard.press('Enter');
  await expect(app.page.locator('.editor-host .inputarea')).toBeFocused();
  await expect(app.statusBar).toContainText('Ln 4, Col 10');

  await keyboard.press('Shift+F12');
  await expect(app.rows('References')).toHaveText(['fill.but', /Mind \\k\{spout/, 'pour.but', /\\H\{spout/]);
  await expect(app.page.getByRole('tree', { name: 'References' })).toBeFocused();
  expect(await seriousViolations(app)).toEqual([]);

  await app.type('', 'F2');
  await expect(app.page.locator('.rename-input')).toBeFocused();
  await keyboard.type('lip\n');
  await expect(app.editor).toContainText('\\k{lip}');
  expect(await saved(app, 'pour.but')).toContain('\\H{lip} The spout');
  expect(await saved(app, 'extra.but')).toContain('See \\k{lip}.');

  await app.type('', 'Control+Z');
  await expect(app.editor).toContainText('\\k{spout}');
  expect([await saved(app, 'pour.but'), await saved(app, 'extra.but')]).toEqual([
    files['pour.but'],
    files['extra.but'],
  ]);
});

test('the Format menu, quick fixes, spelling and pictures change the text', async ({ launch }) => {
  const app = await launch({
    files: {
      'a.but': '\\C{fill} Filling\n\nBoil the\nwater\n',
      'kettle.plaice': projectFile({ sources: ['a.but'] }),
    },
  });
  const { page } = app;
  const { keyboard } = page;
  const showing = (text: string) => expect(app.editor).toContainText(text);

  await app.type('', 'Control+End', 'ArrowLeft', 'Control+B');
  await showing('\\s{water}');
  await app.menu('format.rewrap');
  await showing('Boil the \\s{water}');
  await keyboard.press('Control+Shift+P');
  await page.getByRole('option').first().waitFor();
  expect(await seriousViolations(app)).toEqual([]);
  await choose(app, 'bulleted');
  await showing('\\b Boil');
  await app.type('. ', 'End');
  await keyboard.press('Control+R');
  await choose(app, 'filling');
  await showing('. \\K{fill}');

  await app.type('\\u20ac', 'Control+End', 'Enter');
  await keyboard.press('Escape');
  await keyboard.press('Control+Shift+M');
  await expect(app.rows('Problems').last()).toContainText('would be left out of Plain Text');
  await app.type('', 'Control+.');
  await expect(action(app, 'Fall back to “EUR”')).toBeVisible();
  await keyboard.press('Enter');
  await showing('\\u20ac{EUR}');

  await app.type(' \\k{fil} ketle \\c{ketle} Limescaly.', 'End');
  await expect(page.locator('.misspelt')).toHaveText(['ketle', 'Limescaly']);
  await app.type('', 'F8');
  await expect(page.locator('.marker-widget')).toContainText('fil');
  await app.answer('Change to fill');
  await keyboard.press('ContextMenu');
  await showing('\\k{fill} ketle');
  await keyboard.press('Escape');
  await app.answer('Change to “kettle”', 'Add “Limescaly” to the project’s words');
  await page.locator('.misspelt').first().click({ button: 'right' });
  await expect(page.locator('.misspelt')).toHaveText(['Limescaly']);
  await page.locator('.misspelt').click({ button: 'right' });
  await expect(page.locator('.misspelt')).toHaveCount(0);
  expect(JSON.parse(app.read('kettle.plaice')).words).toEqual(['Limescaly']);

  await page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
      ]),
    [...png(4, 4)],
  );
  await app.type('', 'Control+End', 'Control+V');
  await showing('\\image{images/a.png}{Description}');
  await keyboard.type('The lid');
  await app.type('\\c one {\ntwo\n\nDone.', 'Control+End', 'Enter');
  await app.menu('format.table');
  await showing('Heading');
  await keyboard.type('Size');
  for (const cell of ['Litres', 'Small', '1', 'Large', '2']) {
    await keyboard.press('Tab');
    await keyboard.type(cell);
  }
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
  await showing(dropped);
  await expect(page.locator('.dnd-target')).toHaveCount(0);

  expect(existsSync(app.path('images/a.png'))).toBe(true);
  expect((await saved(app, 'a.but')).split('\n\n')).toEqual([
    '\\C{fill} Filling',
    dropped,
    '\\b Boil the \\s{water}. \\K{fill}',
    '\\u20ac{EUR} \\k{fill} kettle \\c{ketle} Limescaly.',
    '\\image{images/a.png}{The lid}',
    '\\c one {\n\\c two',
    'Done.',
    '\\table{',
    '\\th Size \\| Litres',
    '\\tr Small \\| 1',
    '\\tr Large \\| 2',
    '}\n',
  ]);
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
  await expect(page.getByText('No results')).toBeVisible();
  expect(await saved(app, 'man.but')).toContain('boil milk');
  await app.type('', 'Control+Z');
  await expect(page.getByText('2 results in 2 files', { exact: true })).toBeVisible();

  await page.getByRole('button', { name: 'Regular expression' }).click();
  await page.getByLabel('Find in project').fill('(water');
  await expect(page.getByText('The pattern is faulty')).toBeVisible();
});

test('the features that come after the launch have their keys, actions and icons', async ({ launch }) => {
  const app = await launch({
    files: { 'a.but': '\\C{a} Tea\n\npot lid\npot spout\n\n\\C{b} End\n\n\\k{none}\n' },
  });
  const { page } = app;

  await app.type('', 'Control+Home');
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

  await app.type('cup', 'Control+d');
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

  await app.type('', 'Control+Home', 'Shift+End', 'Control+C', 'Control+End', 'Control+V');
  await expect(app.editor.getByText('twice')).toHaveCount(2);
  await app.type('', 'ArrowUp', 'Control+X');
  await expect(app.editor).not.toContainText('Pour');
  await app.type('', 'Control+Home', 'Control+V');
  await expect(app.editor).toContainText('Pour');
  expect(await saved(app, 'title.but')).toBe('Pour\nBoil \\e{twice}\nBoil \\e{twice}');
});

import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { EXTRAS, KETTLE, png } from '../preview/fixtures';
import { seriousViolations } from './support/axe';
import { projectFile } from './support/manual';
import { lineOf, MANUAL, previewOf, sheetViolations } from './support/preview';
import { expect, test } from './support/test';

test('the HTML preview follows typing, even with errors, and is patched in place', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { sheet, current, inFrame } = previewOf(app);
  const scrolled = () => inFrame((frame) => frame.documentElement.scrollTop);
  await app.type('', 'ControlOrMeta+End');
  await expect(current).toHaveText('Close the lid.');
  await expect(current).toBeInViewport();
  await expect(sheet.getByRole('heading', { level: 1 })).toHaveText('Chapter 1: Filling');

  const before = await scrolled();
  await inFrame((frame) => void ((window as any).elements = [...frame.querySelectorAll('*')]));
  await app.type(' Snap it shut');
  await expect(current).toHaveText('Close the lid. Snap it shut');
  const same = (frame: Document) =>
    [...frame.querySelectorAll('*')].every((element, at) => element === (window as any).elements[at]);
  expect(await inFrame(same)).toBe(true);
  expect(await scrolled()).toBe(before);

  await app.type(' \\k{gone} \\oops now');
  await expect(current).toHaveText(/shut gone\s+now/);
});

test('the HTML preview leads to the source, to other chapters and out of the app', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { sheet, current, press, expectCursor } = previewOf(app);
  await app.type('', 'ControlOrMeta+End');
  await expect(current).toHaveText('Close the lid.');
  await sheet.getByText('Paragraph A88').click({ position: { x: 90, y: 10 } });
  await expectCursor('a.but', `${lineOf('a.but', 'A88')}, Col 11`);

  await sheet.getByRole('link', { name: 'section 2.1' }).click();
  await expect(sheet.getByRole('heading', { name: 'Limescale' })).toBeInViewport();
  await press('Back');
  await expect(sheet.getByRole('link', { name: 'the tea page' })).toBeInViewport();
  await sheet.getByRole('link', { name: 'the tea page' }).click();
  await expect.poll(() => app.opened()).toEqual(['https://example.org/tea']);
});

test('the HTML preview keeps the reader’s place when the text changes elsewhere', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { sheet, current, show, press, inFrame, expectCursor } = previewOf(app);
  await app.type('', 'ControlOrMeta+End');
  await expect(current).toHaveText('Close the lid.');
  await sheet.getByText('Paragraph A15').click({ trial: true });
  writeFileSync(app.path('b.but'), MANUAL['b.but'].replace('Care', 'Upkeep'));
  await expect(sheet.getByRole('link', { name: 'Upkeep' })).toBeAttached();
  await expect(sheet.getByText('Paragraph A15')).toBeInViewport();

  await press('Sync with the editor');
  await expect(current).toHaveCount(0);
  await sheet.getByText('Paragraph A40 ').click();
  // Playwright's `boundingBox` would put its own script in the frame, which the frame refuses to run.
  const topOfRead = (frame: Document) =>
    [...frame.querySelectorAll('p')]
      .find((each) => each.textContent.includes('Paragraph A40 '))!
      .getBoundingClientRect().top;
  const top = await inFrame(topOfRead);
  await expectCursor('a.but', `${lineOf('a.but', 'Close the lid')}, Col 15`);
  await app.type(
    '\\H{new} New\n\nA new paragraph.\n\n',
    'ControlOrMeta+Home',
    ...Array(8).fill('ArrowDown'),
    'Home',
  );
  await expect(sheet.getByRole('heading', { name: '1.2 The lid' })).toBeAttached();
  // It ends in a space until the blank line after it has been typed.
  await expect.poll(() => sheet.getByText('A new paragraph.').textContent()).toBe('\nA new paragraph.\n');
  await expect.poll(async () => Math.abs((await inFrame(topOfRead)) - top)).toBeLessThan(2);

  // All that patching leaves what a fresh preview would show.
  const parts = (frame: Document) => [...frame.querySelectorAll('.part')].map((part) => part.innerHTML);
  const patched = await inFrame(parts);
  for (const format of ['Text', 'HTML']) {
    await show(format);
    await expect(sheet.locator('html')).toHaveAttribute('data-format', format.toLowerCase());
  }
  expect(await inFrame(parts)).toEqual(patched);
});

test('the preview works without a mouse', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { sheet, current, inFrame, expectCursor } = previewOf(app);
  const scrolled = () => inFrame((frame) => frame.documentElement.scrollTop);
  await app.type('', 'ControlOrMeta+End');
  await expect(current).toHaveText('Close the lid.');
  await app.page.keyboard.press('Alt+0');
  await expect(app.page.locator('.preview-page')).toHaveAttribute('data-focused');
  await app.page.keyboard.press('n');
  await expect(sheet.getByRole('heading', { level: 1 })).toHaveText('Chapter 2: Care');
  await app.page.keyboard.press('PageDown');
  await expect.poll(scrolled).toBeGreaterThan(200);
  await app.page.keyboard.press('Home');
  await expect.poll(scrolled).toBe(0);
  await app.page.keyboard.press('Enter');
  await expectCursor('b.but', '1, Col 1');
  await app.page.keyboard.press('Alt+0');
  await app.page.keyboard.press('Alt+2');
  await expect(app.page.getByRole('tab', { name: 'Text', selected: true })).toBeVisible();
});

test('a preview shows what its target exports', async ({ launch }) => {
  const targets = [
    {
      format: 'pdf',
      directives: [
        ['paper-page-width', '420'],
        ['paper-page-height', '420'],
      ],
    },
    { format: 'text', directives: [['text-bullet', '>>']] },
  ];
  const app = await launch({
    files: { 'a.but': '\\b Boil.\n', 'kettle.plaice': projectFile({ sources: ['a.but'], targets }) },
  });
  const { pane, sheet, show } = previewOf(app);
  await show('Text');
  await expect(sheet.locator('main')).toContainText(/>>\s*Boil\./);
  await show('PDF');
  const shape = (page: HTMLCanvasElement) => page.width / page.height;
  expect(await pane.locator('canvas').first().evaluate(shape)).toBeCloseTo(1);
});

test("a stranger's manual shows its pictures, but runs no script and makes no request", async ({
  launch,
}) => {
  const requests: unknown[] = [];
  const server = createServer((request, response) => response.end(void requests.push(request.url)));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const site = `http://127.0.0.1:${(server.address() as any).port}`;
  const raw = `<img src="${site}/a.png" onerror="top.ran=true"><link rel="stylesheet" href="${site}/a.css">`;
  const source = `\\cfg{html-body-start}{${raw}}\n\n\\W{file:///notes.txt}{Notes} \\W{mailto:a@example.org}{Mail}\n\n${EXTRAS}`;
  const app = await launch({ files: { 'a.but': source, 'lid.png': png(40, 30) } });
  const { sheet, inFrame } = previewOf(app);

  await expect(sheet.getByRole('columnheader', { name: 'Litres' })).toBeVisible();
  await expect(sheet.getByRole('note')).toContainText('Fill it first.');
  await expect
    .poll(() => inFrame((frame) => [...frame.images].map((image) => image.naturalWidth)))
    .toEqual([40]);

  await sheet.getByRole('link', { name: 'Notes' }).click();
  await expect(app.page.getByText('opens only http, https and mailto links')).toBeVisible();
  await sheet.getByRole('link', { name: 'Mail' }).click();
  await expect.poll(() => app.opened()).toEqual(['mailto:a@example.org']);

  // The preview leaves raw HTML out. Even if it did not, the frame would render it harmless.
  const plant = (frame: Document, html: string) => {
    frame.body.insertAdjacentHTML('afterbegin', html);
    return new Promise((resolve) => frame.images[0]!.addEventListener('error', () => resolve('refused')));
  };
  expect(await inFrame(plant, raw)).toBe('refused');
  expect(await app.page.evaluate('window.ran')).toBeUndefined();
  expect(requests).toEqual([]);
  const refusals = new Set<string>();
  const kindOf = (error: string) => /Blocked script|a\.css|a\.png/.exec(error)?.[0] ?? error;
  await expect
    .poll(() => {
      for (const error of app.main.takeErrors()) refusals.add(error);
      return [...refusals].map(kindOf).sort();
    })
    .toEqual(['Blocked script', 'a.css', 'a.png', 'a.png']);
  server.close();
});

test('the text, man, info and Help previews follow the cursor and can be read through', async ({
  launch,
}) => {
  const app = await launch({ files: MANUAL });
  const { pane, sheet, current, show, press, expectCursor } = previewOf(app);
  const useLine = lineOf('a.but', 'Use cold');

  for (const format of ['Text', 'Man', 'Info', 'Help']) {
    await test.step(`${format} is in step with the source`, async () => {
      await show(format);
      await app.type(` ${format}`, 'ControlOrMeta+End');
      await expect(current).toHaveText(new RegExp(`Close the lid.* ${format}\\s*$`, 's'));
      await expect(current).toBeInViewport();
      await sheet.getByText('Paragraph A89').click();
      await expectCursor('a.but', `${lineOf('a.but', 'A89')}, Col \\d+`);
    });
  }

  await test.step('Help has contents, an index and jumps', async () => {
    await expect(pane.getByRole('treeitem', { name: 'The lid', selected: true })).toBeVisible();
    await pane.getByRole('treeitem', { name: 'Filling' }).click();
    await sheet.getByRole('link', { name: 'section 2.1' }).click();
    await expect(sheet.getByRole('heading')).toHaveText('Section 2.1: Limescale');
    await show('Index');
    await pane.getByRole('searchbox').fill('wat');
    await expect(pane.getByRole('treeitem')).toHaveText(['water']);
    await pane.getByRole('treeitem').click();
    await expect(sheet.getByRole('heading')).toHaveText('Chapter 1: Filling');
  });

  await test.step('info has menus, an index and the keys of the info program', async () => {
    await show('Info');
    await expect(sheet.getByText('Node: Section 1.1,')).toBeAttached();
    await press(/^Up/);
    await expect(sheet.getByText('Node: Chapter 1,')).toBeVisible();
    await app.menu('preview.focus');
    await expect(pane.locator('iframe')).toBeFocused();
    await app.page.keyboard.press('i');
    await sheet.getByRole('link', { name: '*Note Section 2.1::' }).click();
    await expect(sheet.getByText('Boil *white* vinegar.')).toBeVisible();
    await app.page.keyboard.press('t');
    await sheet.getByRole('link', { name: 'Chapter 1::' }).click();
    await sheet.getByText('Use cold').click({ position: { x: 4, y: 6 } });
    await expectCursor('a.but', `${useLine}, Col 1`);
  });

  await test.step('man is formatted', async () => {
    await show('Man');
    await expect(sheet.getByText('kettle(1)').first()).toBeAttached();
    await press(/^Next/);
    await expect(sheet.getByText('white', { exact: true })).toHaveCSS('font-weight', '700');
  });
});

test('the PDF preview paints only the pages in view, and zooms, links and syncs', async ({ launch }) => {
  const app = await launch({ files: MANUAL });
  const { pane, show, press, expectCursor } = previewOf(app);
  const canvas = pane.locator('canvas').first();
  const pageNumber = pane.getByRole('textbox', { name: 'Page' });
  await show('PDF');

  await app.type(' Snap it shut', 'ControlOrMeta+End');
  await expect(pane.getByText('Close the lid. Snap it shut')).toBeInViewport();
  expect(await pane.locator('canvas').count()).toBeLessThanOrEqual(3);
  const inked = (page: HTMLCanvasElement) =>
    page
      .getContext('2d')!
      .getImageData(0, 0, page.width, page.height)
      .data.filter((value) => value < 100).length;
  expect(await canvas.evaluate(inked)).toBeGreaterThan(5000);

  await test.step('an edit that arrives while the page is being painted still shows', async () => {
    // pdf.js paints in animation frames, so holding those back holds it in the middle of a page.
    await app.page.evaluate(
      'window.held = []; window.frame = requestAnimationFrame; requestAnimationFrame = (run) => held.push(run); 0',
    );
    for (const site of ['one', 'two']) {
      await app.page.keyboard.insertText(` \\W{https://${site}.example}{${site}}`);
      await expect(pane.getByRole('link', { name: site })).toBeAttached();
    }
    await app.page.evaluate(
      'requestAnimationFrame = frame; held.forEach((run) => requestAnimationFrame(run))',
    );
    await expect(pane.getByRole('document')).toContainText(/shut\s*one\s*two/);
  });

  await pane.getByText('Paragraph A89').click();
  await expectCursor('a.but', `${lineOf('a.but', 'A89')}, Col 1`);

  const width = await canvas.evaluate((page: HTMLCanvasElement) => page.width);
  const number = await pageNumber.inputValue();
  await press('Zoom in');
  await expect.poll(() => canvas.evaluate((page: HTMLCanvasElement) => page.width)).toBeGreaterThan(width);
  await expect(pageNumber).toHaveValue(number);

  await pageNumber.fill('3');
  await pageNumber.press('Enter');
  await pane.getByRole('link', { name: 'https://example.org/tea' }).first().click();
  await expect.poll(() => app.opened()).toEqual(['https://example.org/tea']);
  await pane
    .getByRole('group', { name: 'Page 3' })
    .getByRole('link', { name: 'Go to page' })
    .first()
    .press('Enter');
  await expect(pane.getByText('Limescale')).toBeInViewport();
  await app.page.keyboard.press('Alt+ArrowLeft');
  await expect(pageNumber).toHaveValue('3');

  await app.type('\n\n\\cfg{paper-left-margin}{9000}', 'ControlOrMeta+End');
  await expect(pane.getByRole('alert')).toContainText('margin');
});

test('axe-core finds nothing serious in any preview, in either theme', async ({ launch }) => {
  const app = await launch({ files: { 'a.but': KETTLE + EXTRAS.trimEnd(), 'lid.png': png(40, 30) } });
  const { pane, sheet, show } = previewOf(app);
  await app.type('', 'ControlOrMeta+End');
  for (const format of ['HTML', 'Text', 'Man', 'Info', 'Help']) {
    await show(format);
    await expect(sheet.locator(`html[data-format=${format.toLowerCase()}]`)).toContainText('Litres');
    expect(await sheetViolations(app), format).toEqual([]);
  }
  // Help has every control that the others have.
  expect(await seriousViolations(app)).toEqual([]);
  await show('PDF');
  await expect(pane.getByText('Litres')).toBeVisible();
  expect(await seriousViolations(app)).toEqual([]);
});

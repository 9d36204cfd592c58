// Retakes the pictures in docs/, of the sample manual, and redraws assets/icon.png. Build first.
// It needs pdftoppm, and ImageMagick's montage.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { ensureDisplay } from './display.mjs';
import { getElectron } from './electron.mjs';
import { exposeRequire } from './expose-require.mjs';
import { ROOT } from './install.mjs';

const ICON_SIZE = 1024;
const PDF_PAGES = [1, 4, 6];

/** Runs in the page. */
async function draw({ svg, size }) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d').drawImage(image, 0, 0, size, size);
  return canvas.toDataURL().split(',')[1];
}

/** The cover and two pages of the sample's PDF, side by side. */
function picturePdf(scratch) {
  const run = (command, ...words) => execFileSync(command, words, { cwd: scratch });
  run(
    process.execPath,
    join(ROOT, 'dist/plaice.js'),
    join(ROOT, 'assets/sample/kettle.plaice'),
    '--pdf',
    '--output-dir=.',
  );
  run('pdftoppm', '-r', '60', '-png', 'build/linux/kettle.pdf', 'page');
  const pages = readdirSync(scratch)
    .filter((name) => name.startsWith('page-'))
    .sort();
  run(
    'montage',
    ...PDF_PAGES.map((page) => pages[page - 1]),
    '-tile',
    'x1',
    '-geometry',
    '+8+8',
    '-background',
    '#d9dde2',
    join(ROOT, 'docs/pdf-pages.png'),
  );
}

const stopDisplay = await ensureDisplay();
const profile = mkdtempSync(join(tmpdir(), 'plaice-'));
const { executable, args, env } = getElectron();
const app = await _electron.launch({
  executablePath: executable,
  args: [...args, `--user-data-dir=${profile}`, '--disable-lcd-text'],
  env: { ...process.env, ...env },
});
try {
  picturePdf(profile);
  const page = await app.firstWindow();
  await page.getByRole('button', { name: 'Open the sample manual' }).click();
  await page.getByRole('tab', { name: 'introduction.but' }).waitFor();
  await page.getByRole('treeitem', { name: 'brewing.but' }).click();
  await page.locator('.view-line', { hasText: 'Delicate' }).click();
  await page.getByRole('tab', { name: 'Outline' }).click();
  await page.waitForTimeout(1000);
  await page
    .frameLocator('iframe')
    .getByRole('heading', { name: 'Chapter 2' })
    .evaluate((heading) =>
      heading.ownerDocument.documentElement.scrollBy(0, heading.getBoundingClientRect().top - 28),
    );
  for (const [colorScheme, name] of [
    ['light', 'screenshot.png'],
    ['dark', 'screenshot-dark.png'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.mouse.move(0, 0);
    // For the scroll bars to fade.
    await page.waitForTimeout(2000);
    await page.screenshot({ path: join(ROOT, 'docs', name) });
  }
  const svg = readFileSync(join(ROOT, 'assets/icon.svg'), 'utf8');
  writeFileSync(join(ROOT, 'assets/icon.png'), await page.evaluate(draw, { svg, size: ICON_SIZE }), 'base64');
} finally {
  // Playwright's own close() needs a newer Node than the fallback Electron has.
  const closed = app.waitForEvent('close');
  await app.evaluate(exposeRequire);
  await app.evaluate("void setTimeout(() => requireInMain('electron').app.quit())");
  await closed;
  stopDisplay();
  rmSync(profile, { recursive: true, force: true });
}

// Usage: node scripts/check-winhelp.mjs [FILE.hlp CONTEXT KEYWORD]
// Reads a help file in Wine's viewer as a user would, and leaves screenshots in test-results/winhelp.
// With no file named, it builds the sample manual.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ensureDisplay } from './display.mjs';
import { installDebianPackages } from './install.mjs';
import { Viewer } from './winhelp/viewer.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const RESULTS = join(ROOT, 'test-results/winhelp');

function buildSample() {
  const file = join(RESULTS, 'kettle.hlp');
  const node = (...args) => execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  node('scripts/build.mjs', 'cli');
  node('dist/plaice.js', `--winhelp=${file}`, 'test/cases/kettle/kettle.but');
  return [file, 'filling', 'capacity'];
}

/** The .cnt file lists the topics in browse order. Wine's trace is ASCII, so titles are cut where that ends. */
function readContents(file) {
  const text = readFileSync(file.replace(/\.hlp$/i, '.cnt'), 'latin1');
  const pages = [...text.matchAll(/^\d+ (.*[^\\])=(.*)$/gm)];
  const topics = pages.map(([, title, context]) => ({ start: /^[\w .:,-]*/.exec(title)[0], context }));
  return { title: /^:Title (.*)/.exec(text)?.[1], topics };
}

async function check(viewer, file, context, keyword) {
  const { title, topics } = readContents(file);
  async function step(name, action, isRight) {
    const text = await viewer.shownAfter(action);
    viewer.screenshot(name);
    assert(isRight(text), `${name} showed: ${text.slice(0, 80)}`);
    console.log(`ok ${name}: ${text.slice(0, 70)}`);
    return text;
  }

  const opening = await viewer.open(file);
  viewer.screenshot('1-open');
  if (title) assert(viewer.windowTitle().startsWith(title), 'the window does not have the title');
  const positionOf = (text) => topics.findIndex(({ start }) => text.startsWith(start));
  const linked = await step(
    '2-link',
    () => viewer.clickLowestLink(),
    (text) => positionOf(text) > 0,
  );
  const before = topics[positionOf(linked) - 1];
  await step(
    '3-previous',
    () => viewer.press('<<'),
    (text) => text.startsWith(before.start) || text === opening,
  );
  await step(
    '4-next',
    () => viewer.press('>>'),
    (text) => text === linked,
  );
  await step(
    '5-up',
    () => viewer.press('Up'),
    (text) => text !== linked && text.includes(topics[positionOf(linked)].start),
  );
  await viewer.selectKeyword(keyword);
  viewer.screenshot('6-index');
  await step(
    '7-keyword',
    () => viewer.confirm(),
    (text) => text.toLowerCase().includes(keyword.toLowerCase()),
  );

  await viewer.close();
  const named = await viewer.open(file, '-i', context);
  viewer.screenshot('8-context');
  assert.equal(topics[positionOf(named)]?.context, context);
  console.log(`ok 8-context: ${named.slice(0, 70)}\nScreenshots are in ${RESULTS}`);
}

if (!installDebianPackages(['wine', 'wine64', 'xvfb', 'xdotool', 'imagemagick'])) process.exit(1);
mkdirSync(RESULTS, { recursive: true });
const [file, context, keyword] = process.argv.length > 2 ? process.argv.slice(2) : buildSample();
assert(keyword, 'Name a help file, a context in it, and a keyword that is the first with its initial.');

// The check moves the pointer and types, so it never runs on a real display.
delete process.env.DISPLAY;
delete process.env.WAYLAND_DISPLAY;
const stopDisplay = await ensureDisplay();
process.env.WINEPREFIX = mkdtempSync(join(tmpdir(), 'plaice-wine-'));
const viewer = new Viewer(RESULTS);
try {
  await check(viewer, resolve(file), context, keyword);
} finally {
  await viewer.close();
  rmSync(process.env.WINEPREFIX, { recursive: true, force: true });
  stopDisplay();
}

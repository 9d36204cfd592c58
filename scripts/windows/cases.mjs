// What check-windows.mjs runs on Windows' Node. It expects an empty drive E:, and the sample's outputs in C:\expected.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';

const HOME = join(import.meta.dirname, '../..');
/** libuv's UV_FS_O_EXLOCK, which opens a file as a viewer does: nobody else may rename or remove it. */
const EXCLUSIVE = 0x10000000;
const PATIENCE_MS = 60_000;

function newFolder() {
  const folder = fs.mkdtempSync('C:\\A long folder name ');
  fs.writeFileSync(join(folder, 'a.but'), 'One.\n');
  return folder;
}

function start(cwd, ...args) {
  const child = spawn(process.execPath, [join(HOME, 'dist/plaice.js'), ...args], { cwd });
  const started = { child, stderr: '' };
  child.stderr.on('data', (data) => (started.stderr += data));
  started.ended = once(child, 'close').then(([status]) => ({ status, stderr: started.stderr }));
  return started;
}

const plaice = (cwd, ...args) => start(cwd, ...args).ended;
const SUCCESS = { status: 0, stderr: '' };

function filesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true });
  const files = names.filter((name) => fs.statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(join(folder, name), 'latin1')]));
}

async function until(isDone) {
  for (const end = Date.now() + PATIENCE_MS; !isDone(); await sleep(20))
    assert.ok(Date.now() < end, `gave up waiting for ${isDone}`);
}

/** Builds text and PDF, changes the source, and holds the PDF open. */
async function withLockedPdf() {
  const folder = newFolder();
  const args = ['--text', '--pdf', 'a.but'];
  assert.deepEqual(await plaice(folder, ...args), SUCCESS);
  fs.writeFileSync(join(folder, 'a.but'), 'Two.\n');
  const before = filesIn(folder);
  const lock = fs.openSync(join(folder, 'output.pdf'), EXCLUSIVE);
  return { folder, before, build: plaice(folder, ...args), unlock: () => fs.closeSync(lock) };
}

async function checkWatching(folder, source) {
  const watching = start(folder, '--text', '--watch', source);
  try {
    await until(() => watching.stderr.includes('built; watching'));
    fs.writeFileSync(join(folder, 'a.but'), 'Two.\n');
    await until(() => watching.stderr.split('built; watching').length > 2);
    assert.match(fs.readFileSync(join(folder, 'output.txt'), 'utf8'), /Two/);
  } finally {
    watching.child.kill();
  }
}

test('the sample project gives the same bytes as on Linux', async () => {
  const sample = join(HOME, 'assets/sample');
  const project = fs.readdirSync(sample).find((name) => name.endsWith('.plaice'));
  assert.deepEqual(await plaice(sample, '--output-dir=C:\\actual', project), SUCCESS);
  const [actual, expected] = ['C:\\actual', 'C:\\expected'].map(filesIn);
  assert.notDeepEqual(expected, {});
  const differing = Object.keys({ ...actual, ...expected }).filter((name) => actual[name] !== expected[name]);
  assert.deepEqual(differing, []);
});

test('--watch builds again after a change', () => checkWatching(newFolder(), 'a.but'));

test('--watch follows a path with a short 8.3 name', () => {
  const folder = newFolder();
  const short = execFileSync('winepath', ['--short', folder], { encoding: 'utf8' }).trim();
  assert.match(short, /~/);
  return checkWatching(folder, join(short, 'a.but'));
});

test('with the PDF open in a viewer, every old output is unchanged', async () => {
  const { folder, before, build, unlock } = await withLockedPdf();
  const { status, stderr } = await build;
  unlock();
  assert.match(stderr, /"output.pdf": another program may have it open/);
  assert.deepEqual([status, filesIn(folder)], [1, before]);
});

test('a file that is held for a moment is waited for', async () => {
  const { folder, build, unlock } = await withLockedPdf();
  // The text is installed first, so by the time that its old file is set aside, the PDF is next.
  await until(() => fs.readdirSync(folder).some((name) => name.endsWith('.old')));
  await sleep(100);
  unlock();
  assert.deepEqual(await build, SUCCESS);
  assert.deepEqual(fs.readdirSync(folder), ['a.but', 'output.pdf', 'output.txt']);
});

test('the root of a drive can be the output folder', async () => {
  assert.deepEqual(await plaice(newFolder(), '--text', '--output-dir=E:\\', 'a.but'), SUCCESS);
  assert.deepEqual(fs.readdirSync('E:\\'), ['output.txt']);
});

for (const [args, reason] of [
  [['--text=Tea', '--man=tea'], /cannot tell its name from "Tea"/],
  [['--text=aux.txt'], /Windows reserves/],
  [['--text=tea:pot'], /Windows does not allow/],
  [['--text=A.BUT'], /one of the inputs/],
]) {
  test(`${args.join(' ')} is refused, and nothing is written`, async () => {
    const folder = newFolder();
    const { status, stderr } = await plaice(folder, ...args, 'a.but');
    assert.match(stderr, reason);
    assert.deepEqual([status, filesIn(folder)], [1, { 'a.but': 'One.\n' }]);
  });
}

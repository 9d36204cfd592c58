// Rebuilds by `plaice --watch`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { MARKER, withMarker } from './manuals.mjs';
import { environment, PLAICE, runOnce } from './processes.mjs';
import { limitRow, pairedRow } from './rows.mjs';

/** Time for the watcher to start listening, and for the last build's garbage to be collected. */
const PAUSE_MS = 500;

/** The bytes of each file in a folder, and when it was written. */
function survey(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  const files = paths.filter((path) => statSync(path).isFile());
  return new Map(files.map((path) => [path, { bytes: readFileSync(path), time: statSync(path).mtimeMs }]));
}

function countNeedlessWrites(before, after) {
  const needless = ([path, { bytes, time }]) =>
    before.get(path)?.bytes.equals(bytes) && before.get(path).time !== time;
  return [...after].filter(needless).length;
}

/** Each save adds a word to one paragraph, and is followed by a cold build of the same text. */
async function timeRebuilds(formats, { files, editedFile, options, runs, scratch }) {
  const [sources, outputs] = ['sources-', 'outputs-'].map((name) => mkdtempSync(join(scratch, name)));
  const copyOf = (file) => join(sources, basename(file));
  for (const file of files) copyFileSync(file, copyOf(file));
  const text = withMarker(readFileSync(editedFile, 'latin1'));
  const save = (words) =>
    writeFileSync(copyOf(editedFile), text.replace(MARKER, MARKER + ' again'.repeat(words)), 'latin1');
  save(0);

  const command = [...PLAICE, ...formats, ...options, ...files.map(copyOf)];
  const watcher = spawn(command[0], [...command.slice(1), '--watch'], {
    cwd: outputs,
    env: environment(),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(watcher, 'exit');
  const lines = createInterface(watcher.stderr)[Symbol.asyncIterator]();
  async function built() {
    for (let line = await lines.next(); !line.value?.includes('built; watching'); line = await lines.next())
      if (line.done || line.value.includes('build failed')) throw new Error('The watched build failed.');
  }
  const result = { times: [], coldTimes: [], needlessWrites: 0 };
  try {
    await built();
    for (let run = 1; run <= runs; run++) {
      const before = survey(outputs);
      await sleep(PAUSE_MS);
      const start = performance.now();
      save(run);
      await built();
      result.times.push(performance.now() - start);
      result.needlessWrites += countNeedlessWrites(before, survey(outputs));
      result.coldTimes.push(runOnce(command, scratch).ms);
    }
    return result;
  } finally {
    watcher.kill();
    await exited;
  }
}

export async function* measureWatch(bench) {
  let needless = 0;
  for (const [name, formats] of [
    ['the eight formats', []],
    ['`--pdf`, modern', ['--pdf', '-Ctheme:modern']],
    ['`--site`', ['--site']],
  ]) {
    const { times, coldTimes, needlessWrites } = await timeRebuilds(formats, bench);
    needless += needlessWrites;
    yield pairedRow(`Save to rebuilt, ${name}`, times, { against: 'Cold', bases: coldTimes, limit: 0.3 });
  }
  yield limitRow('Unchanged files that were rewritten', needless, { limit: 0, unit: 'files' });
}

import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { loadSource } from '../load-source.mjs';
import { CHUNKS } from './cli.mjs';

/** V8 compiles a function when it first runs, so the command builds the manual before its bytecode is saved. */
export async function buildBytecode() {
  const { loadChunk, LOADED } = await loadSource('main/cli/launch');
  const { run } = loadChunk(resolve(CHUNKS, 'start.js'));
  const [{ sources }] = JSON.parse(await readFile('docs/manual/manual.plaice', 'utf8')).documents;
  const scratch = await mkdtemp(join(tmpdir(), 'plaice-'));
  const succeeded = await run([
    `--output-dir=${scratch}`,
    ...sources.map((name) => join('docs/manual', name)),
    'scripts/build/everyday.but',
  ]);
  await rm(scratch, { recursive: true });
  if (!succeeded) throw new Error('The manual does not build in every format.');
  for (const [file, { script }] of LOADED) await writeFile(`${file}.bytecode`, script.createCachedData());
}

import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { loadSource } from '../load-source.mjs';
import { CHUNKS } from './cli.mjs';

/** V8 compiles a function when it first runs, so the command builds the manual before its bytecode is saved. */
export async function buildBytecode() {
  const { ChunkLoader } = await loadSource('main/cli/chunk-loader');
  const loader = new ChunkLoader();
  const { run, Terminal } = loader.load(resolve(CHUNKS, 'start.js'));
  const [{ sources }] = JSON.parse(await readFile('docs/manual/manual.plaice', 'utf8')).documents;
  const scratch = await mkdtemp(join(tmpdir(), 'plaice-'));
  const succeeded = await run([
    `--output-dir=${scratch}`,
    ...sources.map((name) => join('docs/manual', name)),
    'scripts/build/everyday.but',
  ], new Terminal());
  await rm(scratch, { recursive: true });
  if (!succeeded) throw new Error('The manual does not build in every format.');
  loader.saveBytecode();
}

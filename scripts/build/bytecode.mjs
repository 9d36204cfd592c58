import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { loadSource } from '../load-source.mjs';
import { CHUNKS } from './cli.mjs';

/** It must stay small: for a large input the command sets V8's flags, and V8 would then refuse what was saved. */
const SOURCE = 'scripts/build/everyday.but';

/** V8 compiles a function when it first runs, so the command builds a manual before its bytecode is saved. */
export async function buildBytecode() {
  const { ChunkLoader } = await loadSource('main/cli/chunk-loader');
  const loader = new ChunkLoader();
  const { run, Terminal } = loader.load(resolve(CHUNKS, 'start.js'));
  const scratch = await mkdtemp(join(tmpdir(), 'plaice-'));
  const succeeded = await run([`--output-dir=${scratch}`, SOURCE], new Terminal());
  await rm(scratch, { recursive: true });
  if (!succeeded) throw new Error('The everyday manual does not build in every format.');
  loader.saveBytecode();
}

import { copyFile, mkdir } from 'node:fs/promises';

/** The WebAssembly modules that the compiler loads on demand, by their names in dist/wasm. */
const MODULES = {};

export async function buildWasm() {
  await mkdir('dist/wasm', { recursive: true });
  for (const [name, from] of Object.entries(MODULES))
    await copyFile(`node_modules/${from}`, `dist/wasm/${name}`);
}

import { copyFile, mkdir } from 'node:fs/promises';

/** The WebAssembly modules that the compiler loads on demand, by their names in dist/wasm. */
const MODULES = {
  'resvg.wasm': '@resvg/resvg-wasm/index_bg.wasm',
  'webp.wasm': '@jsquash/webp/codec/dec/webp_dec.wasm',
};

export async function buildWasm() {
  await mkdir('dist/wasm', { recursive: true });
  for (const [name, from] of Object.entries(MODULES))
    await copyFile(`node_modules/${from}`, `dist/wasm/${name}`);
}

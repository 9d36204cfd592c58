import { chmod, mkdir, rm, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { NODE_BUNDLE } from './node-bundle.mjs';

export const CHUNKS = 'dist/compiler';

/** Has each way in and each lazily loaded module import the whole command, which then makes one chunk and not a dozen. */
const withWholeCore = {
  name: 'with-whole-core',
  setup(build) {
    build.onResolve({ filter: /^(\.|main\/)/ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import' || kind === 'entry-point'
        ? { path: resolve(resolveDir, path), namespace: 'lazy' }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `import './main/cli/start'; export * from ${JSON.stringify(path)};`,
      resolveDir: resolve(),
    }));
  },
};

/**
 * Cuts the compiler into chunks, so that a run reads only those of its formats. esbuild can split only
 * ES modules, and V8's bytecode can be saved only for scripts, so esbuild then compiles each chunk to CommonJS.
 */
async function buildChunks() {
  const { outputFiles } = await build({
    ...NODE_BUNDLE,
    entryPoints: ['main/cli/start.ts', 'main/cli/second-thread.ts', 'main/library/compile.ts'],
    plugins: [...NODE_BUNDLE.plugins, withWholeCore],
    entryNames: '[name]',
    outdir: CHUNKS,
    format: 'esm',
    splitting: true,
    write: false,
  });
  const { target, logOverride } = NODE_BUNDLE;
  const options = {
    format: 'cjs',
    platform: 'node',
    target,
    logOverride,
    supported: { 'dynamic-import': false },
    banner: '"use strict";',
    minifyWhitespace: true,
    legalComments: 'none',
  };
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, options);
    await writeFile(path, code);
  }
}

/** Bundles the compiler, and the two ways in: the command and the library. */
export async function buildCli() {
  // V8 checks little more than a source's length, so bytecode must never outlive its source.
  await rm(CHUNKS, { recursive: true, force: true });
  await mkdir(CHUNKS, { recursive: true });
  const banner = { js: '#!/usr/bin/env node' };
  await Promise.all([
    buildChunks(),
    build({ ...NODE_BUNDLE, entryPoints: ['main/cli/thread.ts'], outdir: CHUNKS }),
    build({ ...NODE_BUNDLE, entryPoints: ['main/cli/main.ts'], outfile: 'dist/plaice.js', banner }),
  ]);
  await chmod('dist/plaice.js', 0o755);
}

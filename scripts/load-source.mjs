import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { NODE_BUNDLE } from './build/node-bundle.mjs';
import { ROOT } from './install.mjs';

/** What the project's modules at these paths export. They are TypeScript, so they are bundled first. */
export async function loadSource(...paths) {
  // Beside the command, so that it finds packages and assets as the command does.
  const outfile = join(ROOT, `dist/loaded-${randomUUID()}.js`);
  const contents = paths.map((path) => `export * from './${path}';`).join('\n');
  await build({ ...NODE_BUNDLE, stdin: { contents, resolveDir: ROOT }, outfile });
  try {
    return createRequire(import.meta.url)(outfile);
  } finally {
    rmSync(outfile);
  }
}

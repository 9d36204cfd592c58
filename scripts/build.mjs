// Usage: node scripts/build.mjs [part...]. With no part named, it builds them all.
import { ROOT } from './install.mjs';

/** In the order in which they need one another. */
const PARTS = {
  fonts: async () => (await import('./build/fonts.mjs')).buildFonts(),
  wasm: async () => (await import('./build/wasm.mjs')).buildWasm(),
  site: async () => (await import('./build/site.mjs')).buildSite(),
  cli: async () => (await import('./build/cli.mjs')).buildCli(),
  types: async () => (await import('./build/types.mjs')).buildTypes(),
  manual: async () => (await import('./build/manual.mjs')).buildManual(),
  bytecode: async () => (await import('./build/bytecode.mjs')).buildBytecode(),
  notices: async () => (await import('./build/notices.mjs')).buildNotices(),
  app: async () => (await import('./build/app.mjs')).buildApp(),
};
/** `compiler` stands for all that the npm package holds. */
const GROUPS = { compiler: Object.keys(PARTS).filter((name) => name !== 'app') };

process.chdir(ROOT);
const named = process.argv.slice(2).flatMap((name) => GROUPS[name] ?? name);
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`No part is called ${name}. The parts: ${Object.keys(PARTS).join(', ')}.`);
  await PARTS[name]();
}

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';

type ChunkBody = (
  module: { exports: object },
  require: (id: string) => unknown,
  file: string,
  folder: string,
) => void;

/** The chunks that have been loaded, by path. */
export const LOADED = new Map<string, { readonly script: Script; readonly exports: object }>();

/**
 * Loads a chunk of the compiler as `require` would, but from the bytecode that the build saved beside it.
 * A Node other than the build's refuses that bytecode, and compiles the source as usual.
 */
export function loadChunk(file: string): object {
  const known = LOADED.get(file);
  if (known) return known.exports;
  const source = `(function(module,require,__filename,__dirname){${readFileSync(file, 'utf8')}\n})`;
  const script = new Script(source, { filename: file, cachedData: savedBytecode(file) });
  const folder = dirname(file);
  const module = { exports: {} };
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It stands in for require.
  const load = (id: string): unknown => (id.startsWith('./') ? loadChunk(join(folder, id)) : require(id));
  (script.runInThisContext() as ChunkBody)(module, load, file, folder);
  LOADED.set(file, { script, exports: module.exports });
  return module.exports;
}

function savedBytecode(file: string): Buffer | undefined {
  try {
    return readFileSync(`${file}.bytecode`);
  } catch {
    return undefined;
  }
}

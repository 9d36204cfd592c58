import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';

type ChunkBody = (
  module: { exports: object },
  require: (id: string) => unknown,
  file: string,
  folder: string,
) => void;

/**
 * Loads chunks of the compiler as `require` would, but from the bytecode that the build saved beside them.
 * A Node other than the build's refuses that bytecode, and compiles the source as usual.
 */
export class ChunkLoader {
  private readonly loaded = new Map<string, { readonly script: Script; readonly exports: object }>();

  load(file: string): object {
    const known = this.loaded.get(file);
    if (known) return known.exports;
    const source = `(function(module,require,__filename,__dirname){${readFileSync(file, 'utf8')}\n})`;
    const script = new Script(source, { filename: file, cachedData: savedBytecode(file) });
    const folder = dirname(file);
    const module = { exports: {} };
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- It stands in for require.
    const load = (id: string): unknown => (id.startsWith('./') ? this.load(join(folder, id)) : require(id));
    (script.runInThisContext() as ChunkBody)(module, load, file, folder);
    this.loaded.set(file, { script, exports: module.exports });
    return module.exports;
  }

  /** Saves the bytecode of every chunk loaded so far, with each function that has run. */
  saveBytecode(): void {
    for (const [file, { script }] of this.loaded)
      writeFileSync(`${file}.bytecode`, script.createCachedData());
  }
}

function savedBytecode(file: string): Buffer | undefined {
  try {
    return readFileSync(`${file}.bytecode`);
  } catch {
    return undefined;
  }
}

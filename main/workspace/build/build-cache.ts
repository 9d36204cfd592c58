import { Compiler } from '../../compiler/compile';
import type { Translation } from '../../compiler/translation/translation';
import { HostCache } from './node-host';

/** What one build has read and parsed, kept so that the next does only what an edit calls for. */
export class BuildCache {
  readonly host = new HostCache();
  /** By the name of the catalogue. */
  readonly translations = new Map<string, { bytes: Uint8Array; translator: Translation }>();
  private readonly compilers = new Map<string, Compiler>();

  /** A compiler keeps the parses of one list of files under one set of flags, so each such has its own. */
  compilerFor(key: readonly unknown[]): Compiler {
    const name = JSON.stringify(key);
    const compiler = this.compilers.get(name) ?? new Compiler();
    this.compilers.set(name, compiler);
    return compiler;
  }
}

import { Compiler } from '../../compiler/compile';
import { HostCache } from './node-host';

/** What one build has read and parsed, kept so that the next does only what an edit calls for. */
export class BuildCache {
  readonly host = new HostCache();
  private readonly compilers = new Map<string, Compiler>();

  /** A compiler keeps the parses of one list of files under one set of flags, so each such has its own. */
  compilerFor(...key: readonly (string | number | undefined)[]): Compiler {
    const name = JSON.stringify(key);
    const compiler = this.compilers.get(name) ?? new Compiler();
    this.compilers.set(name, compiler);
    return compiler;
  }
}

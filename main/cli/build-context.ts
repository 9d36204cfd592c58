import { dirname } from 'node:path';
import type { Host } from '../compiler/host';
import { BuildCache } from '../workspace/build/build-cache';
import { nodeHost } from '../workspace/build/node-host';
import type { FinishedFile } from '../workspace/build/output';
import type { Options } from './arguments';

/** One build's dealings with the disk. */
export class BuildContext {
  /** The absolute path of every file that the build read, or tried to. */
  readonly inputs = new Set<string>();
  /** What it stored, once it has succeeded. */
  outputs: readonly FinishedFile[] = [];

  constructor(
    /** `--watch` gives each build the same one. */
    readonly cache = new BuildCache(),
    private readonly onInput?: (path: string) => void,
  ) {}

  /** Call it before the file is read, so that a watcher misses no change. */
  readonly addInput = (path: string): void => {
    if (this.inputs.has(path)) return;
    this.inputs.add(path);
    this.onInput?.(path);
  };

  /** A host that includes files only from the working folder, the folders of `sources` and each `--root`. */
  host({ flags }: Options, sources: readonly string[]): Host {
    const folder = process.cwd();
    const roots = [folder, ...sources.map(dirname), ...(flags.get('root') ?? [])];
    return nodeHost({ folder, roots, beforeRead: this.addInput, cache: this.cache.host });
  }
}

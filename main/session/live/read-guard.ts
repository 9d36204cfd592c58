import { isUntitled } from '../../../shared/text';
import type { Host } from '../../compiler/host';
import { type HostCache, type HostOptions, nodeHost } from '../../workspace/build/node-host';
import { isWithinAny } from '../../workspace/project/names';

/** Keeps a document to the places that it may read, and notes what it asked for. */
export class ReadGuard {
  readonly refused = new Set<string>();
  readonly allowed = new Set<string>();

  constructor(private readonly readable: readonly string[]) {}

  readonly allows = (path: string): boolean => {
    const allowed = this.allowed.has(path) || isUntitled(path) || isWithinAny(this.readable, path);
    (allowed ? this.allowed : this.refused).add(path);
    return allowed;
  };

  host(folder: string, cache: HostCache, supply?: HostOptions['supply']): Host {
    const beforeRead = (path: string): void => {
      if (!this.allows(path)) throw new Error("it is outside the project's folder");
    };
    return nodeHost({ folder, beforeRead, cache, supply, roots: 'any' });
  }
}

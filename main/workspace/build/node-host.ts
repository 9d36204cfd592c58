import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Host, IncludedFile } from '../../compiler/host';
import { readAsset } from './assets';
import { isInside, realLocation } from './paths';
import { readWithinLimit } from './read-file';
import { respell } from './respell';
import { reasonFor } from './system-errors';
import { findSystemFonts } from './system-fonts';

export interface HostOptions {
  /** What relative paths start from. */
  readonly folder: string;
  /** Told the absolute path of each file that the document names, before it is read. It may throw to refuse. */
  readonly beforeRead?: ((path: string) => void) | undefined;
  /** The folders whose files a document may include, links resolved. The default is `folder`. */
  readonly roots?: readonly string[] | 'any' | undefined;
  /** Stands in for the disk for a file that the document names, given its absolute path, as unsaved text does. */
  readonly supply?: ((path: string) => IncludedFile['content'] | undefined) | undefined;
  /** Seconds since 1970, which then stand for now, in UTC. The default is `SOURCE_DATE_EPOCH`, if set. */
  readonly epoch?: number | undefined;
  /** Whoever compiles again and again should keep one, and pass it each time. */
  readonly cache?: HostCache | undefined;
}

/** The last second of the year 9999. */
const LAST_EPOCH = 253_402_300_799;

/** What one host has learnt from the disk, kept for the next. */
export class HostCache {
  private readonly files = new Map<string, { stamp: string; bytes: WeakRef<Uint8Array> }>();
  private fonts: string[] | undefined;

  /** While a document still holds a file's bytes, an unchanged file gives those same bytes. */
  read(path: string): Uint8Array {
    const stamp = stampOf(path);
    const known = this.files.get(path);
    const bytes = (known?.stamp === stamp && known.bytes.deref()) || readWithinLimit(path);
    this.files.set(path, { stamp, bytes: new WeakRef(bytes) });
    return bytes;
  }

  systemFonts(): string[] {
    return (this.fonts ??= findSystemFonts());
  }
}

/** The compiler's view of this machine, for one build. */
export function nodeHost(options: HostOptions): Host {
  const { folder, beforeRead, supply, epoch = sourceDateEpoch(), cache = new HostCache() } = options;
  const confine = confinedTo(options.roots ?? [folder]);
  return {
    date: epoch === undefined ? new Date() : new Date(epoch * 1000),
    utc: epoch !== undefined,
    readFile(path, beside) {
      const absolute = resolve(folder, beside === undefined ? '' : dirname(beside), path);
      beforeRead?.(absolute);
      const supplied = supply?.(absolute);
      return supplied && !('file' in supplied) ? supplied : cache.read(absolute);
    },
    respell: (path, beside) => respell(path, resolve(folder, dirname(beside))),
    readText(path, beside) {
      const name = isAbsolute(path) ? path : join(dirname(beside), path);
      const absolute = resolve(folder, name);
      beforeRead?.(absolute);
      const supplied = supply?.(absolute);
      if (!supplied) confine(absolute);
      return { name, content: supplied ?? cache.read(absolute) };
    },
    readAsset,
    systemFonts: () => cache.systemFonts(),
    readSystemFont: (path) => readFileSync(path),
  };
}

/** A stranger's manual must not be able to copy a private file into its outputs. */
function confinedTo(roots: readonly string[] | 'any'): (path: string) => void {
  let realRoots: string[] | undefined;
  return (path) => {
    if (roots === 'any') return;
    realRoots ??= [...new Set(roots)].map((root) => realLocation(resolve(root)));
    const real = realLocation(path);
    if (!realRoots.some((root) => isInside(root, real)))
      throw new Error('it is outside the folders that may be read (--root adds one)');
  };
}

/** Absent when the variable is unset or is not a time. */
export function sourceDateEpoch(): number | undefined {
  const value = process.env.SOURCE_DATE_EPOCH ?? '';
  return /^\d+$/.test(value) && Number(value) <= LAST_EPOCH ? Number(value) : undefined;
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    // A pipe or a device could keep the build waiting for ever.
    if (!stats.isFile()) throw new Error('it is not an ordinary file');
    return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch (error) {
    throw new Error(reasonFor(error), { cause: error });
  }
}

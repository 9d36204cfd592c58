import { chmodSync, linkSync, rmSync, type Stats, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensureFolder, renamePatientlySync } from './file-system';
import type { FinishedFile } from './output';

export interface Destination {
  readonly output: FinishedFile;
  /** With symbolic links followed, so that they stay links. */
  readonly location: string;
  readonly existing: Stats | undefined;
  /** Earlier destinations whose names differ only in case. Some disks take those for this one. */
  readonly twins: readonly Destination[];
}

/**
 * Replaces a set of files as one. `write` each, then `install` each, then `finish`. Until then the old files are
 * kept, and `rollBack` puts everything back as it was.
 */
export class Staging {
  private readonly prefix = `.plaice-${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  private readonly temporaries = new Map<Destination, string>();
  /** Where each old file is kept, by its location. */
  private readonly backups = new Map<string, string>();
  private readonly madeFiles: string[] = [];
  private readonly madeFolders: string[] = [];
  private readonly knownFolders = new Set<string>();

  /** Writes the new content beside its destination. */
  write(destination: Destination): void {
    const { output, location, existing } = destination;
    this.makeFolder(output.makesFolder ? dirname(location) : output.target.folder);
    const temporary = join(dirname(location), `${this.prefix}-${this.temporaries.size}.tmp`);
    this.temporaries.set(destination, temporary);
    writeFileSync(temporary, output.bytes, { flag: 'wx' });
    if (existing) chmodSync(temporary, existing.mode);
  }

  install(destination: Destination): void {
    const { output, location, existing, twins } = destination;
    const temporary = this.temporaries.get(destination);
    if (temporary === undefined) throw new Error('it was never written');
    const twin = twins.find((other) => isSameFile(other.location, location));
    if (twin && Buffer.compare(twin.output.bytes, output.bytes) === 0) return;
    if (twin) throw new Error(`this disk cannot tell its name from "${twin.output.name}"`);
    if (existing) {
      const backup = `${temporary}.old`;
      keepOldFile(location, backup);
      this.backups.set(location, backup);
    }
    renamePatientlySync(temporary, location);
    this.temporaries.delete(destination);
    if (!existing) this.madeFiles.push(location);
  }

  finish(): void {
    removeAll([...this.backups.values(), ...this.temporaries.values()]);
  }

  /** Returns each old file that could not be put back, with the place where it is kept. */
  rollBack(): { location: string; backup: string }[] {
    const stranded = [...this.backups].flatMap(([location, backup]) => {
      try {
        renamePatientlySync(backup, location);
        // Renaming one hard link onto another of the same file leaves both.
        removeAll([backup]);
        return [];
      } catch {
        return [{ location, backup }];
      }
    });
    removeAll([...this.temporaries.values(), ...this.madeFiles, ...this.madeFolders]);
    return stranded;
  }

  private makeFolder(folder: string): void {
    if (this.knownFolders.has(folder)) return;
    this.knownFolders.add(folder);
    const made = ensureFolder(folder);
    if (made) this.madeFolders.push(made);
  }
}

/**
 * A hard link leaves the old file in place until the new one takes its name. On Windows it is moved aside instead,
 * because a link to a file that a viewer has open could be made but not removed.
 */
function keepOldFile(location: string, backup: string): void {
  try {
    if (process.platform !== 'win32') return linkSync(location, backup);
  } catch {
    // Some disks have no hard links.
  }
  renamePatientlySync(location, backup);
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

function removeAll(paths: readonly string[]): void {
  for (const path of paths) {
    try {
      rmSync(path, { recursive: true });
    } catch {
      // It was never made, or another program holds it. Neither should hide the build's own result.
    }
  }
}

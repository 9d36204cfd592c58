// Decides which project a file belongs to.
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { isInside } from '../workspace/build/paths';
import { projectFileIn } from '../workspace/project/find-project';

/** Where a project is: its file, or only the folder for which one is proposed. */
export interface ProjectHome {
  readonly folder: string;
  readonly file?: string;
}

function orNothing<T>(readFolder: () => T): T | undefined {
  try {
    return readFolder();
  } catch {
    // A folder above the file may be closed to the user, and that of a new file may not exist yet.
    return undefined;
  }
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

const hasSources = (folder: string): boolean =>
  orNothing(() => readdirSync(folder).some((name) => /\.but$/i.test(name))) ?? false;

/**
 * The nearest project file at or above a source. Without one, the source's folder, or the folder above it for as
 * long as that has sources too and is within one of the client's `roots`.
 */
export function findHome(source: string, roots: readonly string[]): ProjectHome {
  const folders = foldersAbove(source);
  for (const folder of folders) {
    const file = orNothing(() => projectFileIn(folder));
    if (file) return { folder, file };
  }
  let [folder = source] = folders;
  for (const above of folders.slice(1)) {
    if (!roots.some((root) => isInside(root, above)) || !hasSources(above)) break;
    folder = above;
  }
  return { folder };
}

import { readdirSync, statSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { IMPORT_LIMITS, ImportError, type ImportHost } from '../../compiler/readers/reader';
import { isInside, realLocation } from '../build/paths';
import { readWithinLimit } from '../build/read-file';
import { reasonFor } from '../build/system-errors';
import { nameWithin } from '../project/names';
import { runProgram } from './run-program';

export interface Inputs {
  /** The folder that holds them all. */
  readonly root: string;
  /** As the host knows them. */
  readonly names: readonly string[];
  readonly host: ImportHost;
}

const isFolder = (path: string): boolean => {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
};

/** A host that reads the inputs, which are absolute paths, and what lies in their folders, and nothing else. */
export function openInputs(paths: readonly string[], signal?: AbortSignal): Inputs {
  const folders = paths.map((path) => (isFolder(path) ? path : dirname(path)));
  let root = folders[0] ?? '';
  while (dirname(root) !== root && !folders.every((folder) => isInside(root, folder))) root = dirname(root);
  const allowed = [...new Set([...folders, ...paths].map((path) => realLocation(path)))];
  const read = new Map<string, Uint8Array>();
  let total = 0;

  const readFile = (name: string): Uint8Array => {
    const path = realLocation(resolve(root, name));
    if (!allowed.some((place) => isInside(place, path))) throw new Error("it is outside the input's folder");
    const known = read.get(path);
    if (known) return known;
    // A pipe or a device might never end.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
      throw new Error('it is not an ordinary file');
    const bytes = readWithinLimit(path);
    total += bytes.length;
    if (total > IMPORT_LIMITS.totalBytes)
      throw new Error(`one import reads at most ${IMPORT_LIMITS.totalBytes / 2 ** 20} MB`);
    read.set(path, bytes);
    return bytes;
  };

  const host: ImportHost = {
    read(name) {
      try {
        return readFile(name);
      } catch (error) {
        throw new Error(reasonFor(error), { cause: error });
      }
    },
    list(folder) {
      const path = resolve(root, folder);
      const isAllowed = allowed.some((place) => isInside(place, realLocation(path)));
      return isAllowed && isFolder(path) ? listFiles(root, folder, []) : undefined;
    },
    run: (run) => runProgram(run, signal),
  };
  return { root, names: paths.map((path) => nameWithin(root, path) || '.'), host };
}

/** Links to folders are not followed. */
function listFiles(root: string, folder: string, found: string[]): string[] {
  let entries;
  try {
    entries = readdirSync(join(root, folder), { withFileTypes: true });
  } catch (error) {
    throw new ImportError(
      { file: folder },
      `it cannot be read: ${reasonFor(error)}`,
      'Check its permissions.',
    );
  }
  for (const entry of entries) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) listFiles(root, path, found);
    else if (found.push(path) > IMPORT_LIMITS.files)
      throw new ImportError(
        undefined,
        `the folder has more than ${IMPORT_LIMITS.files} files`,
        'Import a part of it.',
      );
  }
  return found;
}

import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isProjectFile } from './names';

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Where Open Folder would write a project. */
export const projectFileFor = (folder: string): string =>
  join(folder, `${basename(folder) || 'manual'}.plaice`);

/** Of several, the one that is named after the folder, or else the first. */
export function projectFileIn(folder: string): string | undefined {
  const files = readdirSync(folder)
    .filter(isProjectFile)
    .sort()
    .map((name) => join(folder, name));
  return files.find((file) => file === projectFileFor(folder)) ?? files[0];
}

/** The project file among some paths, or in a folder among them. */
export function projectFileAmong(paths: readonly string[]): string | undefined {
  const folder = paths.find(isFolder);
  return folder ? projectFileIn(folder) : paths.find(isProjectFile);
}

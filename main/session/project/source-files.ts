import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Project } from '../../../shared/project';
import { changeDocument } from '../../../shared/project-edits';
import { ensureFolder, renamePatiently } from '../../workspace/build/file-system';
import { realLocation } from '../../workspace/build/paths';
import { reasonFor } from '../../workspace/build/system-errors';
import { isWithinAny, nameWithin } from '../../workspace/project/names';
import { changeProject, withReplaced } from './changes';
import type { OpenProject } from './open-project';

/** Halibut needs to be told, or it reads a file as ASCII. */
const NEW_FILE = '\\cfg{input-charset}{UTF-8}\n\n';

/** Where a source that the user names would go. Throws if it may not go there. */
export function freePath(folder: string, typed: string, renaming?: string): string {
  const path = resolve(folder, /\.but$/i.test(typed) ? typed : `${typed}.but`);
  if (/[<>:"|?*\\\0-\x1f]/.test(typed))
    throw new Error(
      'A name cannot have any of < > : " | ? * \\ in it, or it would not work on every system.',
    );
  if (!folder || !isWithinAny([realLocation(folder)], path))
    throw new Error('The file must be within the project’s folder.');
  // Where case does not matter, a change of case finds the file itself.
  const isItself =
    renaming?.toLowerCase() === path.toLowerCase() && realLocation(renaming) === realLocation(path);
  if (existsSync(path) && !isItself)
    throw new Error(`There is already a file called ${nameWithin(folder, path)}.`);
  return path;
}

export async function makeAt(path: string, make: () => Promise<void>): Promise<void> {
  try {
    ensureFolder(dirname(path));
    await make();
  } catch (error) {
    throw new Error(`Plaice cannot make ${path}: ${reasonFor(error)}.`, { cause: error });
  }
}

function insert(open: OpenProject, project: Project, paths: readonly string[], after?: string): Project {
  const { folder, current } = open.workspace;
  const sources = [...(project.documents[current]?.sources ?? [])];
  const listed = sources.map(open.pathOf);
  const names = paths
    .filter((path) => !listed.includes(open.pathOf(path)))
    .map((path) => nameWithin(folder, path));
  sources.splice(sources.indexOf(after ?? '') + 1 || sources.length, 0, ...names);
  return changeDocument(project, current, { sources });
}

export function addSources(open: OpenProject, paths: readonly string[]): Promise<void> {
  open.allowReading(paths);
  return changeProject(open, (project) => insert(open, project, paths));
}

export async function createSource(
  open: OpenProject,
  name: string,
  after: string | undefined,
): Promise<string> {
  const path = freePath(open.workspace.folder, name);
  await changeProject(open, async (project) => {
    await makeAt(path, () => writeFile(path, NEW_FILE, { flag: 'wx' }));
    return insert(open, project, [path], after);
  });
  return path;
}

/** Renames it on disk and in every document, or in neither. */
export async function renameSource(open: OpenProject, from: string, name: string): Promise<string> {
  const to = freePath(open.workspace.folder, name, from);
  let renamed = false;
  try {
    await changeProject(open, async (project) => {
      const changed = withReplaced(open, project, from, to);
      await makeAt(to, () => renamePatiently(from, to));
      renamed = true;
      open.names.prefer(to);
      return changed;
    });
  } catch (error) {
    if (renamed) await renamePatiently(to, from);
    throw error;
  }
  return to;
}

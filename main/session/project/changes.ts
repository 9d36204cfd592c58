// Changes to the project that is open. Each goes to its file at once.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../../shared/ipc/replies';
import type { Project } from '../../../shared/project';
import { slug } from '../../../shared/project-edits';
import { isInside, realLocation } from '../../workspace/build/paths';
import { isProjectFile, nameWithin } from '../../workspace/project/names';
import { formatProject } from '../../workspace/project/project-file';
import { loadProject, relocated, storeProject } from '../../workspace/project/stored-project';
import { refuseIfOpenElsewhere } from '../client/questions';
import type { OpenProject } from './open-project';

function readAgain(open: OpenProject): void {
  const { file } = open.workspace;
  if (!file) return open.refresh();
  try {
    open.change({ project: loadProject(file), damage: undefined });
  } catch (error) {
    open.change({ damage: messageOf(error) });
  }
}

/** Takes in whatever was done to the project file, or to its sources' names, by another program. */
export const reloadProject = (open: OpenProject): Promise<void> => open.changes.run(() => readAgain(open));

export function changeProject(
  open: OpenProject,
  change: (project: Project) => Project | Promise<Project>,
): Promise<void> {
  return open.changes.run(async () => {
    readAgain(open);
    const { file, folder, project: old, damage } = open.workspace;
    if (damage) throw new Error(`The project was not changed. ${damage}`);
    const project = await change(old);
    if (project.documents.length === 0) throw new Error('That needs a project, and none is open.');
    if (isDeepStrictEqual(project, old)) return;
    if (file) await storeProject(file, project);
    else {
      const paths = project.documents[0]?.sources.map((name) => resolve(folder, name));
      open.remember({ paths, draft: { folder, text: formatProject(project) } });
    }
    open.change({ project });
  });
}

/** The project, with `to` in the place of `from`. A document that listed both lists `to` only there. */
export function withReplaced(open: OpenProject, project: Project, from: string, to: string): Project {
  const newName = nameWithin(open.workspace.folder, to);
  function replaced(names: readonly string[]): readonly string[] {
    const paths = names.map(open.pathOf);
    if (!paths.includes(from)) return names;
    return names.flatMap((name, at) => (paths[at] === from ? newName : paths[at] === to ? [] : name));
  }
  const documents = project.documents.map((document) => ({
    ...document,
    sources: replaced(document.sources),
    fonts: replaced(document.fonts),
  }));
  return { ...project, documents };
}

/** After Save As, the new file takes the old one's place, so that what is edited is still what is built. */
export async function sourceSavedAs(open: OpenProject, from: string, to: string): Promise<void> {
  if (!open.inputs.includes(from)) return;
  open.allowReading([to]);
  await changeProject(open, (project) => withReplaced(open, project, from, to));
}

export async function saveProjectAs(open: OpenProject): Promise<void> {
  const { file: old, folder: from, project } = open.workspace;
  const chosen = await open.client.dialogs.chooseWhereToSave({
    title: 'Save Project As',
    defaultPath: old ?? resolve(from, `${slug(project.documents[0]?.name ?? '')}.plaice`),
    filters: [{ name: 'Plaice project', extensions: ['plaice'] }],
  });
  if (!chosen) return;
  const file = isProjectFile(chosen) ? chosen : `${chosen}.plaice`;
  if (file !== chosen && existsSync(file))
    throw new Error(`${file} is already there. To replace it, give its whole name.`);
  refuseIfOpenElsewhere(open.client, file);
  const folder = dirname(file);
  const moved = relocated(project, from, folder);
  await storeProject(file, moved);
  open.access.grant(file);
  const reads = isInside(folder, from) ? [] : [realLocation(from)];
  open.remember({ paths: [file], draft: undefined, reads: [...open.visit.reads, ...reads] });
  open.change({ file, folder, project: moved, damage: undefined });
}

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Worker } from 'node:worker_threads';
import type { Opening, Survey } from '../../../shared/ipc/project';
import { EMPTY_PROJECT, newDocument } from '../../../shared/project-edits';
import type { OpenTabs } from '../../../shared/session';
import { isUntitled } from '../../../shared/text';
import { realLocation } from '../../workspace/build/paths';
import { FileBuffer } from '../../workspace/files/file-buffer';
import { identityOf } from '../../workspace/files/file-names';
import { isFolder, projectFileAmong, projectFileFor } from '../../workspace/project/find-project';
import { isPlainTextFile, isProjectFile, isWithinAny, nameWithin } from '../../workspace/project/names';
import { parseProject } from '../../workspace/project/project-file';
import { loadProject } from '../../workspace/project/stored-project';
import type { Visit } from '../../workspace/settings/state';
import { refuseIfOpenElsewhere } from '../client/questions';
import { NOTHING_OPEN, type Opened, type OpenProject } from './open-project';

const NOTHING_TO_DO: Opening = { kind: 'tabs', paths: [] };

/** In a thread, since it parses every file. */
async function propose(folder: string, script: string): Promise<Survey> {
  const [survey] = (await once(new Worker(script, { workerData: folder }), 'message')) as [Survey];
  return survey;
}

/** What opening some paths calls for. `proposer` is the script that proposes a project for a folder. */
export async function inspect(
  open: OpenProject,
  paths: readonly string[],
  proposer: string,
): Promise<Opening> {
  const { file: openFile, project } = open.workspace;
  const file = projectFileAmong(paths);
  if (open.client.showElsewhere(file ? [file] : paths)) return NOTHING_TO_DO;
  if (file) {
    loadProject(file);
    open.access.grant(file);
    return openFile && identityOf(file) === identityOf(openFile)
      ? NOTHING_TO_DO
      : { kind: 'project', paths: [file] };
  }
  const folder = paths.find(isFolder);
  if (folder) {
    const fileName = basename(projectFileFor(folder));
    return { kind: 'proposal', proposal: { folder, fileName, ...(await propose(folder, proposer)) } };
  }
  const { inputs } = open;
  const files = [...new Set(paths.map(open.pathOf))];
  open.access.grant(...files);
  const areKnown = files.every((path) => inputs.includes(path));
  if (areKnown) {
    open.allowReading(files);
    open.refresh();
  }
  const isOneMore = files.length === 1 && project.documents.length > 0;
  if (areKnown || isOneMore || !canBeDocument(files)) return { kind: 'tabs', paths: files };
  return { kind: 'project', paths: files };
}

/** Loose files make a document only if all of them are markup. Otherwise each just gets a tab, or is refused. */
export const canBeDocument = (paths: readonly string[]): boolean =>
  !paths.some((path) => isPlainTextFile(path) || FileBuffer.isBinary(path));

function looseProject({ paths, draft }: Visit): Pick<Opened, 'folder' | 'project'> {
  const read = draft && parseProject('', Buffer.from(draft.text));
  if (read && 'project' in read) {
    const sources = read.project.documents[0]?.sources.map((name) => resolve(draft.folder, name));
    if (isDeepStrictEqual(sources, paths)) return { folder: draft.folder, project: read.project };
  }
  const [first = ''] = paths;
  const folder = dirname(first);
  const name = paths.length > 1 ? basename(folder) : basename(first, '.but');
  const sources = paths.map((path) => nameWithin(folder, path));
  return { folder, project: { ...EMPTY_PROJECT, documents: [newDocument(name, sources)] } };
}

/** Opens a project file, loose files or nothing, and answers with the tabs that it had last time. */
export function openPaths(open: OpenProject, paths: readonly string[]): OpenTabs {
  const visit = open.visits.find(paths);
  const file = paths.find(isProjectFile);
  if (file) refuseIfOpenElsewhere(open.client, file);
  const contents = file
    ? { file, folder: dirname(file), project: loadProject(file) }
    : paths.length > 0 && looseProject(visit);
  const opened = { ...NOTHING_OPEN, ...contents, current: visit.current };

  const tabs = visit.session.tabs.filter(
    ({ path }) => isUntitled(path) || (existsSync(path) && !open.client.isOpenElsewhere(path)),
  );
  open.access.grant(...tabs.map(({ path }) => path));
  const readable = [realLocation(opened.folder), ...visit.reads];
  const beyond = file ? [] : paths.filter((path) => !isWithinAny(readable, path));
  const reads = [...visit.reads, ...beyond.map((path) => realLocation(path))];
  const session = { ...visit.session, tabs };
  open.begin(opened, { ...visit, reads, session });
  return session;
}

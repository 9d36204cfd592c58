// The project that is open, and all that follows from it: what is compiled, and what the renderer may reach.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { SourceEntry, Workspace } from '../../../shared/ipc/project';
import type { ProjectDocument } from '../../../shared/project';
import { EMPTY_PROJECT, newDocument } from '../../../shared/project-edits';
import { fileName, isUntitled } from '../../../shared/text';
import { projectInputs } from '../../workspace/build/build-project';
import { realLocation } from '../../workspace/build/paths';
import { isWithinAny } from '../../workspace/project/names';
import { planFor } from '../../session/live/plan';
import { grantAccess, hasAccess } from '../access';
import { setPlan } from '../compiler/lanes';
import { announce } from '../window';
import { remember, visit } from './visits';

export type Opened = Omit<Workspace, 'entries' | 'sources'>;

export const NOTHING_OPEN: Opened = {
  file: undefined,
  folder: '',
  project: EMPTY_PROJECT,
  current: 0,
  damage: undefined,
};

let opened = NOTHING_OPEN;
let published: Workspace = { ...opened, entries: [], sources: [] };
/** The file in the editor, unless the user has chosen a document since. */
let focused: string | undefined;
const listeners: ((workspace: Workspace) => void)[] = [];

export const workspace = (): Workspace => published;

export function onWorkspaceChange(listener: (workspace: Workspace) => void): void {
  listeners.push(listener);
}

const absolute = (name: string): string => (isUntitled(name) ? name : resolve(opened.folder, name));
const holds = (document: ProjectDocument | undefined, path: string): boolean =>
  document?.sources.some((name) => absolute(name) === path) ?? false;

/** The current document if it holds the file, or else the first that does. */
function indexOfHolder(path: string): number {
  const { project, current } = opened;
  return holds(project.documents[current], path)
    ? current
    : project.documents.findIndex((document) => holds(document, path));
}

/** For a source that does not declare its own. */
export function inputCharsetOf(path: string): string | undefined {
  return opened.project.documents[indexOfHolder(path)]?.inputCharset;
}

/** The project's folder, the files beyond it that the user has allowed, and the folder of a stray file. */
function readablePlaces(...more: string[]): string[] {
  const folders = [opened.folder, ...more].filter(Boolean).map((place) => realLocation(place));
  return [...folders, ...visit().reads];
}

/** The current document, or else the editor's file by itself. */
export function compiledDocument(): { document: ProjectDocument; folder: string; readable: string[] } {
  const { project, current, folder } = opened;
  const document = project.documents[current] ?? newDocument('');
  if (!focused || holds(document, focused)) return { document, folder, readable: readablePlaces() };
  const alone = newDocument(basename(fileName(focused), '.but'), [focused]);
  if (isUntitled(focused)) return { document: alone, folder, readable: readablePlaces() };
  return { document: alone, folder: dirname(focused), readable: readablePlaces(dirname(focused), focused) };
}

function entryOf(name: string, places: readonly string[]): SourceEntry {
  const path = absolute(name);
  return {
    name,
    path,
    status: !isWithinAny(places, path) ? 'outside' : existsSync(path) ? 'present' : 'missing',
  };
}

/** Works everything out again, and tells of whatever differs. */
export function refresh(): void {
  const { project, current } = opened;
  const places = readablePlaces();
  for (const path of projectInputs(project, opened.folder))
    if (!hasAccess(path) && isWithinAny(places, path)) grantAccess(path);

  const { document, folder, readable } = compiledDocument();
  const sources = document.sources.map(absolute);
  setPlan(planFor(project, folder, document, readable, absolute));

  const entries = project.documents[current]?.sources.map((name) => entryOf(name, places)) ?? [];
  const next = { ...opened, entries, sources: sources.filter(hasAccess) };
  if (isDeepStrictEqual(next, published)) return;
  published = next;
  announce('project:changed', next);
  for (const listener of listeners) listener(next);
}

export function setOpened(change: Partial<Opened>): void {
  opened = { ...opened, ...change };
  if (!opened.project.documents[opened.current]) opened = { ...opened, current: 0 };
  if (opened.current !== visit().current) remember({ current: opened.current });
  refresh();
}

/** Makes the document that holds the editor's file the current one. */
export function focusFile(path: string | undefined): void {
  focused = path;
  const holder = path === undefined ? -1 : indexOfHolder(path);
  setOpened(holder < 0 ? {} : { current: holder });
}

export function selectDocument(current: number): void {
  focused = undefined;
  setOpened({ current });
}

/** Lets the project read files that the user has chosen, wherever they are. */
export function allowReading(paths: readonly string[]): void {
  paths.forEach(grantAccess);
  const beyond = paths.filter((path) => !isWithinAny(readablePlaces(), path));
  if (beyond.length > 0) remember({ reads: [...visit().reads, ...beyond.map((path) => realLocation(path))] });
}

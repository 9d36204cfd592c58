import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ImportProgress, ImportResult, Paste, Pasted } from '../../../shared/ipc/import';
import { describeError, ImportError, placeName } from '../../compiler/readers/reader';
import { isTableOfContents, READERS, readerOf } from '../../compiler/readers/registry';
import { ALL_FILES } from '../../session/client/client';
import type { Session } from '../../session/session';
import { isInside } from '../../workspace/build/paths';
import { storeImported } from '../../workspace/import/store';
import { isFolder } from '../../workspace/project/find-project';
import { convertInThread } from './thread';

const MOST_NOTES = 200;
const FILTERS = [
  {
    name: 'Manuals',
    extensions: [
      ...new Set(READERS.flatMap(({ extensions }) => extensions.map((ending) => ending.replace(/.*\./, '')))),
      'yml',
    ],
  },
  ALL_FILES,
];

const isImportable = (name: string): boolean => readerOf(name) !== undefined || isTableOfContents(name);

/** Files beside an open project are its own notes and pages. A folder with sources in it is a project to be. */
function recognises(path: string, { project }: Session): boolean {
  const { folder } = project.workspace;
  if (!isFolder(path))
    return isImportable(path) && !project.inputs.includes(path) && !(folder && isInside(folder, path));
  const outer = namesIn(path).filter((name) => !name.startsWith('.'));
  const names = [...outer, ...outer.flatMap((name) => namesIn(join(path, name)))];
  return names.some(isImportable) && !names.some((name) => /\.(but|plaice)$/i.test(name));
}

/** None for a file, or for a folder that cannot be read. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function freeFolder(parent: string, name: string): string {
  let folder = join(parent, name);
  for (let copy = 2; existsSync(folder); copy++) folder = join(parent, `${name}-${copy}`);
  return folder;
}

/** The requests that import into one window, which runs one import at a time. */
export class Importer {
  private running: AbortController | undefined;

  constructor(private readonly announce: (progress: ImportProgress) => void) {}

  readonly cancel = (): void => this.running?.abort();

  readonly handlers = {
    'import:choose': (kind: 'files' | 'folder', session: Session) => this.choose(kind, session),
    'import:recognises': (paths: string[], session: Session): boolean => {
      session.access.require(...paths);
      return paths.every((path) => recognises(path, session));
    },
    'import:start': (paths: string[], session: Session) => this.start(paths, session),
    'import:cancel': this.cancel,
    'import:paste': async (paste: Paste, { access }: Session): Promise<Pasted> => {
      access.require(paste.source);
      return (await convertInThread({ paste }, new AbortController().signal)) as Pasted;
    },
  };

  private async choose(
    kind: 'files' | 'folder',
    { client: { dialogs }, access }: Session,
  ): Promise<string[]> {
    const choice = { title: 'Import', buttonLabel: 'Import' };
    const paths =
      kind === 'files'
        ? await dialogs.chooseFiles({ ...choice, filters: FILTERS })
        : [await dialogs.chooseFolder(choice)];
    const chosen = paths.filter((path) => path !== undefined);
    access.grant(...chosen);
    return chosen;
  }

  private async start(
    inputs: readonly string[],
    { client, access }: Session,
  ): Promise<ImportResult | undefined> {
    access.require(...inputs);
    const parent = await client.dialogs.chooseFolder({
      title: 'Where Should the Project’s Folder Go?',
      buttonLabel: 'Create Here',
      defaultPath: dirname(inputs[0] ?? ''),
    });
    if (!parent) return undefined;
    this.cancel();
    this.running = new AbortController();
    const converted = await convertInThread({ inputs }, this.running.signal, this.announce);
    if (!converted) return undefined;
    const { project, report } = await storeImported(converted, freeFolder(parent, converted.name)).catch(
      (error: unknown) => {
        throw error instanceof ImportError ? new Error(describeError(error)) : error;
      },
    );
    access.grant(project);
    const notes = report.slice(0, MOST_NOTES).map(({ message, origin, source, line }) => ({
      message,
      from: placeName(origin),
      to: `${source}:${line}`,
    }));
    return { project, notes, noteCount: report.length };
  }
}

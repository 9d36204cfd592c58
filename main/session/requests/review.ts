import { basename, dirname } from 'node:path';
import type { Remark } from '../../../shared/review';
import { isUntitled } from '../../../shared/text';
import { readWithinLimit } from '../../workspace/build/read-file';
import { changeRemarks, readRemarks, reviewFileFor } from '../../workspace/review/review-file';
import type { Session } from '../session';
import type { Handlers } from './handler';

function fileOf({ project: { workspace } }: Session): string | undefined {
  const path = workspace.file ?? workspace.sources[0];
  return path === undefined || isUntitled(path) ? undefined : reviewFileFor(path);
}

function requiredFileOf(session: Session): string {
  const file = fileOf(session);
  if (!file) throw new Error('Save this file first, so that the review can be kept beside it.');
  return file;
}

function change(session: Session, make: (remarks: Remark[]) => Remark[]): Promise<Remark[]> {
  const file = requiredFileOf(session);
  return session.project.changes.run(() => changeRemarks(file, make));
}

/** A large file takes a while, so a thread reads it. */
async function remarksIn(path: string, { compilers }: Session): Promise<readonly Remark[]> {
  const name = basename(path);
  let bytes: Uint8Array<ArrayBuffer>;
  try {
    bytes = new Uint8Array(readWithinLimit(path));
  } catch (error) {
    throw new Error(`${name} cannot be read: ${(error as Error).message}.`, { cause: error });
  }
  // A thread drops a question if the document changes first.
  for (;;) {
    const { value, error } = await compilers.ask('review:read', { name, bytes });
    if (error !== undefined) throw new Error(error);
    if (value && 'refusal' in value) throw new Error(value.refusal);
    if (value) return value;
  }
}

export const REMARK_HANDLERS: Handlers<'remarks'> = {
  'remarks:list': (_, session) => {
    const file = fileOf(session);
    return file ? readRemarks(file) : [];
  },
  'remarks:import': async (_, session) => {
    const path = await session.client.dialogs.chooseFile({
      title: 'Import Review',
      defaultPath: dirname(requiredFileOf(session)),
      filters: [{ name: 'Word documents', extensions: ['docx'] }],
    });
    if (!path) return null;
    const found = await remarksIn(path, session);
    let added: Remark[] = [];
    const remarks = await change(session, (kept) => {
      const known = new Set(kept.map(({ id }) => id));
      added = found.filter(({ id }) => !known.has(id));
      return [...kept, ...added];
    });
    return { remarks, found: found.length, added: added.length };
  },
  'remarks:mark': ({ id, closed }, session) =>
    change(session, (kept) => kept.map((remark) => (remark.id === id ? { ...remark, closed } : remark))),
  'remarks:forget': (ids, session) => change(session, (kept) => kept.filter(({ id }) => !ids.includes(id))),
};

import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { isUntitled } from '../../../shared/text';
import { nameWithin } from '../../workspace/project/names';
import { freePath, makeAt } from '../project/source-files';
import type { Session } from '../session';
import type { Handlers } from './handler';

/** Makes the files that the documents read, in any edition, part of the project. */
export async function followIncludes({ compilers, project }: Session): Promise<void> {
  const { value } = await compilers.ask('document:named-files', undefined);
  if (value) project.setNamedFiles(value);
}

export const INCLUDED_HANDLERS: Handlers<'included'> = {
  'included:create': async ({ source, file }, { access, buffers, project }) => {
    access.require(source);
    if (isUntitled(source))
      throw new Error('Save this file first, so that the new one can be kept beside it.');
    const folder = project.workspace.folder || dirname(source);
    const wanted = resolve(dirname(source), file);
    // An extraction that was undone leaves its file empty, and may be made again.
    if (access.has(wanted) && existsSync(wanted) && buffers.textOf(wanted) === '') return;
    const path = freePath(folder, nameWithin(folder, wanted));
    await makeAt(path, () => writeFile(path, '', { flag: 'wx' }));
    access.grant(path);
  },
};

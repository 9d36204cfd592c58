import { join } from 'node:path';
import { changeOfEntry } from '../../language/translating';
import type { Handlers } from './handler';

export const CATALOGUE_HANDLERS: Handlers<'catalogue'> = {
  'catalogue:name': (tag, { access, project }) => {
    const name = `${tag}.po`;
    access.grant(join(project.workspace.folder, name));
    return name;
  },
  'catalogue:set': ({ path, original, translation }, { buffers }) => {
    const buffer = buffers.at(path);
    const change = changeOfEntry(buffer.file.text, original, translation);
    return change && buffer.edits([change]);
  },
};

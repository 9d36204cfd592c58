import { join } from 'node:path';
import type { Handlers } from './handler';

export const CATALOGUE_HANDLERS: Handlers<'catalogue'> = {
  'catalogue:name': (tag, { access, project }) => {
    const name = `${tag}.po`;
    access.grant(join(project.workspace.folder, name));
    return name;
  },
};

import { dirname } from 'node:path';
import { isUntitled } from '../../../shared/text';
import { PICTURE_TYPES } from '../../compiler/pictures/header';
import { adoptPicture, savePicture } from '../../workspace/pictures';
import type { Session } from '../session';
import type { Handlers } from './handler';

const EXTENSIONS = Object.values(PICTURE_TYPES).flatMap(({ extensions }) => [...extensions]);

function checked(source: string, { access }: Session): string {
  access.require(source);
  if (isUntitled(source)) throw new Error('Save this file first, so that the picture can be kept beside it.');
  return source;
}

export const PICTURE_HANDLERS: Handlers<'picture'> = {
  'picture:choose': async ({ source }, session) => {
    const path = await session.client.dialogs.chooseFile({
      title: 'Insert Picture',
      defaultPath: dirname(checked(source, session)),
      filters: [{ name: 'Pictures', extensions: EXTENSIONS }],
    });
    return path && adoptPicture(source, path);
  },
  'picture:adopt': ({ source, path }, session) => {
    session.access.require(path);
    return adoptPicture(checked(source, session), path);
  },
  'picture:save': ({ source, bytes }, session) => savePicture(checked(source, session), bytes),
};

import { fileName } from '../../../shared/text';
import { listCharsets } from '../../compiler/source/charsets/registry';
import { sourceCharset } from '../../workspace/files/layout';
import { confirm } from '../client/questions';
import type { Handlers } from './handler';

/** For sources, the byte-order mark is not a matter of the name. */
const DUPLICATE = /-NO-BOM$|^UTF-(16|32)$/;

export const BUFFER_HANDLERS: Handlers<'buffer'> = {
  'buffer:recover': (_, { buffers }) => buffers.recover(),
  'buffer:open': (path, { buffers }) => buffers.describe(buffers.open(path)),
  'buffer:edit': ({ path, changes }, { buffers }) => buffers.at(path).edit(changes),
  'buffer:save': ({ path, as }, { saving }) => saving.save(path, as),
  'buffer:unsaved': (_, { buffers }) => buffers.unsavedPaths,
  'buffer:ask-to-save': (paths, { saving }) => saving.chooseWhatToSave(paths),
  'buffer:close': (path, { buffers }) => buffers.close(path),

  'buffer:theirs': (path, { buffers }) => buffers.at(path).file.theirs?.text,
  'buffer:keep-mine': (path, { buffers }) => buffers.at(path).keepMine(),
  'buffer:take-theirs': async (path, { buffers, saving, client }) => {
    const buffer = buffers.at(path);
    const warning = saving.onlyCopyWarning(buffer.file).trim();
    const isWanted =
      !warning || (await confirm(client, `Reload ${fileName(path)} from disk?`, warning, 'Reload'));
    return isWanted ? buffer.takeTheirs() : buffer.edits([]);
  },

  'buffer:charsets': () => listCharsets().filter((name) => !DUPLICATE.test(name)),
  'buffer:reopen': async ({ path, charset }, { buffers, saving, client }) => {
    const buffer = buffers.at(path);
    const forced = sourceCharset(charset).name;
    const isWanted =
      !buffer.file.edited ||
      (await confirm(
        client,
        `Reopen ${fileName(path)} without your changes?`,
        `${saving.onlyCopyWarning(buffer.file)}It has changes that are not saved.`,
        'Reopen',
      ));
    return isWanted ? buffer.reopen({ ...buffer.file.original.reading, forced }) : undefined;
  },
  'buffer:convert': async ({ path, to }, { buffers, client }) => {
    const buffer = buffers.at(path);
    const isWanted =
      !to.charset ||
      !buffer.hasBadBytes ||
      buffer.state.charsets.join() === to.charset ||
      (await confirm(
        client,
        `${fileName(path)} has bytes that could not be read. Convert it anyway?`,
        'They will be lost. If the file is really in some other encoding, reopen it with that one first.',
        'Convert',
      ));
    return isWanted ? buffer.convert(to) : undefined;
  },
  'buffer:escape': (path, { buffers }) => buffers.at(path).escape(),
};

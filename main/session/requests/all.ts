import { isFormat } from '../../compiler/formats/registry';
import { BUFFER_HANDLERS } from './buffers';
import { CATALOGUE_HANDLERS } from './catalogues';
import type { Handlers } from './handler';
import { HISTORY_HANDLERS } from './history';
import { followIncludes, INCLUDED_HANDLERS } from './included-files';
import { PICTURE_HANDLERS } from './pictures';
import { PROJECT_HANDLERS } from './project';
import { REMARK_HANDLERS } from './review';

const TRANSACTION_HANDLERS: Handlers<'transaction'> = {
  'transaction:begin': async (edits, session) => {
    // An edit may reach an included file before the project has heard of it.
    if (!edits.every(({ path }) => session.access.has(path))) await followIncludes(session);
    return session.transactions.begin(edits);
  },
  'transaction:undo': (id, { transactions }) => transactions.undo(id),
  'transaction:redo': (id, { transactions }) => transactions.redo(id),
  'transaction:commit': (id, { transactions }) => transactions.commit(id),
};

const EXPORT_HANDLERS: Handlers<'export'> = {
  'export:start': (format, { exporter }) => {
    if (format !== undefined && !isFormat(format)) throw new Error(`Plaice has no format called ${format}.`);
    return exporter.start(format);
  },
  'export:cancel': (_, { exporter }) => exporter.cancel(),
};

/** Every request that a session answers on the main thread. */
export const SESSION_HANDLERS = {
  ...BUFFER_HANDLERS,
  ...CATALOGUE_HANDLERS,
  ...EXPORT_HANDLERS,
  ...HISTORY_HANDLERS,
  ...INCLUDED_HANDLERS,
  ...PICTURE_HANDLERS,
  ...PROJECT_HANDLERS,
  ...REMARK_HANDLERS,
  ...TRANSACTION_HANDLERS,
};

import * as v from 'valibot';
import type { Edits } from './buffers';
import { channel } from './channel';

/**
 * The edits that do, undo or redo a transaction. The client makes all of them at once and then commits. If any of
 * the buffers has left the revision that its edits name, it makes none.
 */
export interface TransactionStep {
  readonly id: number;
  readonly edits: readonly Edits[];
}

/** An empty refusal means that the user cancelled, and needs no message. */
export type StepOrRefusal = TransactionStep | { readonly refusal: string };

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const FileEdit = v.object({ path: v.string(), start: count, end: count, text: v.string() });

export const TRANSACTION_CHANNELS = {
  /** Opens the files, and asks the user before text leaves a file that another document shares. */
  'transaction:begin': channel('main', v.array(FileEdit)).answers<StepOrRefusal>(),
  'transaction:undo': channel('main', count).answers<StepOrRefusal>(),
  'transaction:redo': channel('main', count).answers<StepOrRefusal>(),
  /** Says that a step's edits have been made, and sent with `buffer:edit`. */
  'transaction:commit': channel('main', count).answers(),
};

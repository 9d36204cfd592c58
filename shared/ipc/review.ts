import * as v from 'valibot';
import type { Change } from '../language';
import { type Placement, Remark, type Todo } from '../review';
import { channel } from './channel';

export interface ImportedReview {
  readonly remarks: readonly Remark[];
  /** How many the file has, and how many of those were not known before. */
  readonly found: number;
  readonly added: number;
}

export const REVIEW_CHANNELS = {
  /** Those that are kept with the project, as are the answers of the next three. */
  'remarks:list': channel('main', v.undefined()).answers<readonly Remark[]>(),
  /** Asks for a Word file. The answer is `null` if the user cancels. */
  'remarks:import': channel('main', v.undefined()).answers<ImportedReview | null>(),
  'remarks:mark': channel('main', v.object({ id: v.string(), closed: Remark.entries.closed })).answers<
    readonly Remark[]
  >(),
  'remarks:forget': channel('main', v.array(v.string())).answers<readonly Remark[]>(),

  'review:read': channel('background', v.object({ name: v.string(), bytes: v.instance(Uint8Array) })).answers<
    readonly Remark[] | { readonly refusal: string }
  >(),
  /** One for each remark, in the same order. */
  'review:place': channel('background', v.array(Remark)).answers<readonly Placement[]>(),
  'review:accept': channel('background', Remark).answers<Change>(),
  'review:todos': channel('background', v.undefined()).answers<readonly Todo[]>(),
};

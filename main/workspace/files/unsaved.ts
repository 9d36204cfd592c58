import type { Conversion } from '../../../shared/ipc/buffers';
import type { Reading } from './original';

/** All that it takes to put a buffer back as it was. */
export interface Unsaved {
  readonly path: string;
  readonly text: string;
  /** The bytes that the text was edited from. */
  readonly original: Uint8Array;
  readonly reading: Reading;
  readonly conversion: Conversion;
  /** The SHA-256 digests of versions on disk that are no news to the user. */
  readonly known: readonly string[];
  /** The id of the window that it was in. Records from before there were several have none. */
  readonly window?: string | undefined;
}

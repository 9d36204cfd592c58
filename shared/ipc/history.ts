import * as v from 'valibot';
import { channel } from './channel';

/** How long the local history keeps a version, and how much it keeps of all files together. */
export const HISTORY_LIMITS = { days: 30, megabytes: 200 };

/** Why a version was kept. `found` is what was on disk before a save, and `edit` is from before an edit across files. */
export const REASONS = ['save', 'autosave', 'found', 'edit'] as const;
export type Reason = (typeof REASONS)[number];

export interface Version {
  /** In milliseconds since 1970. No two versions of a file have the same. */
  readonly time: number;
  readonly reason: Reason;
}

/** What a file's changes are counted from. A `new` file is one that Git's HEAD lacks, though it has others. */
export interface Baseline {
  readonly source: 'git' | 'saved' | 'new';
  readonly text: string;
}

export interface ChangedFile {
  readonly path: string;
  readonly baseline: Baseline;
  readonly text: string;
  readonly isMarkup: boolean;
}

const path = v.string();

export const HISTORY_CHANNELS = {
  /** The newest first. */
  'history:versions': channel('main', path).answers<Version[]>(),
  'history:text': channel('main', v.object({ path, time: v.number() })).answers<string>(),
  /** After Save As or a rename, gives the new file the old one's versions. */
  'history:inherit': channel('main', v.object({ from: path, to: path })).answers(),
  /** Nothing if the file is not open, or has never been saved. */
  'history:baseline': channel('main', path).answers<Baseline | undefined>(),
  /** The files of the project, and the open ones, whose text is not exactly their baseline's. */
  'history:changed-files': channel('main', v.undefined()).answers<ChangedFile[]>(),
};

export interface HistoryEvents {
  /** The file with this path has a new version. */
  'history:kept': string;
}

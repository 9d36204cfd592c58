import * as v from 'valibot';
import { channel } from './channel';
import type { Problem } from './document';

/** What the renderer knows of a format. */
export interface FormatSummary {
  readonly name: string;
  readonly title: string;
}

/** One document in one edition and format. */
export interface ExportItem {
  readonly document: string;
  readonly edition?: string | undefined;
  readonly format: string;
  readonly state: 'waiting' | 'running' | 'built' | 'written' | 'failed' | 'cancelled';
  /** What was written, the file to open first at the front. */
  readonly files: readonly string[];
  readonly problems: readonly Problem[];
}

export const EXPORT_CHANNELS = {
  /** The current document in one format, to a place that the user chooses; or else every target. */
  'export:start': channel('main', v.optional(v.string())).answers(),
  'export:cancel': channel('main', v.undefined()).answers(),
};

export interface ExportEvents {
  'export:progress': readonly ExportItem[];
}

import * as v from 'valibot';
import { channel } from './channel';
import type { Problem } from './document';

/** What the renderer knows of a format. */
export interface FormatSummary {
  readonly name: string;
  readonly title: string;
  readonly output: FormatOutput;
}

/** A format writes one file, or a folder. A target's name then names that folder, or a file within it. */
export type FormatOutput =
  | { readonly kind: 'file'; readonly extension: string }
  | { readonly kind: 'folder'; readonly named: 'folder' | 'file' };

/** A project chooses the names of its outputs, so only those that no system runs as a program are opened. */
export const canOpenExport = (path: string): boolean => /\.(pdf|x?html?|txt|md|epub|docx)$/i.test(path);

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

import type { ExportItem } from '../../../shared/ipc/export';
import type { Project } from '../../../shared/project';
import type { Update } from '../live/plan';

export interface ExportJob {
  readonly folder: string;
  /** It has only the targets to build. */
  readonly project: Project;
  /** The editor's texts. */
  readonly updates: readonly Update[];
  /** The real locations that may be read and written without asking. */
  readonly readable: readonly string[];
  readonly writable: readonly string[];
  /** Files never to overwrite, besides those that the build reads. */
  readonly sources: readonly string[];
}

/** The real locations of the files that an export would read, and of the folders that it would write to. */
export interface Outside {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

/** After `outside` and `built`, the thread waits for any message. To refuse, end it. */
export type ExportReport =
  | { readonly kind: 'progress'; readonly items: readonly ExportItem[] }
  | { readonly kind: 'outside'; readonly outside: Outside }
  | { readonly kind: 'built' };

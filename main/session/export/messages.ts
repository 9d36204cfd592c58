import type { ExportItem } from '../../../shared/ipc/export';
import type { Edition, ExportTarget, Project, ProjectDocument } from '../../../shared/project';
import { editionsOf, editionTarget } from '../../workspace/build/editions';
import type { Update } from '../live/plan';

export interface ExportJob {
  readonly folder: string;
  /** It has only the targets to build. */
  readonly project: Project;
  /** Set when the user chose the place, so that one edition goes straight there. */
  readonly edition?: Edition | undefined;
  /** The editor's texts. */
  readonly updates: readonly Update[];
  /** The real locations that may be read and written without asking. */
  readonly readable: readonly string[];
  readonly writable: readonly string[];
  /** Files never to overwrite, besides those that the build reads. */
  readonly sources: readonly string[];
}

export interface ExportStep {
  readonly document: ProjectDocument;
  readonly edition: Edition | undefined;
  readonly target: ExportTarget;
}

export function stepsOf({ project, edition: chosen }: ExportJob): ExportStep[] {
  return project.documents.flatMap((document) =>
    (chosen ? [chosen] : editionsOf(project)).flatMap((edition) =>
      document.targets.map((target) => ({
        document,
        edition,
        target: chosen ? target : editionTarget(target, edition, project),
      })),
    ),
  );
}

export function waitingItem({ document, edition, target: { format } }: ExportStep): ExportItem {
  return {
    document: document.name,
    edition: edition?.name,
    format,
    state: 'waiting',
    files: [],
    problems: [],
  };
}

/** The real locations of the files that an export would read, and of the folders that it would write to. */
export interface Outside {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

/**
 * After `outside` and `built`, the thread waits for any message. To refuse, end it. After `finished`, it waits for
 * another job.
 */
export type ExportReport =
  | { readonly kind: 'progress'; readonly items: readonly ExportItem[] }
  | { readonly kind: 'outside'; readonly outside: Outside }
  | { readonly kind: 'built' }
  | { readonly kind: 'finished' };

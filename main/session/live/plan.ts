import { resolve } from 'node:path';
import type {
  Edition,
  ExportTarget,
  ProgramChecks,
  Project,
  ProjectDirective,
  ProjectDocument,
} from '../../../shared/project';
import { isUntitled, type TextChange } from '../../../shared/text';
import { renamedChecks, withNames } from '../../workspace/project/stored-project';

/** One document of a project. Paths are absolute. */
export interface DocumentPlan {
  /** Its index in the project, or -1 for a file that is compiled by itself. */
  readonly index: number;
  readonly name: string;
  readonly sources: readonly string[];
  readonly fonts: readonly string[];
  readonly inputCharset: string | undefined;
  readonly overrides: readonly ProjectDirective[];
  readonly targets: readonly ExportTarget[];
  readonly checks?: ProgramChecks | undefined;
  /** The files that it included when it was last compiled in every edition. */
  readonly included?: readonly string[] | undefined;
}

/** What to compile: the current document, and the project around it. */
export interface Plan extends DocumentPlan {
  /** The project's folder. */
  readonly folder: string;
  readonly strict: boolean;
  readonly editions?: readonly Edition[] | undefined;
  /** The index of the edition that is shown. The default is the first. */
  readonly edition?: number | undefined;
  /** The indexes of the targets that were chosen for previews, the latest first. */
  readonly shownTargets?: readonly number[] | undefined;
  /** The project's spelling list. */
  readonly words: readonly string[];
  /** The real locations of the folders and files that may be read. */
  readonly readable: readonly string[];
  /** The project's other documents. */
  readonly others: readonly DocumentPlan[];
}

/** Something that makes the compiled document, and every request before it, out of date. */
export type Update =
  | { readonly kind: 'plan'; readonly plan: Plan }
  /** An editor's text for a file, or none to go by the disk again. */
  | { readonly kind: 'text'; readonly path: string; readonly text: string | undefined }
  | { readonly kind: 'edit'; readonly path: string; readonly changes: readonly TextChange[] }
  | { readonly kind: 'disk'; readonly path: string };

/** The path of a file that a project in `folder` lists as `name`. */
export const pathIn = (folder: string, name: string): string =>
  isUntitled(name) ? name : resolve(folder, name);

/** `document` is one of the project's own, or else stands alone beside them. */
export function planFor(
  project: Project,
  folder: string,
  document: ProjectDocument,
  readable: readonly string[],
  pathOf = (name: string): string => pathIn(folder, name),
  includedBy?: (document: ProjectDocument) => readonly string[],
): Plan {
  const planOf = (each: ProjectDocument): DocumentPlan => ({
    index: project.documents.indexOf(each),
    name: each.name,
    sources: each.sources.map(pathOf),
    fonts: each.fonts.map(pathOf),
    inputCharset: each.inputCharset,
    overrides: each.directives,
    targets: each.targets,
    checks: each.checks && renamedChecks(each.checks, pathOf),
    included: includedBy?.(each),
  });
  const others = project.documents.filter((other) => other !== document).map(planOf);
  const { strict, words, editions } = withNames(project, pathOf);
  return { ...planOf(document), folder, strict, editions, words, readable, others };
}

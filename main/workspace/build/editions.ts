import { posix } from 'node:path';
import type { Edition, ExportTarget, Project, ProjectDirective } from '../../../shared/project';
import { editionFolder } from '../../../shared/project-edits';
import type { Variant } from '../../compiler/expand/expand';

/** A project with no editions is built once, with none. */
export function editionsOf({ editions = [] }: Pick<Project, 'editions'>): readonly (Edition | undefined)[] {
  return editions.length > 0 ? editions : [undefined];
}

/** What the compiler is told, for a document with these directives in an edition. */
export function editionOptions(
  directives: readonly ProjectDirective[],
  edition: Edition | undefined,
): Variant & { overrides: ProjectDirective[] } {
  return {
    flags: edition?.flags,
    variables: edition?.variables,
    overrides: [...directives, ...(edition?.directives ?? [])],
  };
}

/** A target as an edition builds it, in a folder of its own. */
export function editionTarget(target: ExportTarget, edition: Edition | undefined): ExportTarget {
  return edition ? { ...target, folder: posix.join(target.folder, editionFolder(edition)) } : target;
}

import { posix } from 'node:path';
import type { Edition, ExportTarget, Project, ProjectDirective } from '../../../shared/project';
import { editionFolder } from '../../../shared/project-edits';
import type { Variant } from '../../compiler/expand/expand';
import type { BuildTarget } from './output';

/** A project with no editions is built once, with none. */
export function editionsOf({ editions = [] }: Pick<Project, 'editions'>): readonly (Edition | undefined)[] {
  return editions.length > 0 ? editions : [undefined];
}

/** What the compiler is told, for a document with these directives in an edition. */
export function editionOptions(
  directives: readonly ProjectDirective[],
  edition: Edition | undefined,
): Pick<Variant, 'flags' | 'variables'> & { catalogue: string | undefined; overrides: ProjectDirective[] } {
  return {
    flags: edition?.flags,
    variables: edition?.variables,
    catalogue: edition?.catalogue,
    overrides: [...directives, ...(edition?.directives ?? [])],
  };
}

/** A target as one of a project's editions builds it, in a folder of its own. */
export function editionTarget(
  target: ExportTarget,
  edition: Edition | undefined,
  { editions: all = [] }: Project,
): ExportTarget & Pick<BuildTarget, 'siblings'> {
  if (!edition) return target;
  const siblings = target.format === 'site' && all.length > 1 ? { own: edition, all } : undefined;
  return { ...target, folder: posix.join(target.folder, editionFolder(edition)), siblings };
}

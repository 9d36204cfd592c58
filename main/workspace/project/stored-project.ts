import { basename, resolve } from 'node:path';
import type { ProgramChecks, Project, ProjectDirective } from '../../../shared/project';
import { PATH_DIRECTIVES } from '../../compiler/syntax/keywords';
import { readWithinLimit } from '../build/read-file';
import { reasonFor } from '../build/system-errors';
import { writeAtomically } from '../files/write-atomically';
import { nameWithin } from './names';
import { formatProject, parseProject } from './project-file';

/** Throws a message for the user if the file is unreadable, damaged or from a newer Plaice. */
export function loadProject(path: string): Project {
  let bytes: Uint8Array;
  try {
    bytes = readWithinLimit(path);
  } catch (error) {
    throw new Error(`Plaice cannot read ${path}: ${reasonFor(error)}.`, { cause: error });
  }
  const read = parseProject(path, bytes);
  if ('error' in read) {
    const { message, hint, span } = read.error;
    throw new Error(
      `${basename(path)}, line ${span?.file.positionAt(span.start).line ?? 1}: ${message}. ${hint}`,
    );
  }
  if (read.project.documents.length === 0) throw new Error(`${basename(path)} lists no documents.`);
  return read.project;
}

export async function storeProject(path: string, project: Project): Promise<void> {
  const bytes = Buffer.from(formatProject(project));
  const check = parseProject(path, bytes);
  if ('error' in check) throw new Error(`The project was not saved: ${check.error.message}.`);
  try {
    await writeAtomically(path, bytes);
  } catch (error) {
    throw new Error(`Plaice cannot write ${path}: ${reasonFor(error)}.`, { cause: error });
  }
}

/** The same project, with each file that it lists renamed. */
export function withNames(project: Project, rename: (name: string) => string): Project {
  const documents = project.documents.map((document) => ({
    ...document,
    sources: document.sources.map(rename),
    fonts: document.fonts.map(rename),
    ...(document.checks && { checks: renamedChecks(document.checks, rename) }),
  }));
  const editions = project.editions?.map((each) =>
    each.catalogue ? { ...each, catalogue: rename(each.catalogue) } : each,
  );
  return { ...project, documents, ...(editions && { editions }) };
}

export function renamedChecks(
  { topics, options }: ProgramChecks,
  rename: (name: string) => string,
): ProgramChecks {
  return { topics: topics && rename(topics), options: options && rename(options) };
}

/** The same project, as it must be written to stand in another folder. */
export function relocated(project: Project, from: string, to: string): Project {
  const rename = (name: string): string => nameWithin(to, resolve(from, name));
  const moved = <Holder extends { readonly directives: readonly ProjectDirective[] }>(
    holder: Holder,
  ): Holder => ({
    ...holder,
    directives: holder.directives.map(([key, name, ...rest]) =>
      name === undefined ? [key] : [key, name && PATH_DIRECTIVES.has(key) ? rename(name) : name, ...rest],
    ),
  });
  const documents = project.documents.map((document) => ({
    ...moved(document),
    targets: document.targets.map((target) => ({ ...moved(target), folder: rename(target.folder) || '.' })),
  }));
  const editions = project.editions?.map(moved);
  return withNames({ ...project, documents, ...(editions && { editions }) }, rename);
}

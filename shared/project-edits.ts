import type { ExportTarget, Project, ProjectDocument } from './project';

export const EMPTY_PROJECT: Project = { documents: [], strict: false, words: [] };

export function newDocument(name: string, sources: readonly string[] = []): ProjectDocument {
  return { name, sources, fonts: [], directives: [], targets: [] };
}

export function replaceAt<T>(items: readonly T[], index: number, item: T): T[] {
  return items.map((old, at) => (at === index ? item : old));
}

export function removeAt<T>(items: readonly T[], index: number): T[] {
  return items.filter((_, at) => at !== index);
}

export function changeDocument(project: Project, index: number, change: Partial<ProjectDocument>): Project {
  const documents = project.documents.map((document, at) =>
    at === index ? { ...document, ...change } : document,
  );
  return { ...project, documents };
}

/** The same items, with the one at `from` put before or after the one at `to`. */
export function moved<T>(items: readonly T[], from: number, to: number, place: string): T[] {
  const gap = place === 'before' ? to : to + 1;
  const rest = removeAt(items, from);
  rest.splice(gap > from ? gap - 1 : gap, 0, ...items.slice(from, from + 1));
  return rest;
}

/** A title as a file name: "PuTTY User Manual" becomes "putty-user-manual". */
export function slug(title: string): string {
  return (
    title
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'manual'
  );
}

/** Its folder is its own, so that no two targets write the same file. */
export function newTarget(format: string, documentName: string): ExportTarget {
  return { format, folder: `build/${slug(documentName)}/${format}`, directives: [] };
}

import type { FormatOutput } from './ipc/export';
import type { Edition, ExportTarget, Project, ProjectDocument } from './project';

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

/** It is named after its document, and goes where none of that document's `others` does. */
export function newTarget(
  format: string,
  documentName: string,
  output?: FormatOutput,
  others: readonly ExportTarget[] = [],
): ExportTarget {
  const stem = slug(documentName);
  const [, command, section] = (format === 'man' && /^(.+)\((\d\w*)\)$/.exec(documentName)) || [];
  const isNamedFolder = output?.kind === 'folder' && output.named === 'folder';
  function numbered(suffix: string): ExportTarget {
    const target = { format, folder: `build/${stem}`, directives: [] };
    if (isNamedFolder) return { ...target, filename: `${format}${suffix}` };
    if (output?.kind !== 'file') return { ...target, folder: `${target.folder}/${format}${suffix}` };
    return { ...target, filename: `${slug(command ?? stem)}${suffix}.${section ?? output.extension}` };
  }
  const isTaken = ({ folder, filename }: ExportTarget): boolean =>
    others.some((other) => other.folder === folder && other.filename === filename);
  let target = numbered('');
  for (let count = 2; isTaken(target); count++) target = numbered(`-${count}`);
  return target;
}

/** Adds a document with the same files and settings, and folders of its own to export to. */
export function withDuplicate(project: Project, document: ProjectDocument): Project {
  const taken = project.documents.map(({ name }) => slug(name));
  // A folder's name keeps only the start of a long title.
  const stem = `${document.name.slice(0, 60)} copy`;
  let name = stem;
  for (let count = 2; taken.includes(slug(name)); count++) name = `${stem} ${count}`;
  const dropped = ['', '.', '..', 'build', slug(document.name)];
  const targets = document.targets.map((target) => {
    const within = target.folder.split('/').filter((step) => !dropped.includes(step) && !step.includes(':'));
    return { ...target, folder: ['build', slug(name), ...within].join('/') };
  });
  return { ...project, documents: [...project.documents, { ...document, name, targets }] };
}

export function newEdition(name: string): Edition {
  return { name, flags: [], variables: {}, directives: [] };
}

/** The folder that an edition has within each target's. */
export function editionFolder({ name }: Edition): string {
  return slug(name);
}

/** What is wrong with the name of one of a project's editions, if anything. */
export function editionNameMistake(editions: readonly Edition[], index: number): string | undefined {
  const edition = editions[index];
  if (!edition || !/[\p{L}\p{N}]/u.test(edition.name)) return "an edition's name needs a letter or a digit";
  const folder = editionFolder(edition);
  const rival = editions.find((other, at) => at !== index && editionFolder(other) === folder);
  return rival && `the editions "${edition.name}" and "${rival.name}" would share the folder ${folder}`;
}

/** The index of the target that a format's preview shows: the latest that was chosen, or else the first. */
export function shownTarget(
  targets: readonly ExportTarget[],
  chosen: readonly number[],
  format: string,
): number {
  return (
    chosen.find((index) => targets[index]?.format === format) ??
    targets.findIndex((target) => target.format === format)
  );
}

/** The format that a preview shows. That of Help is CHM, or WinHelp if the document has no CHM target. */
export function previewedFormat(targets: readonly ExportTarget[], preview: string): string {
  if (preview !== 'help') return preview;
  return targets.some(({ format }) => format === 'chm') ? 'chm' : 'winhelp';
}

// What follows from a change that takes text from one file to another.
import type { FileEdit } from '../../shared/language';

export interface Transfer {
  /** The files that receive the text, and so must be saved first. */
  readonly gaining: readonly string[];
  readonly losing: readonly string[];
}

/** Both lists are empty unless the change inserts text in one file and deletes some from another. */
export function transfersOf(edits: readonly FileEdit[]): Transfer {
  const pathsOf = (wanted: (edit: FileEdit) => boolean): string[] => [
    ...new Set(edits.filter(wanted).map(({ path }) => path)),
  ];
  const gaining = pathsOf(({ start, end, text }) => start === end && text.trim() !== '');
  const deleting = pathsOf(({ start, end, text }) => start < end && text.trim() === '');
  const losing = deleting.filter((path) => !gaining.includes(path));
  return gaining.length > 0 && losing.length > 0 ? { gaining, losing } : { gaining: [], losing: [] };
}

/** The names of the documents that have a file which the text leaves, but not the one where it arrives. */
export function documentsLosingText(
  { gaining, losing }: Transfer,
  documents: readonly { readonly name: string; readonly sources: readonly string[] }[],
): string[] {
  return documents
    .filter(({ sources }) => losing.some((path) => sources.includes(path)))
    .filter(({ sources }) => !gaining.every((path) => sources.includes(path)))
    .map(({ name }) => name);
}

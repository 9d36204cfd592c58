import { extname } from 'node:path';
import type { Suggestion } from '../../../shared/language';
import { bestMatches } from '../../../shared/matching';
import { PICTURE_TYPES } from '../../compiler/pictures/header';
import { escapeText } from '../edits';
import { nameOfPath } from '../paths';
import { literalSnippet, MOST_SUGGESTIONS } from './snippets';

/** The names in a folder, those of folders with a slash at the end. None if it may not be read. */
export type ListFolder = (folder: string) => readonly string[];

export type FileKind = 'source' | 'picture' | 'any';

const EXTENSIONS: Readonly<Record<FileKind, readonly string[] | undefined>> = {
  source: ['but'],
  picture: Object.values(PICTURE_TYPES).flatMap(({ extensions }) => [...extensions]),
  any: undefined,
};

/** The files of a kind, and the folders, that could go on from the start of a path in the source `beside`. */
export function pathSuggestions(
  typed: string,
  beside: string,
  kind: FileKind,
  list: ListFolder,
): Suggestion[] {
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  const isFolder = (name: string): boolean => name.endsWith('/');
  const isWanted = (name: string): boolean =>
    isFolder(name) || (EXTENSIONS[kind]?.includes(extname(name).slice(1).toLowerCase()) ?? true);
  const names = list(nameOfPath(folder, beside))
    .filter((name) => !name.startsWith('.') && isWanted(name))
    .filter((name) => kind !== 'source' || nameOfPath(folder + name, beside) !== beside)
    .sort();
  return bestMatches(names, typed.slice(folder.length), (name) => name, MOST_SUGGESTIONS).map((name) => ({
    kind: isFolder(name) ? 'folder' : 'file',
    label: folder + name,
    snippet: literalSnippet(escapeText(folder + name)),
  }));
}

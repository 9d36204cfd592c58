import type { ReactNode } from 'react';
import type { SearchMatch, SearchResults } from '../../../shared/language';
import { counted, fileName } from '../../../shared/text';
import type { TreeRow } from '../../widgets/tree-rows';

/** A file's row stands for its first match. */
export interface ResultRow extends TreeRow {
  readonly match: SearchMatch;
}

export function rowsOf(matches: readonly SearchMatch[]): ResultRow[] {
  let number = 0;
  return matches.flatMap((match, position) => {
    const { path } = match;
    const text = match.before + match.text + match.after;
    const startsFile = matches[position - 1]?.path !== path;
    number = startsFile ? 1 : number + 1;
    const row = { id: `${path}\n${number}`, level: 2, text, match };
    return startsFile ? [{ id: path, level: 1, text: fileName(path), match }, row] : row;
  });
}

/** Two lines, for a result in the side bar. */
export const RESULT_HEIGHT = 38;

/** A row, with what its match would become if `isReplacing`. */
export function renderChange({ level, text, match }: ResultRow, isReplacing: boolean): ReactNode {
  if (level === 1)
    return (
      <span className="label chapter-title" title={match.path}>
        {text}
      </span>
    );
  const isChanged = isReplacing && match.replacement !== undefined;
  return (
    <>
      <span className="label excerpt">
        {match.before}
        {isChanged ? <del>{match.text}</del> : <mark>{match.text}</mark>}
        {isChanged && <ins>{match.replacement}</ins>}
        {match.after}
      </span>
      <span className="place" aria-hidden>
        {match.range.startLineNumber}
      </span>
    </>
  );
}

export function summaryOf({ matches, total, files }: SearchResults): string {
  if (total === 0) return 'No results';
  const found = `${counted(total, 'result')} in ${counted(files, 'file')}`;
  return matches.length < total
    ? `${found}; the first ${matches.length.toLocaleString('en-US')} are shown`
    : found;
}

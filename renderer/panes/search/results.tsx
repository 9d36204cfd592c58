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
    const { path, text } = match;
    const startsFile = matches[position - 1]?.path !== path;
    number = startsFile ? 1 : number + 1;
    const row = { id: `${path}\n${number}`, level: 2, text, match };
    return startsFile ? [{ id: path, level: 1, text: fileName(path), match }, row] : row;
  });
}

export function renderRow({ level, text, match }: ResultRow): ReactNode {
  if (level === 1)
    return (
      <span className="label chapter-title" title={match.path}>
        {text}
      </span>
    );
  return (
    <span className="label" title={`Line ${match.range.startLineNumber}`}>
      {match.before}
      <mark>{text}</mark>
      {match.after}
    </span>
  );
}

export function summaryOf({ matches, total, files }: SearchResults): string {
  if (total === 0) return 'No results';
  const found = `${counted(total, 'result')} in ${counted(files, 'file')}`;
  return matches.length < total
    ? `${found}; the first ${matches.length.toLocaleString('en-US')} are shown`
    : found;
}

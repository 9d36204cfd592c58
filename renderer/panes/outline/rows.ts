import type { OutlineRow } from '../../../shared/language';
import { matcher } from '../../../shared/matching';

/** The rows that match, with the rows that hold them. */
export function filterRows(
  rows: readonly OutlineRow[],
  query: string,
): { rows: readonly OutlineRow[]; first: OutlineRow | undefined } {
  if (query.trim() === '') return { rows, first: undefined };
  const matches = matcher(query);
  const kept = new Set<OutlineRow>();
  const path: OutlineRow[] = [];
  let first: OutlineRow | undefined;
  for (const row of rows) {
    path.splice(row.level - 1, Infinity, row);
    if (!matches(`${row.number} ${row.text} ${row.keyword}`)) continue;
    first ??= row;
    for (const each of path) kept.add(each);
  }
  return { rows: [...kept], first };
}

/** The ids of a section and all that it holds. */
export function familyOf(rows: readonly OutlineRow[], id: string): Set<string> {
  const from = rows.findIndex((row) => row.id === id);
  const level = rows[from]?.level ?? Infinity;
  const to = rows.findIndex((row, position) => position > from && row.level <= level);
  return new Set(rows.slice(Math.max(from, 0), to < 0 ? undefined : to).map((row) => row.id));
}

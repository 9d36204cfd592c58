import type { HelpEntry } from '../../../../shared/preview';
import type { TreeRow } from '../../../widgets/tree-rows';

export interface HelpRow extends TreeRow {
  readonly address: string;
}

/** The top-level entries that hold `filter`, each with the entries below it. */
export function helpRows(entries: readonly HelpEntry[], filter: string): HelpRow[] {
  const wanted = filter.trim().toLowerCase();
  let matches = true;
  return entries.flatMap(({ title, depth, address }, at) => {
    if (depth === 1) matches = title.toLowerCase().includes(wanted);
    return matches ? { id: String(at), level: depth, text: title, address } : [];
  });
}

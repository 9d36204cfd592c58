import type { Inline } from '../syntax/inline';
import type { IndexSee } from '../syntax/paragraph';
import { lettersOf, type ReferenceText, tieBreaker } from './index-order';
import type { IndexEntry, IndexPlace, IndexTag } from './model';

export interface GrowingEntry extends IndexEntry {
  readonly tags: IndexTag[];
  readonly places: IndexPlace[];
  readonly see: IndexSee[];
}

/** An entry for each different term. Most differ in their letters, so ties are worked out only as they arise. */
export class EntryTable {
  private readonly byLetters = new Map<string, GrowingEntry | Map<string, GrowingEntry>>();

  constructor(private readonly referenceText: ReferenceText) {}

  entryFor(display: readonly Inline[]): GrowingEntry {
    const { byLetters, referenceText } = this;
    const letters = lettersOf(display, referenceText);
    const known = byLetters.get(letters);
    const fresh: GrowingEntry = { display, tags: [], places: [], see: [] };
    if (!known) {
      byLetters.set(letters, fresh);
      return fresh;
    }
    const ties = known instanceof Map ? known : new Map([[tieBreaker(known.display, referenceText), known]]);
    const key = tieBreaker(display, referenceText);
    const entry = ties.get(key) ?? fresh;
    byLetters.set(letters, ties.set(key, entry));
    return entry;
  }

  sorted(): GrowingEntry[] {
    return inKeyOrder(this.byLetters).flatMap((each) => (each instanceof Map ? inKeyOrder(each) : each));
  }
}

function inKeyOrder<T>(map: ReadonlyMap<string, T>): T[] {
  return [...map.keys()].sort().map((key) => map.get(key) as T);
}

import { createStore, type StoreApi } from 'zustand';
import type { NamedSymbol } from '../../../shared/ipc/language';
import type { SearchQuery } from '../../../shared/language';

export interface Search extends SearchQuery {
  readonly replacement: string;
  readonly keepCapitals: boolean;
  readonly proseOnly: boolean;
  /** While it is set, the pane lists the places of this name instead. */
  readonly symbol?: NamedSymbol | undefined;
}

/** It outlives the pane, so that a look at the outline does not lose the search. */
export type SearchStore = StoreApi<Search>;

export function createSearchStore(): SearchStore {
  return createStore<Search>(() => ({
    text: '',
    replacement: '',
    keepCapitals: true,
    proseOnly: true,
    matchCase: false,
    wholeWord: false,
    pattern: false,
  }));
}

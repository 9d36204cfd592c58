import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { showPane } from '../../app/layout';
import { symbolAtCursor } from '../../assistance/rename';
import { References } from './references';
import { createSearchStore, type SearchStore } from './state';
import { TextSearch } from './text-search';

/** Starts from the selection in the editor, if that is a phrase. */
function showSearch(app: App, store: SearchStore, replacing: boolean): void {
  const { view } = app.editor;
  const selection = view.getSelection();
  const selected = selection && view.hasTextFocus() ? view.getModel()?.getValueInRange(selection) : undefined;
  if (selected && !selected.includes('\n')) store.setState({ text: selected, pattern: false });
  store.setState({ symbol: undefined });
  showPane(app, 'search');
  const fields = document.querySelectorAll<HTMLInputElement>('.search-form input');
  const field = fields[replacing && store.getState().text ? 1 : 0];
  field?.focus();
  field?.select();
}

/** They are listed in the Search pane: beside a preview, the editor is too narrow for Monaco's own list. */
async function findReferences(app: App, store: SearchStore): Promise<void> {
  const symbol = await symbolAtCursor(app);
  if (!symbol) return;
  store.setState({ symbol: { kind: symbol.kind, name: symbol.name } });
  showPane(app, 'search');
}

function SearchPane({ store }: { readonly store: SearchStore }): ReactNode {
  const symbol = useStore(store, (search) => search.symbol);
  return symbol ? <References key={JSON.stringify(symbol)} symbol={symbol} /> : <TextSearch store={store} />;
}

export const search: Feature = (app) => {
  const store = createSearchStore();
  return {
    commands: {
      'search.project': () => showSearch(app, store, false),
      'search.replaceInProject': () => showSearch(app, store, true),
      'go.references': () => findReferences(app, store),
    },
    sidePanes: [{ id: 'search', title: 'Search', content: <SearchPane store={store} /> }],
  };
};

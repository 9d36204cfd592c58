import './search.css';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { SearchQuery } from '../../../shared/language';
import { counted } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp, useSnapshot } from '../../app/hooks';
import { IconButton } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { FilterField } from '../../widgets/filter-field';
import { Tree } from '../../widgets/tree';
import { renderRow, type ResultRow, rowsOf, summaryOf } from './results';
import type { SearchStore } from './state';

function queryOf({ text, matchCase, wholeWord, pattern }: SearchQuery): SearchQuery {
  return { text, matchCase, wholeWord, pattern };
}

/** Replaces one match, those of one file, or all. */
async function replaceResults(app: App, store: SearchStore, row?: ResultRow): Promise<void> {
  const search = store.getState();
  const range = row?.level === 2 ? row.match.range : undefined;
  const only = range && { line: range.startLineNumber, column: range.startColumn };
  const edits = await app.changes.make('search:replace', () => ({
    query: queryOf(search),
    replacement: search.replacement,
    path: row?.match.path,
    only,
  }));
  if (!edits || only) return;
  app.toasts.show(
    `Replaced ${counted(edits.length, 'result')} in ${counted(new Set(edits.map(({ path }) => path)).size, 'file')}.`,
  );
}

export function TextSearch({ store }: { readonly store: SearchStore }): ReactNode {
  const app = useApp();
  const search = useStore(store);
  const replace = (row?: ResultRow): Promise<void> => replaceResults(app, store, row);
  function onKey({ key, ctrlKey, metaKey }: KeyboardEvent, row: ResultRow): boolean {
    const isReplacing = key === 'Enter' && (ctrlKey || metaKey);
    if (isReplacing) void replace(row);
    return isReplacing;
  }
  const query = queryOf(search);
  const results = useSnapshot(
    (known) => app.compiler.ask('search:find', { known, query }),
    JSON.stringify(query),
  );
  const rows = useMemo(() => rowsOf(results?.matches ?? []), [results]);
  const [selected, setSelected] = useState<ResultRow>();
  const current = rows.find(({ id }) => id === selected?.id);
  const toggle = (
    option: 'matchCase' | 'wholeWord' | 'pattern',
  ): { isSelected: boolean; onPress: () => void } => ({
    isSelected: search[option],
    onPress: () => store.setState({ [option]: !search[option] }),
  });

  return (
    <div className="pane">
      <div className="search-form">
        <FilterField
          label="Find in project"
          value={search.text}
          onChange={(text) => store.setState({ text })}
          onEnter={() => rows[0] && app.editor.jumpTo(rows[0].match, false)}
        />
        <FilterField
          label="Replace with"
          value={search.replacement}
          onChange={(replacement) => store.setState({ replacement })}
        />
        <div className="search-options">
          <IconButton icon="case-sensitive" label="Match case" {...toggle('matchCase')} />
          <IconButton icon="whole-word" label="Whole words" {...toggle('wholeWord')} />
          <IconButton icon="regex" label="Regular expression" {...toggle('pattern')} />
          <IconButton
            icon="replace"
            label="Replace the selected result"
            isDisabled={!current}
            onPress={() => replace(current)}
          />
          <IconButton
            icon="replace-all"
            label="Replace all"
            isDisabled={rows.length === 0}
            onPress={() => replace()}
          />
        </div>
        <p role="status" className={results?.error ? 'field-error' : 'muted'}>
          {search.text && results && (results.error ?? summaryOf(results))}
        </p>
      </div>
      {search.text === '' && (
        <EmptyState icon="search" title="Search every file of the project">
          A phrase is found even where a line ends in the middle of it.
        </EmptyState>
      )}
      {search.text !== '' && rows.length > 0 && (
        <Tree
          label="Search results"
          rows={rows}
          selected={selected?.id}
          renderRow={renderRow}
          onFocusRow={setSelected}
          onActivate={({ match }) => app.editor.jumpTo(match, false)}
          onKey={onKey}
          menu={(row) => [
            { label: row.level === 1 ? 'Replace All in This File' : 'Replace', run: () => replace(row) },
          ]}
        />
      )}
    </div>
  );
}

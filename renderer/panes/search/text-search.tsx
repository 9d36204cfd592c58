import './search.css';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { MatchPlace } from '../../../shared/ipc/language';
import type { Replacing, SearchMatch, SearchQuery, SearchResults } from '../../../shared/language';
import { counted } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp, useSnapshot } from '../../app/hooks';
import { valueOf } from '../../core/compiler';
import { IconButton } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { FilterField } from '../../widgets/filter-field';
import { Tree } from '../../widgets/tree';
import { renderChange, RESULT_HEIGHT, type ResultRow, rowsOf, summaryOf } from './results';
import { ReviewDialog } from './review-dialog';
import type { Search, SearchStore } from './state';

function queryOf({ text, matchCase, wholeWord, pattern }: SearchQuery): SearchQuery {
  return { text, matchCase, wholeWord, pattern };
}

function replacingOf({ replacement, keepCapitals, proseOnly }: Search): Replacing {
  return { text: replacement, keepCapitals, proseOnly };
}

function placeOf({ path, range }: SearchMatch): MatchPlace {
  return { path, line: range.startLineNumber, column: range.startColumn };
}

/** Replaces one match, those of one file, or all but some. A match that is picked out is replaced even in code. */
async function replaceResults(
  app: App,
  search: Search,
  row?: ResultRow,
  except: readonly SearchMatch[] = [],
): Promise<void> {
  const only = row?.level === 2 ? placeOf(row.match) : undefined;
  const edits = await app.changes.make('search:replace', () => ({
    query: queryOf(search),
    replacing: replacingOf(only ? { ...search, proseOnly: false } : search),
    path: row?.match.path,
    only,
    except: except.map(placeOf),
  }));
  if (!edits || only) return;
  app.toasts.show(
    `Replaced ${counted(edits.length, 'result')} in ${counted(new Set(edits.map(({ path }) => path)).size, 'file')}.`,
  );
}

export function TextSearch({ store }: { readonly store: SearchStore }): ReactNode {
  const app = useApp();
  const search = useStore(store);
  const replace = (row?: ResultRow): Promise<void> => replaceResults(app, search, row);
  function onKey({ key, ctrlKey, metaKey }: KeyboardEvent, row: ResultRow): boolean {
    const isReplacing = key === 'Enter' && (ctrlKey || metaKey);
    if (isReplacing) void replace(row);
    return isReplacing;
  }
  const request = { query: queryOf(search), replacing: replacingOf(search) };
  const [reviewed, setReviewed] = useState<SearchResults>();
  // The list in the pane may be a keystroke behind.
  const review = async (): Promise<void> =>
    setReviewed(valueOf(await app.compiler.insist('search:find', () => ({ known: '', ...request }))));
  const results = useSnapshot(
    (known) => app.compiler.ask('search:find', { known, ...request }),
    JSON.stringify(request),
  );
  const rows = useMemo(() => rowsOf(results?.matches ?? []), [results]);
  const [selected, setSelected] = useState<ResultRow>();
  const current = rows.find(({ id }) => id === selected?.id);
  const toggle = (
    option: 'matchCase' | 'wholeWord' | 'pattern' | 'keepCapitals' | 'proseOnly',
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
          onEnter={() => search.text && review()}
        />
        <div className="search-options">
          <IconButton icon="case-sensitive" label="Match case" {...toggle('matchCase')} />
          <IconButton icon="whole-word" label="Whole words" {...toggle('wholeWord')} />
          <IconButton icon="regex" label="Regular expression" {...toggle('pattern')} />
          <IconButton icon="preserve-case" label="Keep capitals" {...toggle('keepCapitals')} />
          <IconButton
            icon="quote"
            label="Replace only in prose, not in code, keywords or markup"
            {...toggle('proseOnly')}
          />
          <IconButton
            icon="replace"
            label="Replace the selected result"
            isDisabled={!current}
            onPress={() => replace(current)}
          />
          <IconButton
            icon="replace-all"
            label="Replace all…"
            isDisabled={!results?.replaceable}
            onPress={review}
          />
        </div>
        <p role="status" className={results?.error ? 'field-error' : 'muted'}>
          {search.text && results && (results.error ?? summaryOf(results))}
          {search.replacement &&
            results &&
            results.replaceable < results.total &&
            `; ${results.replaceable} in prose`}
        </p>
      </div>
      {search.text === '' && (
        <EmptyState icon="search" title="Search every file of the project">
          A phrase is found even where a line ends in the middle of it.
        </EmptyState>
      )}
      {reviewed && (
        <ReviewDialog
          results={reviewed}
          onReplace={(except) => replaceResults(app, search, undefined, except)}
          onClose={() => setReviewed(undefined)}
        />
      )}
      {search.text !== '' && rows.length > 0 && (
        <div className="pane search-results">
          <Tree
            label="Search results"
            rows={rows}
            selected={selected?.id}
            rowHeight={RESULT_HEIGHT}
            renderRow={(row) => renderChange(row, search.replacement !== '')}
            onFocusRow={setSelected}
            onActivate={({ match }) => app.editor.jumpTo(match, false)}
            onKey={onKey}
            menu={(row) => [
              { label: row.level === 1 ? 'Replace All in This File' : 'Replace', run: () => replace(row) },
            ]}
          />
        </div>
      )}
    </div>
  );
}

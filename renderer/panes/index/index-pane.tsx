import './index.css';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { IndexView } from '../../../shared/language';
import type { App } from '../../app/app';
import { useApp, useSnapshot } from '../../app/hooks';
import type { MenuAction } from '../../core/context-menu';
import { IconButton } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { FilterField } from '../../widgets/filter-field';
import { Tree } from '../../widgets/tree';
import { showSection } from '../outline/actions';
import {
  addAtCursor,
  addSee,
  addToSection,
  addWording,
  mergeByPicker,
  mergeGroup,
  mergeInto,
  removeEntry,
  renameEntry,
  showPlace,
} from './actions';
import { renderIndexRow } from './index-row';
import { type IndexRow, indexRows, type Listing } from './rows';

const LISTINGS: Readonly<
  Record<Listing, { name: string; hint: string; whenEmpty: readonly [string, string] }>
> = {
  entries: {
    name: 'Entries',
    hint: 'The index as it will print',
    whenEmpty: ['The index is empty', 'Select a word in the text and choose Format, Index Term.'],
  },
  similar: {
    name: 'Similar',
    hint: 'Entries that differ only in case, plural, hyphens or style',
    whenEmpty: ['No near-duplicates', 'No two entries differ only in case or plural.'],
  },
  unindexed: {
    name: 'Missing',
    hint: 'Sections with no entry',
    whenEmpty: ['No section is missing', 'The index leads to every section that has text.'],
  },
};

async function activate(app: App, row: IndexRow): Promise<void> {
  if (row.kind === 'term') return;
  if (row.kind === 'section') return showSection(app, row.id, false);
  if (row.kind === 'group') return mergeGroup(app, row.entries);
  return showPlace(app, row.entry, row.kind === 'place' ? row.place : 0);
}

interface RowActions {
  readonly add: () => unknown;
  readonly rename?: () => unknown;
  readonly merge?: () => unknown;
}

function actionsFor(app: App, view: IndexView | undefined, row: IndexRow | undefined): RowActions {
  if (!view || !row || row.kind === 'term') return { add: () => addAtCursor(app) };
  if (row.kind === 'section') return { add: () => addToSection(app, row.section) };
  if (row.kind === 'group') return { add: () => addAtCursor(app), merge: () => mergeGroup(app, row.entries) };
  return {
    add: () => addAtCursor(app),
    rename: () => renameEntry(app, row.entry),
    merge: () => mergeByPicker(app, row.entry, view.entries),
  };
}

function menuFor(app: App, view: IndexView, row: IndexRow): (MenuAction | null)[] {
  if (row.kind === 'term') return [{ label: 'Add Entry…', run: () => addAtCursor(app) }];
  if (row.kind === 'section') return [{ label: 'Add Entry…', run: () => addToSection(app, row.section) }];
  if (row.kind === 'group') return [{ label: 'Merge…', run: () => mergeGroup(app, row.entries) }];
  const { entry } = row;
  const enabled = entry.places.length > 0;
  return [
    { label: 'Rename…', run: () => renameEntry(app, entry) },
    { label: 'Merge Into…', enabled, run: () => mergeByPicker(app, entry, view.entries) },
    null,
    { label: 'List Under Another Wording…', enabled, run: () => addWording(app, entry) },
    { label: 'Add a “See” Entry…', enabled, run: () => addSee(app, entry) },
    null,
    { label: 'Remove This Wording', run: () => removeEntry(app, entry) },
  ];
}

function onKey(app: App, view: IndexView, { key, altKey, code }: KeyboardEvent, row: IndexRow): boolean {
  const { add, rename, merge } = actionsFor(app, view, row);
  const remove = row.kind === 'entry' ? () => removeEntry(app, row.entry) : undefined;
  const action = altKey ? { KeyM: merge, KeyN: add }[code] : { F2: rename, Delete: remove }[key];
  void action?.();
  return action !== undefined;
}

/** Mounted while it is the side bar's pane. */
export function IndexPane(): ReactNode {
  const app = useApp();
  const view = useSnapshot((known) => app.compiler.ask('index:view', { known }));
  const [listing, setListing] = useState<Listing>('entries');
  const [query, setQuery] = useState('');
  const [selected, setSelected] = useState<string>();
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () => (view ? indexRows(view, listing, query, opened) : []),
    [view, listing, query, opened],
  );
  const { add, rename, merge } = actionsFor(
    app,
    view,
    rows.find(({ id }) => id === selected),
  );
  const counts = view && {
    entries: view.entries.length,
    similar: view.nearDuplicates.length,
    unindexed: view.unindexed.length,
  };
  const [emptyTitle, emptyHint] = counts?.[listing] ? ['Nothing matches'] : LISTINGS[listing].whenEmpty;

  return (
    <div className="pane">
      <div className="toolbar">
        <FilterField
          label="Filter the index"
          value={query}
          onChange={setQuery}
          onEnter={() => rows[0] && activate(app, rows[0])}
        />
        <IconButton icon="add" label="Add entry… (Alt+N)" onPress={add} />
        <IconButton icon="edit" label="Rename entry… (F2)" isDisabled={!rename} onPress={rename} />
        <IconButton icon="combine" label="Merge entries… (Alt+M)" isDisabled={!merge} onPress={merge} />
      </div>
      <div className="listings" role="group" aria-label="Show">
        {(Object.keys(LISTINGS) as Listing[]).map((each) => (
          <button
            key={each}
            type="button"
            title={LISTINGS[each].hint}
            aria-pressed={each === listing}
            onClick={() => setListing(each)}
          >
            {LISTINGS[each].name} <span className="count">{counts?.[each]}</span>
          </button>
        ))}
      </div>
      {view && rows.length === 0 && (
        <EmptyState icon="book" title={emptyTitle}>
          {emptyHint}
        </EmptyState>
      )}
      {view && rows.length > 0 && (
        <Tree
          key={listing}
          label="Index"
          rows={rows}
          selected={selected}
          expandTo={listing === 'similar' ? 1 : 0}
          renderRow={(row) => renderIndexRow(view, row)}
          onFocusRow={(row) => setSelected(row?.id)}
          onExpand={({ id }) => setOpened(new Set([...opened, id]))}
          onActivate={(row) => activate(app, row)}
          onKey={(event, row) => onKey(app, view, event, row)}
          menu={(row) => menuFor(app, view, row)}
          canMove={(row, target, place) =>
            place === 'inside' && row.kind === 'entry' && target.kind === 'entry'
          }
          onMove={(row, target) =>
            'entry' in row && 'entry' in target && mergeInto(app, target.entry, [row.entry])
          }
        />
      )}
    </div>
  );
}

import './outline.css';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useState } from 'react';
import type { OutlineRow } from '../../../shared/language';
import type { App } from '../../app/app';
import { useApp, useSnapshot } from '../../app/hooks';
import type { MenuAction } from '../../core/context-menu';
import { IconButton } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { FilterField } from '../../widgets/filter-field';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import { moveSection, moveSectionByPicker, renameKeyword, shiftSection, showSection } from './actions';
import { familyOf, filterRows } from './rows';

const CURSOR_PAUSE = 80;
/** A longer outline starts with its chapters closed. */
const MOST_OPEN = 40;

/** The id of the section that holds the cursor. */
function useCurrentSection(): string | undefined {
  const app = useApp();
  const [id, setId] = useState<string>();
  useEffect(() => {
    let timer: number | undefined;
    const find = async (): Promise<void> => {
      const found = await app.compiler.ask('outline:section-at', app.editor.selection());
      if (found !== undefined) setId(found ?? undefined);
    };
    const schedule = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => void find(), CURSOR_PAUSE);
    };
    const stops = [
      app.cursor.subscribe(schedule),
      app.compiler.version.subscribe(schedule),
      () => clearTimeout(timer),
    ];
    void find();
    return () => stops.forEach((stop) => stop());
  }, []);
  return id;
}

function menuFor(app: App, { id, level, keyword, hiddenUnless }: OutlineRow): (MenuAction | null)[] {
  const isShown = hiddenUnless === undefined;
  return [
    { label: 'Promote', enabled: isShown && level > 1, run: () => shiftSection(app, id, 'promote') },
    { label: 'Demote', enabled: isShown, run: () => shiftSection(app, id, 'demote') },
    { label: 'Move…', enabled: isShown, run: () => moveSectionByPicker(app, id) },
    null,
    { label: 'Rename Keyword…', enabled: keyword !== '', run: () => renameKeyword(app, id) },
    {
      label: 'Copy Reference',
      enabled: keyword !== '',
      run: () => navigator.clipboard.writeText(`\\k{${keyword}}`),
    },
  ];
}

function onKey(app: App, { key, altKey }: KeyboardEvent, { id, keyword }: OutlineRow): boolean {
  if (altKey && key === 'ArrowLeft') void shiftSection(app, id, 'promote');
  else if (altKey && key === 'ArrowRight') void shiftSection(app, id, 'demote');
  else if (key === 'F2' && keyword) void renameKeyword(app, id);
  else return false;
  return true;
}

function renderRow({ number, text, level, hiddenUnless }: OutlineRow): ReactNode {
  if (hiddenUnless !== undefined) {
    return (
      <>
        <Icon name="eye-closed" />
        <span className="label hidden-section" title={`${text}\nShown only if ${hiddenUnless}`}>
          {text}
        </span>
        <span className="detail">
          <span className="visually-hidden">hidden, </span>only {hiddenUnless}
        </span>
      </>
    );
  }
  return (
    <>
      {number && <span className="section-number">{number}</span>}{' '}
      <span className={level === 1 ? 'label chapter-title' : 'label'} title={text}>
        {text}
      </span>
    </>
  );
}

/** Mounted while it is the side bar's pane. */
export function OutlinePane(): ReactNode {
  const app = useApp();
  const all = useSnapshot((known) => app.compiler.ask('outline:rows', { known }));
  const current = useCurrentSection();
  const [query, setQuery] = useState('');
  const { rows, first } = useMemo(() => filterRows(all ?? [], query), [all, query]);
  const isFiltered = query.trim() !== '';
  const onCurrent = (action: (id: string) => unknown): { isDisabled: boolean; onPress: () => unknown } => ({
    isDisabled: current === undefined,
    onPress: () => current && action(current),
  });

  return (
    <div className="pane">
      <div className="toolbar">
        <FilterField
          label="Filter sections"
          value={query}
          onChange={setQuery}
          onEnter={() => first && showSection(app, first.id)}
        />
        <IconButton
          icon="arrow-left"
          label="Promote section (Alt+Left)"
          {...onCurrent((id) => shiftSection(app, id, 'promote'))}
        />
        <IconButton
          icon="arrow-right"
          label="Demote section (Alt+Right)"
          {...onCurrent((id) => shiftSection(app, id, 'demote'))}
        />
        <IconButton icon="move" label="Move section…" {...onCurrent((id) => moveSectionByPicker(app, id))} />
      </div>
      {all?.length === 0 && (
        <EmptyState icon="list-tree" title="No sections yet">
          Start a chapter with <code>{'\\C{keyword} Title'}</code>.
        </EmptyState>
      )}
      {all && all.length > 0 && rows.length === 0 && <EmptyState icon="search" title="No section matches" />}
      {all && rows.length > 0 && (
        <Tree
          key={String(isFiltered)}
          label="Outline"
          rows={rows}
          selected={current}
          expandTo={isFiltered || rows.length <= MOST_OPEN ? Infinity : 0}
          renderRow={renderRow}
          onActivate={({ id }) => showSection(app, id, false)}
          onKey={(event, row) => onKey(app, event, row)}
          menu={(row) => menuFor(app, row)}
          canMove={(row, target) =>
            (row.hiddenUnless ?? target.hiddenUnless) === undefined && !familyOf(all, row.id).has(target.id)
          }
          onMove={(row, target, place) => moveSection(app, row.id, target.id, place)}
        />
      )}
    </div>
  );
}

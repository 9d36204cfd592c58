import './translate.css';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { type StoreApi, useStore } from 'zustand';
import type { TranslationRow, TranslationStatus, TranslationView } from '../../../shared/ipc/translation';
import { useApp, useSnapshot } from '../../app/hooks';
import { Button } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { Field, Select } from '../../widgets/field';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import { MessageEditor, STATUS_LOOKS } from './message-editor';

type Filter = 'all' | 'missing' | 'stale' | 'faulty';

const PASSES: Readonly<Record<Filter, (row: TranslationRow) => boolean>> = {
  all: () => true,
  missing: ({ status }) => status === 'missing',
  stale: ({ status }) => status === 'stale',
  faulty: ({ fault }) => fault !== undefined,
};
const FILTER_TITLES: Readonly<Record<Filter, string>> = {
  all: 'All',
  missing: 'Missing',
  stale: 'Stale',
  faulty: 'With mistakes',
};

interface Switchable {
  readonly showsText: StoreApi<boolean>;
}

/** While a catalogue shows as text, the way back. */
export function ViewSwitch({ showsText }: Switchable): ReactNode {
  if (!useStore(showsText)) return undefined;
  return (
    <div className="toolbar">
      <Button icon="globe" onPress={() => showsText.setState(false, true)}>
        Show Translate View
      </Button>
    </div>
  );
}

/** A catalogue's messages side by side with their translations. Its edits are those of the catalogue's buffer. */
export function TranslateView({ path, showsText }: Switchable & { readonly path: string }): ReactNode {
  const app = useApp();
  const view = useSnapshot<TranslationView>((known) => app.compiler.ask('translation:view', { path, known }));
  if (!view) return <EmptyState icon="globe" title="Reading the catalogue…" />;
  if (!view.damage) return <Messages {...{ path, view, showsText }} />;
  const { message, location } = view.damage;
  const show = (): unknown => {
    showsText.setState(true, true);
    return app.editor.open(path, { range: location?.range });
  };
  return (
    <EmptyState icon="error" title="This catalogue is damaged">
      <p>
        Line {location?.range.startLineNumber}: {message}.
      </p>
      <Button onPress={show}>Show the Line</Button>
    </EmptyState>
  );
}

function Messages({
  path,
  view,
  showsText,
}: Switchable & { readonly path: string; readonly view: TranslationView }): ReactNode {
  const app = useApp();
  const [filter, setFilter] = useState<Filter>('all');
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<string>();
  const field = useRef<HTMLTextAreaElement>(null);
  const rows = useMemo(() => {
    const matches = ({ original, translation }: TranslationRow): boolean =>
      `${original}\n${translation}`.toLowerCase().includes(query.toLowerCase());
    // The message being worked on stays, though it may no longer pass.
    return view.rows
      .filter((row) => row.original === chosen || (PASSES[filter](row) && matches(row)))
      .map((row) => ({ ...row, id: row.original, level: 1, text: row.original }));
  }, [view, filter, query, chosen]);
  const current = rows.find(({ id }) => id === chosen) ?? rows[0];

  useEffect(() => {
    if (!current) return;
    // The preview follows the cursor, and so goes to this message.
    const { path: sourcePath, range, offset } = current.source;
    app.cursor.setState(
      { path: sourcePath, offset, line: range.startLineNumber, column: range.startColumn },
      true,
    );
  }, [current?.id]);

  function goToNext(): void {
    const at = rows.findIndex((row) => row === current);
    const later = [...rows.slice(at + 1), ...rows.slice(0, at)];
    const next = later.find(({ status, fault }) => status !== 'translated' || fault) ?? later[0];
    if (next) setChosen(next.id);
  }

  const count = (status: TranslationStatus): number =>
    view.rows.filter((row) => row.status === status).length;
  const options = (Object.keys(PASSES) as Filter[]).map(
    (each) => [each, `${FILTER_TITLES[each]} (${view.rows.filter(PASSES[each]).length})`] as const,
  );
  const narrow =
    <Value,>(set: (value: Value) => void) =>
    (value: Value) => {
      set(value);
      setChosen(undefined);
    };
  return (
    <div className="pane translate">
      <div className="toolbar">
        <Select hideLabel label="Show" value={filter} options={options} onChange={narrow(setFilter)} />
        <Field
          hideLabel
          label="Find a message"
          placeholder="Find a message"
          value={query}
          onChange={narrow(setQuery)}
        />
        <Button variant="link" onPress={() => showsText.setState(true, true)}>
          Show as Text
        </Button>
      </div>
      <label className="translate-progress">
        <progress value={count('translated')} max={view.rows.length} />
        {count('translated')} of {view.rows.length} translated
        {count('stale') > 0 && `, ${count('stale')} stale`}
      </label>
      {current ? (
        <>
          <div className="pane translate-list">
            <Tree
              label="Messages"
              rows={rows}
              selected={current.id}
              // The tree reports its old row once more after the choice has moved on elsewhere.
              onFocusRow={(row) => row && document.activeElement?.matches('[role=tree]') && setChosen(row.id)}
              onActivate={({ id }) => {
                setChosen(id);
                field.current?.focus();
              }}
              renderRow={({ original, translation, status, fault }) => (
                <>
                  <span className={`translate-status ${fault ? 'faulty' : status}`}>
                    <Icon name={fault ? 'error' : STATUS_LOOKS[status].icon} />
                    <span className="visually-hidden">
                      {fault ? 'Has a mistake' : STATUS_LOOKS[status].title}:{' '}
                    </span>
                  </span>
                  <span className="translate-cell" dir="auto">
                    {original}
                  </span>
                  <span className="translate-cell" dir={view.direction} lang={view.language}>
                    {translation}
                  </span>
                </>
              )}
            />
          </div>
          <MessageEditor
            {...{ path, view, field }}
            row={current}
            onEdit={() => setChosen(current.id)}
            onNext={goToNext}
          />
        </>
      ) : (
        <EmptyState icon="pass" title={query ? 'No message matches' : 'There is nothing here to do'} />
      )}
    </div>
  );
}

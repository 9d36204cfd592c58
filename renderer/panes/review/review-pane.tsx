import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { summaryOf } from '../../../shared/review';
import { fileName, type Location } from '../../../shared/text';
import { useApp, useCompiled } from '../../app/hooks';
import { Button } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import type { TreeRow } from '../../widgets/tree-rows';
import { RemarkDetail, Wording } from './remark-detail';
import type { Item, Review } from './state';

const TYPING_PAUSE = 500;

/** A remark or, with no item, a `\todo`. */
interface Row extends TreeRow {
  readonly location: Location | undefined;
  readonly item?: Item;
}

function renderRow({ item, text, location }: Row): ReactNode {
  const remark = item?.remark;
  const place = location ? `${fileName(location.path)}:${location.range.startLineNumber}` : 'not placed';
  const state =
    item &&
    (item.isOpen ? remark?.kind === 'change' && item.caveat && location && 'by hand' : remark?.closed);
  return (
    <>
      <Icon name={!remark ? 'checklist' : remark.kind === 'change' ? 'edit' : 'comment'} />
      <span className="visually-hidden">{remark?.kind ?? 'reminder'}: </span>
      <span className="label">{remark?.kind === 'change' ? <Wording remark={remark} /> : text}</span>
      <span className="detail">{remark ? remark.author : 'To do'}</span>
      <span className="place">{[state, place].filter(Boolean).join(' · ')}</span>
    </>
  );
}

function actionFor(
  review: Review,
  { key, ctrlKey, metaKey, altKey }: KeyboardEvent,
  item: Item,
): (() => unknown) | undefined {
  if (ctrlKey || metaKey || altKey) return undefined;
  const pressed = key.toLowerCase();
  if (!item.isOpen) return pressed === 'r' ? () => review.mark(item, undefined) : undefined;
  if (pressed === 'a') return () => item.remark.kind === 'change' && review.accept(item);
  return pressed === 'd' || pressed === 'delete' ? () => review.mark(item, 'dismissed') : undefined;
}

export function ReviewPane({ review }: { readonly review: Review }): ReactNode {
  const app = useApp();
  const { items, damage, chosen } = useStore(review.state);
  const todos = useCompiled('review:todos', undefined, TYPING_PAUSE);
  const [showsClosed, setShowsClosed] = useState(false);
  const focusedId = useRef<string>(undefined);
  const closedCount = items.filter(({ isOpen }) => !isOpen).length;
  const isClosedList = showsClosed && closedCount > 0;
  const rows = useMemo((): Row[] => {
    const remarks = items
      .filter(({ isOpen }) => isOpen !== isClosedList)
      .map((item) => ({
        id: item.remark.id,
        level: 1,
        text: summaryOf(item.remark),
        location: item.location,
        item,
      }));
    const reminders = (todos ?? []).map((todo, at) => ({ id: `todo ${at}`, level: 1, ...todo }));
    return isClosedList ? remarks : [...remarks, ...reminders];
  }, [items, todos, isClosedList]);
  const shown = rows.find(({ id }) => id === chosen);

  // The editor follows the keyboard through the list, so that a change is seen before it is accepted.
  useEffect(() => {
    const location = shown?.location;
    if (location && document.activeElement?.closest('.remark-list'))
      void app.editor.open(location.path, { range: location.range, focus: false });
  }, [shown?.id]);

  const importButton = (
    <Button icon="inbox" onPress={() => app.commands.run('review.import')}>
      Import Review…
    </Button>
  );
  if (items.length + rows.length === 0)
    return (
      <EmptyState icon={damage ? 'warning' : 'comment-discussion'} title={damage ?? 'Nothing to review'}>
        {!damage && (
          <p>Export as Word, and import the file when it comes back. Reminders from \todo show here too.</p>
        )}
        {!damage && importButton}
      </EmptyState>
    );
  return (
    <div className="remarks">
      <div className="pane remark-list">
        <div className="toolbar">
          <div className="listings" role="group" aria-label="Show">
            <button type="button" aria-pressed={!isClosedList} onClick={() => setShowsClosed(false)}>
              Open <span className="count">{items.length - closedCount + (todos?.length ?? 0)}</span>
            </button>
            <button
              type="button"
              aria-pressed={isClosedList}
              disabled={closedCount === 0}
              onClick={() => setShowsClosed(true)}
            >
              Closed <span className="count">{closedCount}</span>
            </button>
          </div>
          {isClosedList ? <Button onPress={() => review.clearClosed()}>Clear Closed</Button> : importButton}
        </div>
        {damage && <p className="remark-caveat">{damage}</p>}
        {rows.length === 0 && <EmptyState icon="pass" title="Every item is closed" />}
        {rows.length > 0 && (
          <Tree
            label="Review"
            rows={rows}
            selected={chosen}
            renderRow={renderRow}
            onFocusRow={(row) => {
              // The tree also tells of a row that was only drawn again, which must not undo a newer choice.
              if (row?.id !== focusedId.current) review.state.setState({ chosen: row?.id });
              focusedId.current = row?.id;
            }}
            onActivate={({ location }) => location && app.editor.jumpTo(location, false)}
            onKey={(event, { item, location }) => {
              const action =
                event.key === 'Enter' && location
                  ? () => app.editor.jumpTo(location)
                  : item && actionFor(review, event, item);
              void action?.();
              return action !== undefined;
            }}
          />
        )}
      </div>
      {shown?.item && <RemarkDetail item={shown.item} review={review} />}
    </div>
  );
}

import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useMemo, useRef, useState } from 'react';
import { type MenuAction, showContextMenu } from '../core/context-menu';
import { Icon } from './icon';
import { type TreeMoves, useTreeDrag } from './tree-drag';
import {
  ancestorsOf,
  indexAfterKey,
  indexOfTyped,
  type TreeRow,
  type VisibleRow,
  visibleRows,
} from './tree-rows';

const ROW_HEIGHT = 26;
/** Above and below the rows, together. */
const PADDING = 8;
const INDENT = 14;
const TYPING_PAUSE = 700;

interface TreeProps<Row extends TreeRow> extends TreeMoves<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  /** The id of the row to mark. Whenever it changes, it is uncovered and scrolled into view. */
  readonly selected?: string | undefined;
  /** Rows down to this level start expanded. By default all do. */
  readonly expandTo?: number;
  /** In pixels, for rows of more than one line. It must not change. */
  readonly rowHeight?: number;
  /** A row's content: a line of flex items, in which `.label` shrinks and `.detail` is quiet. */
  readonly renderRow?: (row: Row) => ReactNode;
  /** A click, or Enter. Without it, those expand and collapse. */
  readonly onActivate?: (row: Row) => unknown;
  /** Hears that the user has expanded a row. */
  readonly onExpand?: (row: Row) => void;
  /** Hears which row has the keyboard. */
  readonly onFocusRow?: (row: Row | undefined) => void;
  /** Sees each key first. Return true to keep it from the tree. */
  readonly onKey?: (event: KeyboardEvent, row: Row) => boolean;
  /** For a right click, the Menu key or Shift+F10. */
  readonly menu?: (row: Row) => readonly (MenuAction | null)[];
}

/** An ARIA tree that draws only the rows in view, and fills the pane that it is in. */
export function Tree<Row extends TreeRow>(props: TreeProps<Row>): ReactNode {
  const {
    label,
    rows,
    selected,
    expandTo = Infinity,
    rowHeight = ROW_HEIGHT,
    renderRow,
    onActivate,
    onKey,
    onMove,
    canMove,
    menu,
  } = props;
  const treeId = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const typed = useRef({ text: '', time: 0 });
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [focus, setFocus] = useState({ id: selected, index: 0 });
  const visible = useMemo(
    () => visibleRows(rows, (row) => toggled.get(row.id) ?? row.level <= expandTo),
    [rows, toggled, expandTo],
  );
  const found = visible.findIndex(({ row }) => row.id === focus.id);
  const at = found >= 0 ? found : Math.min(focus.index, visible.length - 1);
  const dragProps = useTreeDrag(props);
  const virtualizer = useVirtualizer({
    count: visible.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
    useFlushSync: false,
  });

  const setExpanded = (ids: readonly string[], expanded: boolean): void =>
    setToggled((old) => new Map([...old, ...ids.map((id) => [id, expanded] as const)]));
  const moveFocus = (index: number): void => setFocus({ id: visible[index]?.row.id, index });

  const ancestors = useMemo(
    () => (selected === undefined ? [] : ancestorsOf(rows, selected)),
    [rows, selected],
  );
  const reported = useRef<string>(undefined);
  useEffect(() => {
    // A selection that only echoes the focus may arrive after a key has moved that on.
    if (selected === undefined || selected === reported.current) return;
    setExpanded(ancestors, true);
    setFocus(({ index }) => ({ id: selected, index }));
  }, [selected, ancestors.join()]);

  const focusedRow = visible[at]?.row;
  useEffect(() => {
    if (!props.onFocusRow) return;
    reported.current = focusedRow?.id;
    props.onFocusRow(focusedRow);
  }, [focusedRow]);

  useEffect(() => {
    // The virtualizer's own way overshoots before it has measured the pane.
    const box = scroller.current;
    if (!box || found < 0) return;
    const top = found * rowHeight;
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + rowHeight + PADDING - box.clientHeight));
  }, [focus, found]);

  function toggle({ row, expanded }: VisibleRow<Row>): void {
    setExpanded([row.id], !expanded);
    if (!expanded) props.onExpand?.(row);
  }

  function activate(index: number): void {
    const item = visible[index];
    if (!item) return;
    moveFocus(index);
    if (onActivate) onActivate(item.row);
    else toggle(item);
  }

  function showMenu(index: number): void {
    const row = visible[index]?.row;
    moveFocus(index);
    if (row && menu) void showContextMenu(menu(row));
  }

  function handleKey(event: KeyboardEvent): boolean {
    const item = visible[at];
    if (!item) return false;
    const { row, expanded, siblings, position } = item;
    const { key, altKey, ctrlKey, metaKey, timeStamp } = event;
    if (onKey?.(event, row)) return true;
    if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) {
      const [step, place] = key === 'ArrowUp' ? ([-1, 'before'] as const) : ([1, 'after'] as const);
      const target = visible.find(
        (other) => other.siblings === siblings && other.position === position + step,
      )?.row;
      moveFocus(at);
      if (target && canMove?.(row, target, place) !== false) onMove?.(row, target, place);
      return true;
    }
    if (altKey || ctrlKey || metaKey) return false;
    if (key === 'Enter') activate(at);
    else if (key === (expanded ? 'ArrowLeft' : 'ArrowRight') && expanded !== undefined) toggle(item);
    else if (key.length === 1) {
      const text = timeStamp - typed.current.time < TYPING_PAUSE ? typed.current.text + key : key;
      typed.current = { text, time: timeStamp };
      moveFocus(indexOfTyped(visible, text.length > 1 ? at : at + 1, text) ?? at);
    } else {
      const index = indexAfterKey(visible, at, key);
      if (index === undefined) return false;
      moveFocus(index);
    }
    return true;
  }

  const items = virtualizer.getVirtualItems();
  return (
    <div
      ref={scroller}
      className={visible.some(({ expanded }) => expanded !== undefined) ? 'tree' : 'tree flat'}
      role="tree"
      aria-label={label}
      aria-activedescendant={items.some(({ index }) => index === at) ? `${treeId}-${at}` : undefined}
      tabIndex={0}
      onKeyDown={(event) =>
        event.target === event.currentTarget && handleKey(event) && event.preventDefault()
      }
      onContextMenu={(event) => event.target === event.currentTarget && event.button !== 2 && showMenu(at)}
    >
      <div role="presentation" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const item = visible[index];
          if (!item) return null;
          const { row, expanded } = item;
          return (
            <div
              key={row.id}
              id={`${treeId}-${index}`}
              className="tree-row"
              role="treeitem"
              title={row.text}
              aria-level={row.level}
              aria-posinset={item.position}
              aria-setsize={item.siblings.count}
              aria-expanded={expanded}
              aria-selected={row.id === selected}
              data-focused={index === at || undefined}
              style={{ top: start, minHeight: rowHeight, paddingLeft: (row.level - 1) * INDENT }}
              onClick={() => activate(index)}
              onContextMenu={() => showMenu(index)}
              {...dragProps(row)}
            >
              <span
                className="twisty"
                onClick={(event) => {
                  if (expanded === undefined) return;
                  event.stopPropagation();
                  toggle(item);
                }}
              >
                {expanded !== undefined && <Icon name={expanded ? 'chevron-down' : 'chevron-right'} />}
              </span>
              {renderRow ? renderRow(row) : <span className="label">{row.text}</span>}
            </div>
          );
        })}
      </div>
    </div>
  );
}

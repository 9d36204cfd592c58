import { type ReactNode, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { moved } from '../../shared/project-edits';
import { fileName, isUntitled } from '../../shared/text';
import type { App } from '../app/app';
import { useApp } from '../app/hooks';
import { revealAction, showContextMenu } from '../core/context-menu';
import type { Editor } from '../editor/editor';
import { Icon } from '../widgets/icon';
import { stepThroughTabs } from '../widgets/tab-list';
import { moveToOtherHalf, openInOtherHalf } from './split';

const TAB_TYPE = 'application/x-plaice-tab';

function showMenu(app: App, editor: Editor, path: string): Promise<void> {
  const { paths } = editor.tabs.getState();
  return showContextMenu([
    { label: 'Close', run: () => app.tabKeeper.close([path], editor) },
    {
      label: 'Close Others',
      enabled: paths.length > 1,
      run: () =>
        app.tabKeeper.close(
          paths.filter((other) => other !== path),
          editor,
        ),
    },
    { label: 'Close All', run: () => app.tabKeeper.close(paths, editor) },
    null,
    { label: 'Open in Other Half', run: () => openInOtherHalf(app, editor, path) },
    { label: 'Move to Other Half', run: () => moveToOtherHalf(app, editor, path) },
    null,
    { ...revealAction(path), enabled: !isUntitled(path) },
  ]);
}

function moveTab(editor: Editor, path: string, target: string): void {
  const { paths } = editor.tabs.getState();
  const [from, to] = [paths.indexOf(path), paths.indexOf(target)];
  if (from >= 0) editor.tabs.setState({ paths: moved(paths, from, to, from < to ? 'after' : 'before') });
}

/** For a tab that is dropped here from the other half. */
function takeTab(app: App, editor: Editor, path: string): void {
  const [from, second] = app.editors.withTab(path);
  if (from && !second && from !== editor) void moveToOtherHalf(app, from, path);
}

interface FileTabProps {
  readonly editor: Editor;
  readonly path: string;
  readonly selected: boolean;
  /** Whether another tab has the same name. */
  readonly ambiguous: boolean;
}

function FileTab({ editor, path, selected, ambiguous }: FileTabProps): ReactNode {
  const app = useApp();
  const dirty = useStore(app.buffers.states, (buffers) => buffers[path]?.dirty);
  const missing = useStore(app.buffers.states, (buffers) => buffers[path]?.missing);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const tab = ref.current;
    if (!selected || !tab?.parentElement) return;
    const observer = new ResizeObserver(() => tab.scrollIntoView({ inline: 'nearest', block: 'nearest' }));
    observer.observe(tab.parentElement);
    return () => observer.disconnect();
  }, [selected]);

  return (
    <div
      ref={ref}
      className="file-tab"
      role="tab"
      title={isUntitled(path) ? undefined : path}
      aria-label={dirty ? `${fileName(path)}, unsaved` : fileName(path)}
      aria-selected={selected}
      data-dirty={dirty || undefined}
      data-missing={missing || undefined}
      tabIndex={selected ? 0 : -1}
      draggable
      // A click that came from an arrow key has no count, and leaves the keyboard among the tabs.
      onClick={({ detail }) => void editor.open(path, { focus: detail > 0 })}
      onAuxClick={({ button }) => button === 1 && void app.tabKeeper.close([path], editor)}
      onKeyDown={({ key }) =>
        key === 'Delete'
          ? void app.tabKeeper.close([path], editor)
          : key === 'Enter' && void editor.open(path)
      }
      onContextMenu={() => void showMenu(app, editor, path)}
      onDragStart={({ dataTransfer }) => dataTransfer.setData(TAB_TYPE, path)}
      onDrop={({ dataTransfer }) => moveTab(editor, dataTransfer.getData(TAB_TYPE), path)}
    >
      <span>{fileName(path)}</span>
      {ambiguous && <small className="muted">{path.split(/[\\/]/).at(-2)}</small>}
      <span
        className="tab-close"
        title="Close"
        onClick={(event) => {
          event.stopPropagation();
          void app.tabKeeper.close([path], editor);
        }}
      >
        <Icon name="circle-filled" />
        <Icon name="close" />
      </span>
    </div>
  );
}

export function TabBar({ editor }: { readonly editor: Editor }): ReactNode {
  const app = useApp();
  const { paths, active } = useStore(editor.tabs);
  if (paths.length === 0) return null;
  const names = paths.map(fileName);
  return (
    <div
      className="file-tabs"
      role="tablist"
      aria-label="Open files"
      onKeyDown={stepThroughTabs}
      onDragOver={(event) => event.dataTransfer.types.includes(TAB_TYPE) && event.preventDefault()}
      onDrop={({ dataTransfer }) => takeTab(app, editor, dataTransfer.getData(TAB_TYPE))}
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      {paths.map((path) => (
        <FileTab
          key={path}
          editor={editor}
          path={path}
          selected={path === active}
          ambiguous={names.indexOf(fileName(path)) !== names.lastIndexOf(fileName(path))}
        />
      ))}
    </div>
  );
}

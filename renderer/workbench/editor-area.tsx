import { Fragment, type ReactNode, useCallback } from 'react';
import { useStore } from 'zustand';
import { fileName } from '../../shared/text';
import type { Contribution } from '../app/feature';
import { useApp } from '../app/hooks';
import { shortcutLabel } from '../core/shortcuts';
import type { Editor } from '../editor/editor';
import { IconButton } from '../widgets/button';
import { EmptyState } from '../widgets/empty-state';
import { TabBar } from './tab-bar';

function LayoutButtons({ isSplit }: { readonly isSplit: boolean }): ReactNode {
  const app = useApp();
  const sidebar = useStore(app.layout, (layout) => layout.sidebar);
  const preview = useStore(app.layout, (layout) => layout.preview);
  return (
    <>
      <IconButton
        icon="split-horizontal"
        label={isSplit ? 'Join Editors' : `Split Editor (${shortcutLabel('view.split')})`}
        isSelected={isSplit || undefined}
        onPress={() => app.commands.run(isSplit ? 'view.join' : 'view.split')}
      />
      <IconButton
        icon={sidebar ? 'layout-sidebar-left' : 'layout-sidebar-left-off'}
        label={`${sidebar ? 'Hide' : 'Show'} Side Bar (${shortcutLabel('view.sidebar')})`}
        onPress={() => app.commands.run('view.sidebar')}
      />
      <IconButton
        icon={preview ? 'layout-sidebar-right' : 'layout-sidebar-right-off'}
        label={`${preview ? 'Hide' : 'Show'} Preview (${shortcutLabel('view.preview')})`}
        onPress={() => app.commands.run('view.preview')}
      />
    </>
  );
}

/** The list of features never changes, so the hooks are the same at each call. */
function useFileView(features: readonly Contribution[], path: string | undefined): ReactNode {
  const views = features.flatMap(({ fileView }) => (fileView && !useStore(fileView.isOff) ? fileView : []));
  return path && views.map(({ render }) => render(path)).find(Boolean);
}

interface EditorAreaProps {
  readonly editor: Editor;
  readonly features: readonly Contribution[];
}

export function EditorArea({ editor, features }: EditorAreaProps): ReactNode {
  const active = useStore(editor.tabs, (tabs) => tabs.active);
  const fileView = useFileView(features, active);
  const mount = useCallback((node: HTMLElement | null) => node?.append(editor.element), [editor]);
  const { editors, layout } = useApp();
  const arrangement = useStore(editors.arrangement);
  const [first, second] = arrangement.shown;
  const topRight = useStore(layout, ({ splitDown }) => splitDown) ? first : (second ?? first);
  return (
    <section
      className="pane editor-half"
      aria-label={editor === second ? 'Second editor' : 'Editor'}
      data-area
      data-inactive={editor !== arrangement.active || undefined}
      onFocus={() => editors.activate(editor)}
      onPointerDown={() => editors.activate(editor)}
    >
      <div className="tab-strip editor-tabs">
        <TabBar editor={editor} />
        {editor === topRight && <LayoutButtons isSplit={second !== undefined} />}
      </div>
      {features.map(({ notices }, index) => (
        <Fragment key={index}>{notices?.(active)}</Fragment>
      ))}
      {active && fileView ? (
        <div key="view" className="pane" role="tabpanel" aria-label={fileName(active)}>
          {fileView}
        </div>
      ) : active ? (
        <div key="editor" className="pane" role="tabpanel" aria-label={fileName(active)} ref={mount} />
      ) : (
        <EmptyState icon="edit" title="No file is open">
          Choose one in the Files pane, or press <kbd>{shortcutLabel('file.open')}</kbd> to open another.
        </EmptyState>
      )}
    </section>
  );
}

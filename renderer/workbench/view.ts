import { fileName } from '../../shared/text';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { focusNextArea, showAndFocus } from '../app/layout';
import { invoke } from '../core/ipc';
import type { Editor } from '../editor/editor';
import { focusHalf, join, moveToOtherHalf, split } from './split';

async function stepTab(editor: Editor, step: number): Promise<void> {
  const { paths, active = '' } = editor.tabs.getState();
  const next = paths.at((paths.indexOf(active) + step) % paths.length);
  if (next) await editor.open(next);
}

function showTitle({ activePath, workspace, buffers }: App): void {
  const active = activePath.getState();
  const { file, project, current } = workspace.getState();
  const mark = active && buffers.states.getState()[active]?.dirty ? '• ' : '';
  const parts = [active && mark + fileName(active), file && project.documents[current]?.name, 'Plaice'];
  document.title = parts.filter(Boolean).join(' – ');
}

/** The window's title, and the commands that arrange its areas and tabs. */
export const view: Feature = (app) => {
  for (const store of [app.activePath, app.workspace, app.buffers.states])
    store.subscribe(() => showTitle(app));
  showTitle(app);
  return {
    commands: {
      'file.close': () => app.tabKeeper.close([app.activePath.getState() ?? '']),
      'view.editor': () => app.editor.focus(),
      'view.next-area': () => focusNextArea(1),
      'view.previous-area': () => focusNextArea(-1),
      'view.sidebar': () => app.layout.setState(({ sidebar }) => ({ sidebar: !sidebar })),
      'view.preview': () => app.layout.setState(({ preview }) => ({ preview: !preview })),
      'view.wrap': () => app.setPreferences({ wordWrap: !app.preferences.getState().wordWrap }),
      'view.next-tab': () => stepTab(app.editor, 1),
      'view.previous-tab': () => stepTab(app.editor, -1),
      'view.split': () => split(app, false),
      'view.split-down': () => split(app, true),
      'view.other-half': () =>
        focusHalf(app, app.editors.shown.find((each) => each !== app.editor) ?? app.editor),
      'view.move-tab': () => moveToOtherHalf(app, app.editor, app.activePath.getState() ?? ''),
      'view.join': () => join(app),
      'preview.sync': () => app.setPreferences({ previewSync: !app.preferences.getState().previewSync }),
      'preview.focus': () => showAndFocus(app, { preview: true }, '.preview-page'),
      'help.manual': () => invoke('app:help'),
    },
  };
};

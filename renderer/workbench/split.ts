// What the commands and the tabs do with the two halves of a split editor.
import type { App } from '../app/app';
import { focusArea } from '../app/layout';
import type { Editor } from '../editor/editor';

/** It may be showing another view in place of its text. */
export function focusHalf({ editors }: App, editor: Editor): void {
  editors.activate(editor);
  focusArea(document.querySelectorAll('.editor-half')[editors.shown.indexOf(editor)]);
}

/** Shows a file in the other half too, at the same place. */
export async function openInOtherHalf(app: App, from: Editor, path: string): Promise<void> {
  const place = from.placeOf(path);
  const other = app.editors.otherHalf(from);
  if (!other.tabs.getState().paths.includes(path)) other.restorePlace(place);
  await other.open(path, { focus: false });
  focusHalf(app, other);
}

export async function moveToOtherHalf(app: App, from: Editor, path: string): Promise<void> {
  await openInOtherHalf(app, from, path);
  await from.removeTabs([path], false);
}

export async function split(app: App, splitDown: boolean): Promise<void> {
  const path = app.activePath.getState();
  const isTurning = app.editors.shown.length > 1 && splitDown !== app.layout.getState().splitDown;
  app.layout.setState({ splitDown });
  if (path && !isTurning) await openInOtherHalf(app, app.editor, path);
}

/** The active half takes the other's tabs, so nothing is closed. */
export async function join({ editors, editor }: App): Promise<void> {
  const other = editors.shown.find((each) => each !== editor);
  if (!other) return;
  const { paths } = other.tabs.getState();
  for (const path of paths.filter((each) => !editors.withTab(each).includes(editor))) {
    editor.restorePlace(other.placeOf(path));
    editor.addTab(path);
  }
  await other.removeTabs(paths);
}

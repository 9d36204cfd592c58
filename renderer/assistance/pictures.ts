// Pictures that are chosen, pasted or dropped are kept beside the source, and an \image is written for each.
import { fileName } from '../../shared/text';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { invoke } from '../core/ipc';
import type { Editor } from '../editor/editor';
import { inMarkup } from './formatting';

async function insertPicture(
  app: App,
  source: string,
  path: string | undefined,
  named: boolean,
): Promise<void> {
  if (!path || app.editor.selection().path !== source) return;
  const description = named
    ? fileName(path)
        .replace(/\.\w+$/, '')
        .replace(/[-_]+/g, ' ')
    : 'Description';
  app.editor.focus();
  await app.changes.make('format:picture', () => ({ at: app.editor.selection(), path, description }));
}

async function choosePicture(app: App): Promise<void> {
  const source = app.editor.selection().path;
  await insertPicture(app, source, await invoke('picture:choose', { source }), true);
}

async function receive(app: App, files: readonly File[]): Promise<void> {
  const source = app.editor.selection().path;
  for (const [position, file] of files.entries()) {
    // The last description is still selected, and the next picture goes after its closing brace.
    const after = position > 0 && app.editor.view.getSelection()?.getEndPosition().delta(0, 1);
    if (after) app.editor.view.setPosition(after);
    const [path] = await window.plaice.acceptDrop([file]);
    const kept = path
      ? await invoke('picture:adopt', { source, path })
      : await invoke('picture:save', { source, bytes: new Uint8Array(await file.arrayBuffer()) });
    await insertPicture(app, source, kept, Boolean(path));
  }
}

/** Takes the event from Monaco and the window if it brings pictures. A kind that Plaice cannot read gets an error. */
function takePictures(event: Event, data: DataTransfer | null): File[] {
  const pictures = [...(data?.files ?? [])].filter(({ type }) => type.startsWith('image/'));
  if (pictures.length > 0) {
    event.preventDefault();
    event.stopPropagation();
  }
  return pictures;
}

function watchPictures(app: App, editor: Editor): void {
  const onPaste = (event: ClipboardEvent): void => {
    // Word processors put a picture of the selection beside its text.
    const isText =
      event.clipboardData?.types.includes('text/html') && event.clipboardData.getData('text/plain') !== '';
    if (editor.hasMarkup && editor.view.hasTextFocus() && !isText)
      void receive(app, takePictures(event, event.clipboardData));
  };
  const onDrop = (event: DragEvent): void => {
    const pictures = editor.hasMarkup ? takePictures(event, event.dataTransfer) : [];
    if (pictures.length === 0) return;
    const position = editor.view.getTargetAtClientPoint(event.clientX, event.clientY)?.position;
    if (position) editor.view.setPosition(position);
    editor.focus();
    void receive(app, pictures);
  };
  editor.element.addEventListener('paste', onPaste, { capture: true });
  editor.element.addEventListener('drop', onDrop, { capture: true });
}

export const pictures: Feature = (app) => {
  app.editors.onEach((editor) => watchPictures(app, editor));
  return { commands: { 'format.picture': inMarkup(app, () => choosePicture(app)) } };
};

import type { Conversion } from '../../../shared/ipc/buffers';
import type { App } from '../../app/app';
import { saveBuffer } from '../../app/saving';
import { invoke } from '../../core/ipc';

/** The button that was pressed goes with its notice, so the keyboard returns to the text. */
async function thenEdit(app: App, action: Promise<unknown>): Promise<void> {
  await action;
  app.editor.focus();
}

export const keepMine = (app: App, path: string): Promise<void> =>
  thenEdit(app, invoke('buffer:keep-mine', path));

export const takeTheirs = (app: App, path: string): Promise<void> =>
  thenEdit(app, invoke('buffer:take-theirs', path).then(app.buffers.apply));

export const writeEscapes = (app: App, path: string): Promise<void> =>
  thenEdit(app, invoke('buffer:escape', path).then(app.buffers.apply));

export const reopenWith = (app: App, path: string, charset: string): Promise<void> =>
  thenEdit(app, invoke('buffer:reopen', { path, charset }).then(app.buffers.apply));

export const convert = (app: App, path: string, to: Conversion): Promise<void> =>
  thenEdit(app, invoke('buffer:convert', { path, to }).then(app.buffers.apply));

export async function saveWith(app: App, path: string, to: Conversion): Promise<void> {
  if (app.buffers.apply(await invoke('buffer:convert', { path, to })))
    await thenEdit(app, saveBuffer(app, path));
}

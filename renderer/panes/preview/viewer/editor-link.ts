// What the previews have in common: when to refresh, and the ways out of the pane.
import type { Caret } from '../../../../shared/preview';
import type { Location } from '../../../../shared/text';
import type { App } from '../../../app/app';
import { invoke } from '../../../core/ipc';

export const isSynced = (app: App): boolean => app.preferences.getState().previewSync;

export function caret(app: App): Caret | undefined {
  const cursor = app.cursor.getState();
  return cursor && { path: cursor.path, offset: cursor.offset };
}

/**
 * Calls `refresh` whenever a preview is out of date, saying whether it should go to the cursor,
 * until the function returned is called.
 */
export function watchEditor(app: App, refresh: (toCursor: boolean) => void): () => void {
  // A change from elsewhere, such as the disk, must not pull a reader away from what they are reading.
  const typing = app.editors.all.map(({ view }) =>
    view.onDidChangeModelContent(() => refresh(isSynced(app) && view.hasTextFocus())),
  );
  const stops = [
    () => typing.forEach((listener) => listener.dispose()),
    app.compiler.version.subscribe(() => refresh(false)),
    app.cursor.subscribe((now, before) => {
      const hasMoved = now?.path !== before?.path || now?.offset !== before?.offset;
      if (hasMoved && isSynced(app)) refresh(true);
    }),
    app.preferences.subscribe(
      (now, before) => now.previewSync !== before.previewSync && refresh(now.previewSync),
    ),
  ];
  return () => stops.forEach((stop) => stop());
}

export async function showSource(app: App, location: Location | undefined): Promise<void> {
  if (location) await app.editor.open(location.path, { range: location.range });
}

export function openOutside(app: App, url: string): void {
  if (/^(https?|mailto):/i.test(url)) void invoke('app:open-link', url);
  else app.toasts.show(`This link leads to ${url}. The preview opens only http, https and mailto links.`);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

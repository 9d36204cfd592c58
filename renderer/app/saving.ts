import { fileName } from '../../shared/text';
import { invoke } from '../core/ipc';
import type { Toasts } from '../core/toasts';
import { type Buffers, editInOneStep } from '../editor/buffers';
import type { Editors } from '../editor/editors';

/** The parts of a window that saving uses. */
interface Saver {
  readonly toasts: Toasts;
  readonly buffers: Buffers;
  readonly editors: Editors;
}

/** After Save As or a rename, the tab goes over to the new file, with anything that was typed meanwhile. */
export async function moveBuffer(app: Saver, from: string, to: string): Promise<void> {
  void invoke('history:inherit', { from, to });
  if (!app.buffers.states.getState()[from]) return app.editors.replaceTab(from, to);
  const [old, model] = [await app.buffers.load(from), await app.buffers.load(to)];
  await app.editors.replaceTab(from, to);
  const text = old.getValue();
  if (text !== model.getValue()) editInOneStep(model, [{ range: model.getFullModelRange(), text }]);
  await app.buffers.discard([from]);
}

/** Where the text now is. If it was not saved, its tab comes forward with the notice that says why. */
async function store(app: Saver, path: string, as = false): Promise<string | undefined> {
  const saved = await invoke('buffer:save', { path, as });
  const state = app.buffers.states.getState()[path];
  if (saved !== undefined || !state) return saved;
  // That notice was there before, so it alone would not show that anything had happened.
  if (state.lacking)
    app.toasts.show(`${fileName(path)} was not saved: ${state.lacking.charset} cannot store all of it.`);
  await app.editors.active.open(path);
  return undefined;
}

/** False if it was not saved. `as` asks for a new name, as an untitled buffer always does. */
export async function saveBuffer(app: Saver, path: string, as = false): Promise<boolean> {
  const saved = await store(app, path, as);
  if (saved !== undefined && saved !== path) await moveBuffer(app, path, saved);
  return saved !== undefined;
}

/** One that cannot be saved does not hold up the rest. */
export async function saveAll(app: Saver): Promise<void> {
  for (const path of await invoke('buffer:unsaved')) await saveBuffer(app, path);
}

/** Asks about those that are unsaved, then lets them all go. False if the user cancels or a save fails. */
export async function closeBuffers(app: Saver, paths: readonly string[]): Promise<boolean> {
  const models = await Promise.all(paths.map(app.buffers.load));
  const versions = (): string => models.map((model) => !model.isDisposed() && model.getVersionId()).join();
  const asked = versions();
  const toSave = await invoke('buffer:ask-to-save', [...paths]);
  if (!toSave) return false;
  const moved: [string, string][] = [];
  let isSafe = true;
  for (const path of toSave) {
    const saved = await store(app, path);
    isSafe = saved !== undefined;
    if (saved === undefined) break;
    if (saved !== path) moved.push([path, saved]);
  }
  // Nobody has asked about what was typed meanwhile.
  isSafe &&= versions() === asked;
  if (isSafe) await app.buffers.discard(paths);
  else for (const [from, to] of moved) await moveBuffer(app, from, to);
  return isSafe;
}

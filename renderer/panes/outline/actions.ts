import type { OutlineRow } from '../../../shared/language';
import { fileName } from '../../../shared/text';
import type { App } from '../../app/app';
import { valueOf } from '../../core/compiler';
import type { Choice } from '../../core/picker';
import type { DropPlace } from '../../widgets/tree-drag';
import { familyOf } from './rows';

const fetchRows = async (app: App): Promise<OutlineRow[]> =>
  valueOf(await app.compiler.insist('outline:rows', () => ({ known: '' })));

const choiceOf = (row: OutlineRow): Choice<OutlineRow> => ({
  value: row,
  lead: row.number,
  label: row.text,
  detail: row.keyword,
});

export async function showSection(app: App, id: string, focus = true): Promise<void> {
  const location = await app.compiler.insist('outline:locate', () => id);
  await app.editor.jumpTo(location, focus);
  app.editor.view.revealLineNearTop(location.range.startLineNumber);
}

export async function goToSection(app: App): Promise<void> {
  const choices = fetchRows(app).then((rows) => rows.map(choiceOf));
  const row = await app.picker.pick({
    title: 'Go to section',
    placeholder: 'Go to a section, by title, number or keyword',
    choices,
  });
  if (row) await showSection(app, row.id);
}

export async function withCurrentSection(app: App, action: (id: string) => Promise<void>): Promise<void> {
  const id = await app.compiler.insist('outline:section-at', app.editor.selection);
  if (id === null) app.toasts.show('Put the cursor in a section first.');
  else await action(id);
}

export async function moveSection(app: App, id: string, target: string, placement: DropPlace): Promise<void> {
  const edits = await app.changes.make('outline:move', () => ({ id, target, placement }));
  const emptied = edits?.find(({ path }) => app.buffers.model(path)?.getValueLength() === 0);
  if (emptied)
    app.toasts.show(
      `${fileName(emptied.path)} is now empty. To keep its text in it, undo, and move the file in the Files pane.`,
    );
}

export async function shiftSection(app: App, id: string, direction: 'promote' | 'demote'): Promise<void> {
  await app.changes.make('outline:shift', () => ({ id, direction }));
}

/** Moves a section anywhere, without a mouse. */
export async function moveSectionByPicker(app: App, id: string): Promise<void> {
  const choices = fetchRows(app).then((rows) => {
    const moving = familyOf(rows, id);
    return rows.filter((row) => !moving.has(row.id)).map(choiceOf);
  });
  const target = await app.picker.pick({
    title: 'Move section',
    placeholder: 'Move it beside or into which section?',
    choices,
  });
  if (!target) return;
  const name = `${target.number} ${target.text}`.trim();
  const placement = await app.picker.pick<DropPlace>({
    title: 'Move section',
    placeholder: 'Where?',
    choices: [
      { value: 'after', label: 'After', detail: name },
      { value: 'before', label: 'Before', detail: name },
      { value: 'inside', label: 'Inside, at the end', detail: name },
    ],
  });
  if (placement) await moveSection(app, id, target.id, placement);
}

export async function renameKeyword(app: App, id: string): Promise<void> {
  await showSection(app, id);
  app.commands.run('edit.rename');
}

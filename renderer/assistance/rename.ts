import { COMMANDS } from '../../shared/commands/table';
import type { NamedSymbol } from '../../shared/ipc/language';
import { counted, fileName } from '../../shared/text';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { pathsOf } from '../editor/changes';
import { monaco } from '../editor/monaco';

const KIND_NAMES: Readonly<Record<NamedSymbol['kind'], string>> = {
  keyword: 'Keyword',
  macro: 'Macro',
  indexTag: 'Index Tag',
};
const MOST_NAMED = 3;

/** The keyword, macro or index tag at the cursor. If there is none, the writer is told so. */
export async function symbolAtCursor(app: App): Promise<NamedSymbol | undefined> {
  const symbol = await app.compiler.insist('language:symbol', app.editor.selection);
  if (!symbol) app.toasts.show('Put the cursor on a keyword, a macro or an index term first.');
  return symbol ? { kind: symbol.kind, name: symbol.name } : undefined;
}

async function renameAtCursor(app: App): Promise<void> {
  const { editor } = app;
  const symbol = await symbolAtCursor(app);
  if (!symbol) return;
  async function submit(name: string): Promise<void> {
    if (name === symbol?.name) return;
    const edits = await app.changes.makeOrFail('language:rename', () => ({ at: editor.selection(), name }));
    const names = pathsOf(edits).map(fileName);
    if (names.length > 0)
      app.toasts.show(
        `Renamed in ${names.length > MOST_NAMED ? counted(names.length, 'file') : names.join(', ')}.`,
      );
  }
  await app.picker.prompt({
    title: `Rename ${KIND_NAMES[symbol.kind]}`,
    label: 'New name',
    description: 'It is changed wherever it is used.',
    initial: symbol.name,
    verb: 'Rename',
    submit,
  });
  editor.focus();
}

/** Monaco's own Rename cannot make a transaction, and would announce to a screen reader that it had made no edits. */
export const rename: Feature = (app) => {
  app.editors.onEach(({ view }) =>
    view.addAction({
      id: 'plaice.rename',
      label: COMMANDS['edit.rename'].label,
      keybindings: [monaco.KeyCode.F2],
      keybindingContext: 'editorTextFocus',
      run: () => app.commands.run('edit.rename'),
    }),
  );
  return { commands: { 'edit.rename': () => renameAtCursor(app) } };
};

import { COMMANDS } from '../../shared/commands/table';
import type { SymbolKind, SymbolView } from '../../shared/language';
import { counted, fileName, listed } from '../../shared/text';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { invoke } from '../core/ipc';
import { pathsOf } from '../editor/changes';
import { monaco } from '../editor/monaco';

const KIND_NAMES: Readonly<Record<SymbolKind, string>> = {
  keyword: 'Keyword',
  macro: 'Macro',
  flag: 'Flag',
  indexTag: 'Index Tag',
};
const MOST_NAMED = 3;

/** The keyword, macro, flag or index tag at the cursor. If there is none, the writer is told so. */
export async function symbolAtCursor(app: App): Promise<SymbolView | undefined> {
  const symbol = await app.compiler.insist('language:symbol', app.editor.selection);
  if (!symbol) app.toasts.show('Put the cursor on a keyword, a macro, a flag or an index term first.');
  return symbol ?? undefined;
}

/** Gives a flag or variable its new name in the editions that set it. */
function renameInEditions(app: App, { kind, name: oldName }: SymbolView, name: string): Promise<void> {
  const { project } = app.workspace.getState();
  const renamed = (each: string): string => (each === oldName ? name : each);
  const editions = project.editions?.map((edition) => {
    const variables = Object.entries(edition.variables).map(([key, value]) => [renamed(key), value] as const);
    return kind === 'flag'
      ? { ...edition, flags: edition.flags.map(renamed) }
      : { ...edition, variables: Object.fromEntries(variables) };
  });
  return invoke('project:update', { ...project, editions });
}

async function renameAtCursor(app: App): Promise<void> {
  const { editor } = app;
  const symbol = await symbolAtCursor(app);
  if (!symbol) return;
  const { editions, redirect: initial } = symbol;
  async function submit(typed: string, redirect: boolean): Promise<void> {
    const name = typed.trim();
    if (!symbol || name === symbol.name) return;
    const edits = await app.changes.makeOrFail('language:rename', () => ({
      at: editor.selection(),
      name,
      redirect,
    }));
    if (editions.length > 0 && edits.length > 0) await renameInEditions(app, symbol, name);
    const names = pathsOf(edits).map(fileName);
    if (names.length > 0)
      app.toasts.show(
        `Renamed in ${names.length > MOST_NAMED ? counted(names.length, 'file') : names.join(', ')}.`,
      );
  }
  await app.picker.prompt({
    title: `Rename ${KIND_NAMES[symbol.kind]}`,
    label: 'New name',
    description:
      editions.length > 0
        ? `It is changed wherever it is used, and in the settings of ${listed(editions)}, which Undo does not change back.`
        : 'It is changed wherever it is used.',
    option:
      initial === undefined
        ? undefined
        : { label: 'Keep links to its old address in the site working', initial },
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

import { type CommandId, COMMANDS } from '../../shared/commands/table';
import type { Request } from '../../shared/ipc/contract';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { type MenuAction, showContextMenu } from '../core/context-menu';
import { invoke } from '../core/ipc';
import type { Editor } from '../editor/editor';
import { fixesAt } from './quick-fixes';

const SYMBOL_COMMANDS: readonly CommandId[] = ['go.definition', 'go.references', 'edit.rename'];
const FORMAT_COMMANDS: readonly CommandId[] = [
  'format.emphasis',
  'format.code',
  'format.reference',
  'format.indexTerm',
  'format.rewrap',
];

const clipboard = (label: string, action: Request<'editor:clipboard'>): MenuAction => ({
  label,
  run: () => invoke('editor:clipboard', action),
});

async function showMenu(app: App, editor: Editor): Promise<void> {
  const [model, selection] = [editor.view.getModel(), editor.view.getSelection()];
  if (!model || !selection) return;
  const editing = [clipboard('Cut', 'cut'), clipboard('Copy', 'copy'), clipboard('Paste', 'paste')];
  if (!editor.hasMarkup) return showContextMenu(editing);
  const command = (id: CommandId): MenuAction => ({
    label: COMMANDS[id].label,
    run: () => app.commands.run(id),
  });
  const fixes = await fixesAt(app, model, selection);
  const symbol = await app.compiler.insist('language:symbol', editor.selection);
  const groups: (readonly MenuAction[])[] = [
    fixes.map(({ title, run }) => ({ label: title, run })),
    symbol ? SYMBOL_COMMANDS.map(command) : [],
    editing,
    FORMAT_COMMANDS.map(command),
  ];
  await showContextMenu(
    groups
      .filter((group) => group.length > 0)
      .flatMap((group) => [null, ...group])
      .slice(1),
  );
}

/** A native menu, like the panes', with the fixes for what was clicked at its top. */
export const contextMenu: Feature = (app) => {
  app.editors.onEach((editor) => {
    const { view, element } = editor;
    element.addEventListener('contextmenu', (event) => {
      const position =
        event.button === 2 && view.getTargetAtClientPoint(event.clientX, event.clientY)?.position;
      if (!position && !view.hasTextFocus()) return;
      if (position && !view.getSelection()?.containsPosition(position)) view.setPosition(position);
      event.preventDefault();
      view.focus();
      void showMenu(app, editor);
    });
  });
  return {};
};

import { COMMANDS } from '../../shared/commands/table';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { isDialogOpen } from '../core/commands';
import { monaco } from '../editor/monaco';
import type { Direction } from '../editor/transactions';

function step(app: App, view: monaco.editor.ICodeEditor, direction: Direction): void {
  const model = view.getModel();
  if (model && !view.getOption(monaco.editor.EditorOption.readOnly)) app.changes.step(model, direction);
}

/** Monaco keeps its own history and selection, so the native roles would act only on its hidden text area. */
function edit(app: App, command: Direction | 'selectAll'): void {
  const focused = monaco.editor.getEditors().find((each) => each.hasTextFocus());
  if (!focused && document.activeElement?.matches('input, textarea'))
    return void document.execCommand(command);
  const view = focused ?? (isDialogOpen() ? undefined : app.editor.view);
  if (!view) return;
  view.focus();
  if (command === 'selectAll') view.trigger('menu', 'editor.action.selectAll', undefined);
  else step(app, view, command);
}

/** A tree has no history of its own, but its moves and renames are edits that can be undone. */
function undoFromTree(app: App, event: KeyboardEvent): void {
  const { target, key, ctrlKey, metaKey, shiftKey } = event;
  if (!(ctrlKey || metaKey) || !(target instanceof HTMLElement) || !target.matches('main [role=tree]'))
    return;
  const letter = key.toLowerCase();
  if (letter !== 'z' && letter !== 'y') return;
  event.preventDefault();
  step(app, app.editor.view, letter === 'z' && !shiftKey ? 'undo' : 'redo');
}

/** Undo, Redo and Select All. They take Monaco's keys, so that no editor can undo half of an edit across files. */
export const undo: Feature = (app) => {
  const { KeyCode, KeyMod } = monaco;
  const keys: Record<Direction, number[]> = {
    undo: [KeyMod.CtrlCmd | KeyCode.KeyZ],
    redo: [KeyMod.CtrlCmd | KeyCode.KeyY, KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ],
  };
  for (const direction of ['undo', 'redo'] as const) {
    monaco.editor.addEditorAction({
      id: `plaice.${direction}`,
      label: COMMANDS[`edit.${direction}`].label,
      keybindings: keys[direction],
      keybindingContext: 'editorTextFocus',
      run: (view) => step(app, view, direction),
    });
  }
  window.addEventListener('keydown', (event) => undoFromTree(app, event));
  return {
    commands: {
      'edit.undo': () => edit(app, 'undo'),
      'edit.redo': () => edit(app, 'redo'),
      'edit.select-all': () => edit(app, 'selectAll'),
    },
  };
};

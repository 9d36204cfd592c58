import type { CommandShapes } from '../../shared/language';
import type { Feature } from '../app/feature';
import type { Editor } from '../editor/editor';
import { monaco } from '../editor/monaco';
import { rangeIn } from '../editor/places';
import { rowsAround } from '../editor/table-cells';

/** Selects the next cell or the one before. Past the table's end, it adds a row. */
function stepCell(editor: Editor, markup: CommandShapes, step: 1 | -1): void {
  const { view } = editor;
  const model = view.getModel();
  const { start } = editor.selection();
  const rows = rowsAround(view.getValue(), start, markup);
  const last = rows.at(-1);
  if (!model || !last) return;
  const cells = rows.flatMap((row) => row.cells);
  const next = cells[cells.filter((cell) => cell.start <= start).length - 1 + step];
  if (next) {
    view.setSelection(rangeIn(model, next));
    view.revealRange(rangeIn(model, next));
  } else if (step > 0) {
    const gap = rows.length > 1 ? model.getValue().slice(rows.at(-2)?.end, last.start) : '\n\n';
    const text = `${gap}\\tr ${last.cells.map(() => '').join(' \\| ')}`;
    view.pushUndoStop();
    view.executeEdits('table', [{ range: rangeIn(model, { start: last.end, end: last.end }), text }]);
    view.setPosition(model.getPositionAt(last.end));
    stepCell(editor, markup, 1);
  }
}

/** In a table's row, Tab and Shift+Tab go from cell to cell. */
export const tableKeys: Feature = ({ editors, markup }) => {
  const { KeyCode, KeyMod } = monaco;
  const keybindingContext =
    'inTableRow && editorTextFocus && !suggestWidgetVisible && !inSnippetMode && !editorTabMovesFocus';
  editors.onEach((editor) => {
    const { view } = editor;
    const inRow = view.createContextKey<boolean>('inTableRow', false);
    view.onKeyDown(({ keyCode }) => {
      if (keyCode === KeyCode.Tab)
        inRow.set(
          editor.hasMarkup && rowsAround(view.getValue(), editor.selection().start, markup).length > 0,
        );
    });
    const addKey = (id: string, label: string, key: number, step: 1 | -1): unknown =>
      view.addAction({
        id,
        label,
        keybindings: [key],
        keybindingContext,
        run: () => stepCell(editor, markup, step),
      });
    addKey('plaice.nextCell', 'Next Cell', KeyCode.Tab, 1);
    addKey('plaice.previousCell', 'Previous Cell', KeyMod.Shift | KeyCode.Tab, -1);
  });
  return {};
};

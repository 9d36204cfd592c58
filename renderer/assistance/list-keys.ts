import type { Replacement } from '../../shared/language';
import { continueList } from '../../shared/list-items';
import type { Feature } from '../app/feature';
import { editInOneStep } from '../editor/buffers';
import type { Editor } from '../editor/editor';
import { monaco } from '../editor/monaco';
import { rangeIn } from '../editor/places';

/** What Enter would do to a list at the cursor. */
function pendingEdit({ view, selection, hasMarkup }: Editor): Replacement | undefined {
  const { start, end } = selection();
  const isCursor = start === end && view.getSelections()?.length === 1;
  return hasMarkup && isCursor ? continueList(view.getValue(), start) : undefined;
}

function makeEdit(editor: Editor): void {
  const { view } = editor;
  const [model, edit] = [view.getModel(), pendingEdit(editor)];
  if (!model || !edit) return;
  editInOneStep(model, [{ range: rangeIn(model, edit), text: edit.text }], view.getSelections());
  const cursor = model.getPositionAt(edit.start + edit.text.length);
  view.setPosition(cursor);
  view.revealPosition(cursor);
}

/** Enter at the end of a list item starts the next, and ends the list in an empty one. Shift+Enter only ends the line. */
export const listKeys: Feature = ({ editors }) => {
  editors.onEach((editor) => {
    const { view } = editor;
    const atItemEnd = view.createContextKey<boolean>('atItemEnd', false);
    view.onKeyDown(({ keyCode }) => {
      if (keyCode === monaco.KeyCode.Enter) atItemEnd.set(pendingEdit(editor) !== undefined);
    });
    view.addAction({
      id: 'plaice.continueList',
      label: 'Continue List',
      keybindings: [monaco.KeyCode.Enter],
      keybindingContext: 'atItemEnd && editorTextFocus && !suggestWidgetVisible && !editorReadonly',
      run: () => makeEdit(editor),
    });
  });
  return {};
};

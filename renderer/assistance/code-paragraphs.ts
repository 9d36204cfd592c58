import { type CommandShapes, pasteIntoCode } from '../../shared/language';
import type { Feature } from '../app/feature';
import { endsInCode } from '../editor/colouring';
import type { Editor } from '../editor/editor';
import { monaco } from '../editor/monaco';

const FRESH_LINE = '\\c ';

/** Enter starts the next line of a code paragraph for the writer. A second Enter takes it back and ends the paragraph. */
function endOnSecondEnter({ view }: Editor): void {
  const [model, selection] = [view.getModel(), view.getSelection()];
  if (!model || !selection?.isEmpty() || selection.endColumn <= FRESH_LINE.length) return;
  const line = selection.endLineNumber;
  const isLast = line === model.getLineCount() || model.getLineContent(line + 1).trim() === '';
  if (!isLast || model.getLineContent(line) !== FRESH_LINE) return;
  view.executeEdits('code-paragraphs', [{ range: selection.setStartPosition(line, 1), text: '' }]);
}

/** Lines that are pasted into a code paragraph each get its prefix. Any other paste is left to Monaco. */
function pasteLines({ view, selection }: Editor, markup: CommandShapes, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain').replace(/\r\n?/g, '\n') ?? '';
  if (!text.includes('\n') || view.getSelections()?.length !== 1) return;
  const before = view.getValue().slice(0, selection().start);
  if (!endsInCode(before, markup)) return;
  event.preventDefault();
  event.stopPropagation();
  view.trigger('keyboard', 'paste', {
    text: pasteIntoCode(text, before.slice(before.lastIndexOf('\n') + 1)),
  });
}

export const codeParagraphs: Feature = (app) => {
  app.editors.onEach((editor) => {
    const isInMarkup = (): boolean => editor.hasMarkup && editor.view.hasTextFocus();
    editor.view.onKeyDown(
      (event) => event.equals(monaco.KeyCode.Enter) && isInMarkup() && endOnSecondEnter(editor),
    );
    editor.element.addEventListener(
      'paste',
      (event) => isInMarkup() && pasteLines(editor, app.markup, event),
      { capture: true },
    );
  });
  return {};
};

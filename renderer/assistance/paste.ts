// Formatted text is pasted as markup. Paste as Plain Text and Paste as Markdown say what unformatted text is.
import type { Paste } from '../../shared/ipc/import';
import { pasteIntoCode } from '../../shared/language';
import { counted } from '../../shared/text';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { valueOf } from '../core/compiler';
import { invoke } from '../core/ipc';
import { endsInCode } from '../editor/colouring';
import type { Editor } from '../editor/editor';
import { inMarkup } from './formatting';

/** Markup that was copied from a web page or a message is wanted as it is. */
const MARKUP = /\\(?:[CHSAeckKiIW]|c[wq]|cfg)\{|^\\(?:[bnc]|d[td]|title) /m;

const textBefore = ({ view, selection }: Editor): string => view.getValue().slice(0, selection().start);

/** One step for Undo, whatever was typed just before. */
function insert({ view }: Editor, text: string): void {
  view.pushUndoStop();
  view.trigger('keyboard', 'paste', { text });
  view.pushUndoStop();
}

/** The line ends that make a blank line, given those that are there. */
const toBlankLine = (space: string): string => '\n\n'.slice(space.split('\n').length - 1);

function standingApart(editor: Editor, markup: string): string {
  const [before, after] = [textBefore(editor), editor.view.getValue().slice(editor.selection().end)];
  const above = before.trim() ? toBlankLine(before.slice(before.trimEnd().length)) : '';
  const below = after.trim() ? toBlankLine(after.slice(0, after.length - after.trimStart().length)) : '';
  return above + markup + below;
}

const escaped = (text: string): string => text.replace(/[\\{}]/g, '\\$&');

async function pasteConverted(
  app: App,
  editor: Editor,
  format: Paste['format'],
  content: string,
  plain: string,
): Promise<void> {
  const { path: source } = editor.selection();
  const targets = await app.compiler.insist('language:targets', () => undefined);
  const keywords = valueOf(targets).map(({ keyword }) => keyword);
  const { markup, isBlocks, notes } = await invoke('import:paste', {
    format,
    content,
    source,
    before: textBefore(editor),
    keywords,
  });
  if (editor.selection().path !== source) return;
  const [start, end] = [/^ /.test(plain) ? ' ' : '', plain.endsWith(' ') ? ' ' : ''];
  insert(
    editor,
    markup === '' ? escaped(plain) : isBlocks ? standingApart(editor, markup) : start + markup + end,
  );
  const more =
    notes.length > 1 ? ` ${counted(notes.length - 1, 'other thing')} also had no exact equivalent.` : '';
  if (notes[0]) app.toasts.show(`Pasted, but ${notes[0]}.${more}`);
}

function onPaste(app: App, editor: Editor, event: ClipboardEvent): void {
  const data = event.clipboardData;
  if (!data || !editor.hasMarkup || !editor.view.hasTextFocus() || data.types.includes('vscode-editor-data'))
    return;
  const [html, plain] = [data.getData('text/html'), data.getData('text/plain')];
  if (!html || !plain.trim() || MARKUP.test(plain) || endsInCode(textBefore(editor), app.markup)) return;
  event.preventDefault();
  event.stopPropagation();
  void pasteConverted(app, editor, 'html', html, plain);
}

async function pasteAs(app: App, format: 'plain' | 'markdown'): Promise<void> {
  const { editor } = app;
  const text = (await navigator.clipboard.readText()).replace(/\r\n?/g, '\n');
  const before = textBefore(editor);
  if (text === '') app.toasts.show('The clipboard has no text.');
  else if (endsInCode(before, app.markup))
    insert(editor, pasteIntoCode(text, before.slice(before.lastIndexOf('\n') + 1)));
  else if (format === 'plain') insert(editor, escaped(text));
  else await pasteConverted(app, editor, 'markdown', text, text);
}

export const paste: Feature = (app) => {
  app.editors.onEach((editor) =>
    editor.element.addEventListener('paste', (event) => onPaste(app, editor, event), { capture: true }),
  );
  return {
    commands: {
      'edit.pastePlain': inMarkup(app, () => pasteAs(app, 'plain')),
      'edit.pasteMarkdown': inMarkup(app, () => pasteAs(app, 'markdown')),
    },
  };
};

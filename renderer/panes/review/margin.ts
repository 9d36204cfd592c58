import { summaryOf } from '../../../shared/review';
import type { App } from '../../app/app';
import { showPanel } from '../../app/layout';
import { type Model, monaco } from '../../editor/monaco';
import { EDITOR_OPTIONS } from '../../editor/options';
import { pathOf } from '../../editor/places';
import type { Item, Review } from './state';

type Decoration = monaco.editor.IModelDeltaDecoration;

/** In characters: a mark, and a line number of four digits. */
const MARGIN_WITH_MARKS = 7;

/** Underlines the words of each open remark, and marks its line in the margin. A click there shows it in the pane. */
export function markRemarks(app: App, { state }: Review): void {
  const decorations = new WeakMap<Model, string[]>();
  const itemsIn = ({ uri }: Model): Item[] =>
    state.getState().items.filter(({ isOpen, location }) => isOpen && location?.path === pathOf(uri));

  function mark(model: Model): void {
    const old = decorations.get(model) ?? [];
    const items = itemsIn(model);
    // The margin has room for one mark a line, and a comment's comes first.
    const byKind = [...items].sort((a, b) => a.remark.kind.localeCompare(b.remark.kind));
    const lines = new Map(byKind.map((item) => [item.location?.range.startLineNumber, item]));
    const wanted = [...items.flatMap(underlineFor), ...[...lines.values()].flatMap(marginMarkFor)];
    if (old.length + wanted.length > 0) decorations.set(model, model.deltaDecorations(old, wanted));
  }

  function hearClicks(editor: monaco.editor.ICodeEditor): void {
    editor.onMouseUp(({ target: { type, position } }) => {
      const model = editor.getModel();
      if (!model || type !== monaco.editor.MouseTargetType.GUTTER_LINE_NUMBERS) return;
      const item = itemsIn(model).find(
        ({ location }) => location?.range.startLineNumber === position?.lineNumber,
      );
      if (!item) return;
      state.setState({ chosen: item.remark.id });
      showPanel(app, 'review', { focus: false });
    });
  }

  function makeRoom(): void {
    for (const editor of monaco.editor.getEditors()) {
      const model = editor.getModel();
      const hasMarks = model !== null && itemsIn(model).length > 0;
      if (hasMarks !== (editor.getRawOptions().lineNumbersMinChars === MARGIN_WITH_MARKS))
        editor.updateOptions({
          lineNumbersMinChars: hasMarks ? MARGIN_WITH_MARKS : EDITOR_OPTIONS.lineNumbersMinChars,
        });
    }
  }

  function watch(editor: monaco.editor.ICodeEditor): void {
    editor.onDidChangeModel(makeRoom);
    hearClicks(editor);
  }

  monaco.editor.getEditors().forEach(watch);
  monaco.editor.onDidCreateEditor(watch);
  state.subscribe((now, before) => now.items !== before.items && makeRoom());
  monaco.editor.onDidCreateModel(mark);
  state.subscribe((now, before) => now.items !== before.items && monaco.editor.getModels().forEach(mark));
}

/** A hover is Markdown, and a reviewer's words must stay text. */
const asText = (words: string): string => words.replace(/[!-/:-@[-`{-~]/g, '\\$&');

const FOLLOWING_TEXT = {
  showIfCollapsed: true,
  stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
};

function underlineFor({ remark, location }: Item): Decoration[] {
  if (!location) return [];
  const { range } = location;
  const className = monaco.Range.isEmpty(range) ? 'remark-point' : `remark-words-${remark.kind}`;
  const value = `**${asText(remark.author.trim() || 'Reviewer')}**: ${asText(summaryOf(remark))}`;
  return [{ range, options: { ...FOLLOWING_TEXT, className, hoverMessage: { value } } }];
}

function marginMarkFor({ remark, location }: Item): Decoration[] {
  const options = { ...FOLLOWING_TEXT, marginClassName: `remark-mark remark-mark-${remark.kind}` };
  return location ? [{ range: monaco.Range.collapseToStart(location.range), options }] : [];
}

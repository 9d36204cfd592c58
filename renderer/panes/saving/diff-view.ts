import type { App } from '../../app/app';
import { type Model, monaco } from '../../editor/monaco';

const OPTIONS: monaco.editor.IStandaloneDiffEditorConstructionOptions = {
  automaticLayout: true,
  editContext: false,
  contextmenu: false,
  wordWrap: 'on',
  useInlineViewWhenSpaceIsLimited: false,
  enableSplitViewResizing: false,
  ignoreTrimWhitespace: false,
  renderGutterMenu: false,
  glyphMargin: true,
  overviewRulerLanes: 0,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 4,
  guides: { indentation: false },
  originalAriaLabel: 'Theirs, on disk',
  modifiedAriaLabel: 'Mine',
};

/** Shows two texts side by side. */
export class DiffView {
  private readonly element = Object.assign(document.createElement('div'), { className: 'pane' });
  /** Never disposed of: Monaco's widgets borrow services from the latest editor, and would fail without them. */
  private view: monaco.editor.IStandaloneDiffEditor | undefined;

  constructor(private readonly app: App) {}

  /** Fills `host`, until the function returned is called. */
  show(host: HTMLElement, theirs: string, mine: Model): () => void {
    host.append(this.element);
    const view = (this.view ??= monaco.editor.createDiffEditor(this.element, OPTIONS));
    const { fontFamily, fontSize, lineHeight } = this.app.editor.view.getRawOptions();
    const original = monaco.editor.createModel(theirs, mine.getLanguageId());
    view.updateOptions({ fontFamily, fontSize, lineHeight });
    view.setModel({ original, modified: mine });
    view.revealFirstDiff();
    return () => {
      view.setModel(null);
      original.dispose();
    };
  }
}

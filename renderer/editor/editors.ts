import { flushSync } from 'react-dom';
import { createStore, type StoreApi } from 'zustand';
import type { Core } from '../core/core';
import { invoke } from '../core/ipc';
import type { Buffers } from './buffers';
import { Editor } from './editor';

interface Arrangement {
  /** One editor, or the two halves of a split in their order on the page. */
  readonly shown: readonly Editor[];
  readonly active: Editor;
}

/** The editors of a window. Commands, panes and the preview follow the active one: the last to have the keyboard. */
export class Editors {
  /** One that is no longer shown is kept for the next split, as Monaco's widgets borrow the latest editor's services. */
  readonly all: Editor[] = [];
  readonly arrangement: StoreApi<Arrangement>;
  private readonly setUps: ((editor: Editor) => void)[] = [];

  constructor(
    private readonly core: Core,
    private readonly buffers: Buffers,
  ) {
    const first = this.add();
    this.arrangement = createStore<Arrangement>(() => ({ shown: [first], active: first }));
    // No edit is ever out of sight, wherever it came from.
    buffers.states.subscribe((states) => {
      for (const [path, state] of Object.entries(states))
        if (state?.dirty && this.withTab(path).length === 0) this.active.addTab(path);
    });
  }

  get active(): Editor {
    return this.arrangement.getState().active;
  }

  get shown(): readonly Editor[] {
    return this.arrangement.getState().shown;
  }

  activate(editor: Editor): void {
    if (this.active === editor || !this.shown.includes(editor)) return;
    this.arrangement.setState({ active: editor });
    this.reportPath();
    this.reportCursor();
  }

  /** The half that `editor` is not, which is put on the page if need be. It goes again when its last tab does. */
  otherHalf(editor: Editor): Editor {
    const other = this.all.find((each) => each !== editor) ?? this.add();
    if (!this.shown.includes(other)) flushSync(() => this.arrangement.setState({ shown: [editor, other] }));
    return other;
  }

  /** Runs `setUp` for each editor that there is, and for each that is added later. */
  onEach(setUp: (editor: Editor) => void): void {
    this.setUps.push(setUp);
    this.all.forEach(setUp);
  }

  withTab(path: string): Editor[] {
    return this.all.filter(({ tabs }) => tabs.getState().paths.includes(path));
  }

  async replaceTab(from: string, to: string): Promise<void> {
    for (const editor of this.withTab(from)) await editor.replaceTab(from, to, editor === this.active);
  }

  private add(): Editor {
    const editor = new Editor(this.core, this.buffers);
    const { view, tabs } = editor;
    const reportIfActive = (): void => void (editor === this.active && this.reportCursor());
    view.onDidChangeCursorPosition(reportIfActive);
    view.onDidChangeModel(reportIfActive);
    view.onDidFocusEditorWidget(() => this.activate(editor));
    tabs.subscribe(({ paths }) => {
      if (paths.length === 0) this.hide(editor);
      this.reportPath();
    });
    this.all.push(editor);
    for (const setUp of this.setUps) setUp(editor);
    return editor;
  }

  private hide(editor: Editor): void {
    const other = this.shown.find((each) => each !== editor);
    if (!other || !this.shown.includes(editor)) return;
    this.activate(other);
    this.arrangement.setState({ shown: [other] });
    other.focus();
  }

  /** Monaco moves the cursor before it reports the edit, and listeners must not ask about text not yet sent. */
  private reportCursor(): void {
    queueMicrotask(() => this.core.cursor.setState(this.active.cursor(), true));
  }

  private reportPath(): void {
    const path = this.active.tabs.getState().active;
    if (path === this.core.activePath.getState()) return;
    void invoke('project:focus', path);
    this.core.activePath.setState(path, true);
  }
}

import type { Core } from '../core/core';
import { invoke } from '../core/ipc';
import type { Buffers } from './buffers';
import { Editor } from './editor';

/** The editors of a window. Commands, panes and the preview follow the active one: the last to have the keyboard. */
export class Editors {
  readonly all: Editor[] = [];
  active: Editor;
  private readonly setUps: ((editor: Editor) => void)[] = [];

  constructor(
    private readonly core: Core,
    private readonly buffers: Buffers,
  ) {
    this.active = this.add();
    // No edit is ever out of sight, wherever it came from.
    buffers.states.subscribe((states) => {
      for (const [path, state] of Object.entries(states))
        if (state?.dirty && this.withTab(path).length === 0) this.active.addTab(path);
    });
  }

  add(): Editor {
    const editor = new Editor(this.core, this.buffers);
    const { view, tabs } = editor;
    // Monaco moves the cursor before it reports the edit, and listeners must not ask about text not yet sent.
    const reportCursor = (): void =>
      queueMicrotask(() => this.core.cursor.setState(this.active.cursor(), true));
    view.onDidChangeCursorPosition(reportCursor);
    view.onDidChangeModel(reportCursor);
    tabs.subscribe(() => this.reportPath());
    view.onDidFocusEditorWidget(() => {
      if (this.active === editor) return;
      this.active = editor;
      this.reportPath();
      reportCursor();
    });
    this.all.push(editor);
    for (const setUp of this.setUps) setUp(editor);
    return editor;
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
    for (const editor of this.withTab(from)) await editor.replaceTab(from, to);
  }

  private reportPath(): void {
    const path = this.active.tabs.getState().active;
    if (path === this.core.activePath.getState()) return;
    void invoke('project:focus', path);
    this.core.activePath.setState(path, true);
  }
}

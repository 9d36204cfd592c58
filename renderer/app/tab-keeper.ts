import type { OpenTabs } from '../../shared/session';
import { isUntitled } from '../../shared/text';
import type { Core } from '../core/core';
import { invoke } from '../core/ipc';
import type { Buffers } from '../editor/buffers';
import type { Editors } from '../editor/editors';
import { closeBuffers } from './saving';

const RECORDING_PAUSE = 400;

/**
 * Restores, closes and records a project's tabs. Tabs, cursors and panes are told to the main process as they
 * change, so that even a crash keeps them.
 */
export class TabKeeper {
  private isRecording = false;
  private timer: number | undefined;

  constructor(
    private readonly core: Core,
    private readonly buffers: Buffers,
    private readonly editors: Editors,
  ) {
    const recordSoon = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.record(), RECORDING_PAUSE);
    };
    core.layout.subscribe(recordSoon);
    core.cursor.subscribe(recordSoon);
    editors.onEach(({ tabs, view }) => {
      tabs.subscribe(recordSoon);
      view.onDidScrollChange(recordSoon);
    });
  }

  /** Files are read only when shown. With no tabs, it opens the first file. */
  async restore({ tabs, active }: OpenTabs): Promise<void> {
    const editor = this.editors.active;
    // An untitled buffer is there only if it was recovered.
    for (const tab of tabs.filter(({ path }) => !isUntitled(path) || this.buffers.model(path))) {
      editor.addTab(tab.path);
      editor.restorePlace(tab);
    }
    const { paths } = editor.tabs.getState();
    const first = this.core.workspace.getState().entries.find(({ status }) => status === 'present')?.path;
    this.isRecording = true;
    for (const path of new Set([...paths.filter((each) => each === active), ...paths, first])) {
      try {
        return path === undefined ? undefined : await editor.open(path);
      } catch (error) {
        this.core.toasts.report(error);
      }
    }
  }

  /** Asks about unsaved work that no other editor shows. False if the user keeps it open instead. */
  async close(paths: readonly string[], editor = this.editors.active): Promise<boolean> {
    const lastTabs = paths.filter((path) => this.editors.withTab(path).every((other) => other === editor));
    const { core, buffers, editors } = this;
    const loaded = lastTabs.filter((path) => buffers.model(path));
    if (!(await closeBuffers({ toasts: core.toasts, buffers, editors }, loaded))) return false;
    await editor.removeTabs(paths);
    return true;
  }

  /** Remembers the tabs for next time, then closes them. False if the user keeps unsaved work open instead. */
  async closeAll(): Promise<boolean> {
    await this.record();
    this.isRecording = false;
    for (const editor of this.editors.all) {
      if (await this.close(editor.tabs.getState().paths, editor)) continue;
      this.isRecording = true;
      return false;
    }
    return true;
  }

  private async record(): Promise<void> {
    clearTimeout(this.timer);
    if (!this.isRecording) return;
    const tabs = this.editors.all.flatMap((editor) => editor.describeTabs());
    await Promise.all([
      invoke('app:remember-layout', this.core.layout.getState()),
      invoke('app:remember-session', { tabs, active: this.core.activePath.getState() }),
    ]);
  }
}

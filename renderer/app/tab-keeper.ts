import type { OpenTabs, Tab } from '../../shared/session';
import { isUntitled } from '../../shared/text';
import type { Core } from '../core/core';
import { invoke } from '../core/ipc';
import type { Buffers } from '../editor/buffers';
import type { Editor } from '../editor/editor';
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
    const { editors } = this;
    const editor = editors.active;
    // An untitled buffer is there only if it was recovered.
    const present = tabs.filter(({ path }) => !isUntitled(path) || this.buffers.model(path));
    const isSplit = present.some(({ half }) => half) && present.some(({ half }) => !half);
    const [own, others] = isSplit
      ? [present.filter(({ half }) => !half), present.filter(({ half }) => half)]
      : [present, []];
    const first = this.core.workspace.getState().entries.find(({ status }) => status === 'present')?.path;
    this.isRecording = true;
    await this.restoreHalf(editor, own, own.find(({ front }) => front)?.path ?? active, first);
    if (!isSplit) return;

    const second = editors.otherHalf(editor);
    await this.restoreHalf(second, others, others.find(({ front }) => front)?.path);
    // Recovered work was given a tab in the first half before the second was there.
    const strays = others.filter(({ path }) => !own.some((tab) => tab.path === path));
    await editor.removeTabs(
      strays.map(({ path }) => path).filter((path) => editors.withTab(path).length > 1),
    );
    const focused = others.some(({ front }) => front === 'active') ? second : editor;
    editors.activate(focused);
    focused.focus();
  }

  /** Asks about unsaved work that no other editor shows. False if the user keeps it open instead. */
  async close(paths: readonly string[], editor = this.editors.active): Promise<boolean> {
    const lastTabs = paths.filter((path) => this.editors.withTab(path).every((other) => other === editor));
    if (!(await this.release(lastTabs))) return false;
    await editor.removeTabs(paths);
    return true;
  }

  /** The same, for the tabs of those files in both halves of a split editor. */
  async closeEverywhere(paths: readonly string[]): Promise<boolean> {
    if (!(await this.release(paths))) return false;
    for (const editor of this.editors.shown) await editor.removeTabs(paths, editor === this.editors.active);
    return true;
  }

  /** Remembers the tabs for next time, then closes them. False if the user keeps unsaved work open instead. */
  async closeAll(): Promise<boolean> {
    await this.record();
    this.isRecording = false;
    const paths = new Set(this.editors.shown.flatMap(({ tabs }) => tabs.getState().paths));
    const isClosed = await this.closeEverywhere([...paths]);
    this.isRecording = !isClosed;
    return isClosed;
  }

  /** Shows `front`, or else the first tab that can be opened, or else `fallback`. */
  private async restoreHalf(
    editor: Editor,
    tabs: readonly Tab[],
    front?: string,
    fallback?: string,
  ): Promise<void> {
    for (const { path, line, column, top } of tabs) {
      editor.addTab(path);
      editor.restorePlace({ path, line, column, top });
    }
    const { paths } = editor.tabs.getState();
    for (const path of new Set([...paths.filter((each) => each === front), ...paths, fallback])) {
      try {
        return path === undefined ? undefined : await editor.open(path);
      } catch (error) {
        this.core.toasts.report(error);
      }
    }
  }

  private release(paths: readonly string[]): Promise<boolean> {
    const { core, buffers, editors } = this;
    const loaded = paths.filter((path) => buffers.model(path));
    return closeBuffers({ toasts: core.toasts, buffers, editors }, loaded);
  }

  private describeTabs(): Tab[] {
    const { shown, active } = this.editors;
    return shown.flatMap((editor, half) => {
      const { paths, active: frontPath } = editor.tabs.getState();
      const front = editor === active ? 'active' : 'shown';
      return paths.map((path): Tab => ({
        ...editor.placeOf(path),
        ...(shown.length > 1 && { half, front: path === frontPath ? front : undefined }),
      }));
    });
  }

  private async record(): Promise<void> {
    clearTimeout(this.timer);
    if (!this.isRecording) return;
    const tabs = this.describeTabs();
    await Promise.all([
      invoke('app:remember-layout', this.core.layout.getState()),
      invoke('app:remember-session', { tabs, active: this.core.activePath.getState() }),
    ]);
  }
}

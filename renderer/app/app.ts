import type { StartUp } from '../../shared/ipc/app';
import type { CommandShapes } from '../../shared/language';
import { Core } from '../core/core';
import type { MainEvents } from '../core/ipc';
import { Buffers } from '../editor/buffers';
import { Changes } from '../editor/changes';
import type { Editor } from '../editor/editor';
import { Editors } from '../editor/editors';
import { registerSyntax } from '../editor/syntax';
import { applyTheme } from '../editor/theme';
import { TabKeeper } from './tab-keeper';

/** All the state of one window. Features are handed it, and components get it from `useApp`. */
export class App extends Core {
  readonly buffers: Buffers;
  readonly editors: Editors;
  readonly changes: Changes;
  readonly tabKeeper: TabKeeper;
  /** The parser's table of commands. */
  readonly markup: CommandShapes;

  constructor(events: MainEvents, startUp: StartUp) {
    super(events, startUp);
    this.markup = startUp.markup;
    self.MonacoEnvironment = { getWorker: () => new Worker('monaco.worker.js', { type: 'module' }) };
    registerSyntax(this.markup);
    applyTheme(this.isDark.getState());
    this.isDark.subscribe((isDark) => applyTheme(isDark));
    this.buffers = new Buffers(this);
    this.editors = new Editors(this, this.buffers);
    this.changes = new Changes(this, this.buffers, this.editors);
    this.tabKeeper = new TabKeeper(this, this.buffers, this.editors);
  }

  /** The active editor. */
  get editor(): Editor {
    return this.editors.active;
  }
}

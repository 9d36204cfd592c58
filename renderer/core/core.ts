import { createStore, type StoreApi } from 'zustand';
import type { StartUp } from '../../shared/ipc/app';
import type { Workspace } from '../../shared/ipc/project';
import type { Preferences } from '../../shared/preferences';
import type { Layout } from '../../shared/session';
import { Commands } from './commands';
import { Compiler } from './compiler';
import { Dialogs } from './dialogs';
import { invoke, type MainEvents } from './ipc';
import { Picker } from './picker';
import { Problems } from './problems';
import { Toasts } from './toasts';

export interface Cursor {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** Whether a media query matches, kept up to date. */
function mediaStore(query: string): StoreApi<boolean> {
  const media = matchMedia(query);
  const store = createStore(() => media.matches);
  media.addEventListener('change', () => store.setState(media.matches, true));
  return store;
}

/** The state and services of a window that need no editor. */
export class Core {
  /** The open project, as the main process last described it. */
  readonly workspace: StoreApi<Workspace>;
  readonly preferences: StoreApi<Preferences>;
  /** Which panes are showing, and their sizes. It is remembered between runs. */
  readonly layout: StoreApi<Layout>;
  readonly panelTab = createStore<string>(() => 'problems');
  readonly formats: StartUp['formats'];

  readonly isDark = mediaStore('(prefers-color-scheme: dark)');
  readonly isNarrow = mediaStore('(max-width: 940px)');
  /** The file in the active editor. */
  readonly activePath = createStore<string | undefined>(() => undefined);
  /** The cursor of the active editor. */
  readonly cursor = createStore<Cursor | undefined>(() => undefined);

  readonly commands: Commands;
  readonly compiler: Compiler;
  readonly problems = new Problems();
  readonly toasts = new Toasts();
  readonly dialogs = new Dialogs();
  readonly picker = new Picker();

  constructor(
    readonly events: MainEvents,
    { workspace, preferences, layout, formats }: StartUp,
  ) {
    this.workspace = createStore(() => workspace);
    this.preferences = createStore(() => preferences);
    this.layout = createStore(() => layout);
    this.formats = formats;
    this.commands = new Commands(this.workspace, this.activePath);
    this.compiler = new Compiler(events);
    events.on('project:changed', (changed) => this.workspace.setState(changed, true));
    events.on('app:preferences', (changed) => this.preferences.setState(changed, true));
  }

  setPreferences(change: Partial<Preferences>): void {
    this.preferences.setState(change);
    void invoke('app:set-preferences', this.preferences.getState());
  }

  formatTitle(format: string): string {
    return this.formats.find(({ name }) => name === format)?.title ?? format;
  }
}

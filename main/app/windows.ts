import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { app } from 'electron';
import type { Environment } from '../session/session';
import { isFolder, projectFileAmong } from '../workspace/project/find-project';
import { isProjectFile } from '../workspace/project/names';
import type { Recovered } from '../workspace/recovery/read-journals';
import { windowsToRestore } from '../workspace/settings/restore';
import { type StoredWindow, storedWindows } from '../workspace/settings/state';
import { Visits } from '../workspace/settings/visits';
import { AppWindow, type WindowOwner } from './app-window';
import { BUNDLE_FOLDER } from './paths';
import { readSettings, type Settings } from './settings';
import { cascaded } from './window-bounds';

/** The app's windows: opening, restoring and closing them, and quitting. */
export class Windows implements WindowOwner {
  /** The frontmost first. */
  all: readonly AppWindow[] = [];
  readonly settings: Settings;
  readonly environment: Environment;
  /** During a quit, the windows that it has closed so far. They are to be restored. */
  private closedByQuit: StoredWindow[] | undefined;
  /** Whether everything is on disk, and Electron may quit. */
  mayExit = false;
  /** Those that arose while there was no window to show them. */
  private readonly problems: string[] = [];
  private readonly listeners: (() => void)[] = [];

  constructor(dataFolder: string) {
    const settings = readSettings(dataFolder, (problem) => this.report(problem));
    this.settings = settings;
    this.environment = {
      dataFolder,
      scriptFolder: BUNDLE_FOLDER,
      visits: new Visits(settings.state),
      preferences: () => settings.preferences.value,
    };
  }

  get front(): AppWindow | undefined {
    return this.all[0];
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Opens what was named, or else what was open last time, and gives each window back its unsaved work. */
  launch(named: readonly string[], { entries, problems }: Recovered): void {
    const stored = storedWindows(this.settings.state.value);
    const { restored, homeless } = windowsToRestore(stored, entries, named.length > 0);
    for (const { window, work } of restored.reverse())
      this.create(window).session.buffers.adopt({ entries: work, problems: [] });
    if (named.length > 0 || !this.front) this.openInNewWindow(named);
    this.front?.session.buffers.adopt({ entries: homeless, problems });
  }

  /** If a window has those paths open already, it comes forward instead. */
  openInNewWindow(paths: readonly string[]): AppWindow {
    const holder = this.holderOf(paths);
    if (holder) {
      holder.show();
      if (!isDeepStrictEqual(holder.stored.paths, paths)) holder.offer(paths);
      return holder;
    }
    const { window: lastBounds, layout } = this.settings.state.value;
    const bounds = lastBounds && this.front ? cascaded(lastBounds) : lastBounds;
    return this.create({ id: randomUUID(), paths: [...paths], bounds, layout });
  }

  /** For a second launch, or a double click. A project never takes the place of another that is open. */
  openFromOutside(paths: readonly string[]): void {
    const window = this.holderOf(paths) ?? this.front;
    const isProject = paths.some((path) => isProjectFile(path) || isFolder(path));
    if (!window || (isProject && window.stored.paths.length > 0)) return void this.openInNewWindow(paths);
    window.show();
    if (paths.length > 0) window.offer(paths);
  }

  focused(window: AppWindow): void {
    if (window === this.front || !this.all.includes(window)) return;
    this.all = [window, ...this.all.filter((other) => other !== window)];
    this.changed();
  }

  changed(): void {
    const windows = [...(this.closedByQuit ?? []), ...this.all.map(({ stored }) => stored)];
    const { state } = this.settings;
    state.change({ windows, window: this.front?.stored.bounds ?? state.value.window });
    for (const listener of this.listeners) listener();
  }

  async remove(window: AppWindow): Promise<void> {
    // On macOS an app outlives its last window. Elsewhere, closing that is quitting.
    if (this.all.length === 1 && process.platform !== 'darwin') this.closedByQuit ??= [];
    this.closedByQuit?.push(window.stored);
    this.all = this.all.filter((other) => other !== window);
    window.native.destroy();
    this.changed();
    if (this.closedByQuit) await this.quit();
  }

  /** Closes the windows one by one, since any of them may refuse, and ends the app once all is on disk. */
  async quit(): Promise<void> {
    this.closedByQuit ??= [];
    if (this.front) {
      if (this.front.session.buffers.unsavedPaths.length > 0) this.front.show();
      return this.front.askToClose();
    }
    await Promise.all([this.settings.preferences.flush(), this.settings.state.flush()]);
    this.mayExit = true;
    app.quit();
  }

  cancelQuit(): void {
    this.closedByQuit = undefined;
    this.changed();
  }

  private holderOf(paths: readonly string[]): AppWindow | undefined {
    if (paths.length === 0) return undefined;
    let file: string | undefined;
    try {
      file = projectFileAmong(paths);
    } catch {
      // The window that tries to open it will say why the folder cannot be read.
    }
    return this.all.find(
      (window) => window.holdsAll(file ? [file] : paths) || isDeepStrictEqual(window.stored.paths, paths),
    );
  }

  private create(stored: StoredWindow): AppWindow {
    const window = new AppWindow(this, stored);
    this.all = [window, ...this.all];
    for (const problem of this.problems.splice(0)) this.report(problem);
    window.openAtOnce(stored.paths);
    this.changed();
    return window;
  }

  private report(problem: string): void {
    if (this.front) this.front.announceWhenReady('app:problem', problem);
    else this.problems.push(problem);
  }
}

import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme } from 'electron';
import type { Events } from '../../shared/ipc/contract';
import { messageOf } from '../../shared/ipc/replies';
import { EVENT_WIRE } from '../../shared/ipc/wires';
import { SHEET_FORMATS, TOP_ADDRESS } from '../../shared/preview';
import type { Layout } from '../../shared/session';
import { readerOf } from '../compiler/readers/registry';
import type { Client } from '../session/client/client';
import { canBeDocument, openPaths } from '../session/project/opening';
import { type Environment, Session } from '../session/session';
import { isFolder, projectFileAmong } from '../workspace/project/find-project';
import type { Bounds, StoredWindow } from '../workspace/settings/state';
import { offerTextMenu } from './context-menus';
import { Importer } from './import/handlers';
import { NativeDialogs } from './native-dialogs';
import { APP_PAGE, BUNDLE_FOLDER, ICON } from './paths';
import { boundsOf, initialBounds } from './window-bounds';

/** A page that crashes three times within this would probably go on doing so. */
const CRASH_PERIOD_MS = 10_000;
const BOUNDS_PAUSE_MS = 400;

/** What a window needs of the app around it. */
export interface WindowOwner {
  readonly environment: Environment;
  readonly all: readonly AppWindow[];
  /** Told when anything that is stored of a window, or that the menu shows of it, may have changed. */
  changed(): void;
  focused(window: AppWindow): void;
  /** Destroys the window, once its session has ended. */
  remove(window: AppWindow): Promise<void>;
}

/** One window, and the session that it shows. */
export class AppWindow implements Client {
  readonly id: string;
  readonly native: BrowserWindow;
  readonly dialogs: NativeDialogs;
  readonly session: Session;
  readonly importer = new Importer((progress) => this.announce('import:progress', progress));
  layout: Layout;
  hasFileDialog = false;
  private bounds: Bounds | undefined;
  /** Whether the page has started, and has neither crashed nor hung since. */
  private isReady = false;
  private readonly waiting: (() => void)[] = [];
  private crashes: number[] = [];
  private closing: Promise<void> | undefined;

  constructor(
    private readonly owner: WindowOwner,
    { id, bounds, layout }: Omit<StoredWindow, 'paths'>,
  ) {
    this.id = id;
    this.layout = layout;
    this.bounds = bounds;
    this.native = new BrowserWindow({
      ...initialBounds(bounds),
      minWidth: 680,
      minHeight: 440,
      title: 'Plaice',
      icon: process.platform === 'linux' ? ICON : undefined,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#15181c' : '#f6f7f8',
      webPreferences: {
        preload: join(BUNDLE_FOLDER, 'preload.js'),
        sandbox: true,
        contextIsolation: true,
        spellcheck: false,
      },
    });
    void this.native.loadURL(APP_PAGE);
    if (bounds?.maximized) this.native.maximize();
    this.dialogs = new NativeDialogs(this.native, {
      projectFolder: () => this.session.project.workspace.folder,
      recentFolders: () => owner.environment.visits.recent().map(({ folder }) => folder),
      onFileDialog: (isOpen) => {
        this.hasFileDialog = isOpen;
        owner.changed();
      },
    });
    this.session = new Session(this, owner.environment);
    this.session.project.onChange(() => owner.changed());
    offerTextMenu(this.native);
    this.listen();
  }

  get stored(): StoredWindow {
    return { id: this.id, paths: this.session.project.visit.paths, bounds: this.bounds, layout: this.layout };
  }

  /** Opens paths while the page is still loading, so that its first paint has them. */
  openAtOnce(paths: readonly string[]): void {
    try {
      const file = projectFileAmong(paths);
      if (file) openPaths(this.session.project, [file]);
      else if (paths.some((path) => isFolder(path) || readerOf(path)) || !canBeDocument(paths))
        this.offer(paths);
      else openPaths(this.session.project, paths);
    } catch (error) {
      this.announceWhenReady('app:problem', messageOf(error));
    }
  }

  /** Has the page open paths that the user chose outside it. It asks about unsaved work first. */
  offer(paths: readonly string[]): void {
    this.session.access.grant(...paths);
    this.announceWhenReady('app:open', paths);
  }

  show(): void {
    if (this.native.isMinimized()) this.native.restore();
    this.native.show();
    this.owner.focused(this);
  }

  /** Does nothing when there is no page to hear. */
  send(wire: string, ...parts: unknown[]): void {
    if (!this.native.isDestroyed() && !this.native.webContents.isCrashed())
      this.native.webContents.send(wire, ...parts);
  }

  announce<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    this.send(EVENT_WIRE, name, payload);
  }

  /** For news that must not be missed while the page is loading. */
  announceWhenReady<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    if (this.isReady) this.announce(name, payload);
    else this.waiting.push(() => this.announce(name, payload));
  }

  setReady(): void {
    this.isReady = true;
    for (const send of this.waiting.splice(0)) send();
  }

  isOpenElsewhere(path: string): boolean {
    return this.owner.all.some((other) => other !== this && other.session.holds(path));
  }

  showElsewhere(paths: readonly string[]): boolean {
    const holder = this.owner.all.find((other) => other !== this && other.holdsAll(paths));
    holder?.show();
    holder?.offer(paths);
    return holder !== undefined;
  }

  holdsAll(paths: readonly string[]): boolean {
    return paths.length > 0 && paths.every((path) => this.session.holds(path));
  }

  /** The page asks about unsaved work, and then consents or refuses. One that cannot has its text in the journal. */
  askToClose(): void {
    if (this.isReady) this.announce('app:closing', undefined);
    else void this.close();
  }

  close(): Promise<void> {
    this.noteBounds();
    this.importer.cancel();
    return (this.closing ??= this.session.end().then(() => this.owner.remove(this)));
  }

  private listen(): void {
    const { native } = this;
    let timer: NodeJS.Timeout | undefined;
    // Bounds are stored as they change, so that even a crash keeps them.
    const moved = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => this.noteBounds(), BOUNDS_PAUSE_MS);
    };
    native.on('resize', moved).on('move', moved);
    native.on('focus', () => {
      this.owner.focused(this);
      if (this.isReady && !this.closing) this.session.checkDisk();
    });
    native.on('close', (event) => {
      event.preventDefault();
      this.askToClose();
    });
    native.on('unresponsive', () => (this.isReady = false));
    native.on('responsive', () => this.setReady());
    native.webContents.on(
      'render-process-gone',
      (_, { reason }) => reason !== 'clean-exit' && void this.reload(),
    );
    // Until the page has come, starting Chromium's processes keeps the cores busy. Then its scripts use only one.
    native.webContents.once('did-navigate', () => this.compileAhead());
  }

  private noteBounds(): void {
    if (this.native.isDestroyed()) return;
    this.bounds = boundsOf(this.native);
    this.owner.changed();
  }

  /** Compiles, and writes the preview that the page is likely to ask for, while the page is still loading. */
  private compileAhead(): void {
    const { compilers, project } = this.session;
    void compilers.ask('document:check', undefined);
    const format = SHEET_FORMATS.find((each) => each === this.layout.previewFormat);
    if (!this.layout.preview || !format) return;
    const path = project.visit.session.active;
    const caret = path === undefined ? undefined : { path, offset: 0 };
    void compilers.ask('preview:sheet', { format, address: TOP_ADDRESS, caret, known: '' });
  }

  private async reload(): Promise<void> {
    this.isReady = false;
    this.crashes = [...this.crashes.filter((time) => Date.now() - time < CRASH_PERIOD_MS), Date.now()];
    if (this.crashes.length >= 3) {
      const { response } = await dialog.showMessageBox(this.native, {
        type: 'error',
        message: 'The window keeps crashing.',
        detail: 'Your unsaved text is safe, and will be there when Plaice next opens.',
        buttons: ['Close Window', 'Try Again'],
      });
      if (response === 0) return this.close();
    }
    if (!this.closing) this.native.reload();
  }
}

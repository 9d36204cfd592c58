import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ElectronApplication, expect, type Page } from '@playwright/test';
import { showInChromium } from './chromium';
import { MainProcess } from './main-process';

/** Draw the page in the system's Chromium, which is newer than the fallback runtime's. */
export const IN_CHROMIUM = Boolean(process.env.PLAICE_IN_CHROMIUM);

/** A button's label for a message box or a context menu; paths for a file dialog; `null` cancels. */
type DialogAnswer = string | string[] | null;

export interface LaunchOptions {
  /** Written to the scratch folder first. */
  files?: Record<string, string | Uint8Array>;
  /** Names within the scratch folder. By default, every .plaice file given, or else every .but file. */
  open?: string[];
  env?: Record<string, string>;
}

/** How to start Plaice on a profile. */
export function command(profile: string, paths: string[], extraEnv = {}) {
  const { executable, args, env } = JSON.parse(process.env.PLAICE_ELECTRON!);
  return {
    executablePath: executable as string,
    // A key that is pressed while the last one's scroll is still gliding can be lost.
    args: [...args, `--user-data-dir=${profile}`, '--disable-gpu', '--disable-smooth-scrolling', ...paths],
    env: { ...process.env, ...env, ...extraEnv },
  };
}

/** On macOS the editor reaches the ends of a text with the arrow keys, and redoes with Shift. */
const MAC_KEYS: Record<string, string> = {
  'ControlOrMeta+Home': 'Meta+ArrowUp',
  'ControlOrMeta+End': 'Meta+ArrowDown',
  'ControlOrMeta+Shift+Home': 'Meta+Shift+ArrowUp',
  'ControlOrMeta+Shift+End': 'Meta+Shift+ArrowDown',
  'ControlOrMeta+Y': 'Meta+Shift+Z',
};

const whenReady = (page: Page) =>
  page.locator('body[data-ready]').waitFor({ state: 'attached', timeout: 90_000 });

/** One window of Plaice, running in real Electron. The windows of one launch share `main`. */
export class App {
  private constructor(
    readonly main: MainProcess,
    readonly page: Page,
    /** For `BrowserWindow.fromId`. */
    readonly windowId: number,
    readonly folder: string,
    readonly profile: string,
  ) {}

  /** Starts Plaice, and gives its first window. */
  static async launch(folder: string, profile: string, open: string[], env = {}): Promise<App> {
    const paths = open.map((name) => join(folder, name));
    const main = await MainProcess.launch(command(profile, paths, env));
    const own = await main.electron.firstWindow({ timeout: 90_000 });
    await whenReady(own);
    const windowId = await main.windowIdOf(own);
    const page = IN_CHROMIUM ? await showInChromium(main.electron) : own;
    if (page !== own) await main.watchPage(page).then(() => whenReady(page));
    return new App(main, page, windowId, folder, profile);
  }

  get electron(): ElectronApplication {
    return this.main.electron;
  }

  /** Does something that opens another project window, and gives that window. */
  async newWindow(action: () => Promise<unknown>): Promise<App> {
    const [page] = await Promise.all([this.electron.waitForEvent('window'), action()]);
    return this.windowFor(page);
  }

  /** Waits until exactly `count` project windows are open, and gives them, oldest first. */
  async windows(count: number): Promise<App[]> {
    await expect.poll(() => this.electron.windows().length, { message: 'open windows' }).toBe(count);
    const windows = await Promise.all(this.electron.windows().map((page) => this.windowFor(page)));
    return windows.sort((a, b) => a.windowId - b.windowId);
  }

  private async windowFor(page: Page): Promise<App> {
    await whenReady(page);
    return new App(this.main, page, await this.main.windowIdOf(page), this.folder, this.profile);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /** Runs a function in the main process, with the electron module. It cannot use variables from outside. */
  inMain<T>(run: (electron: any, argument: any) => T, argument?: unknown): Promise<Awaited<T>> {
    return this.main.run(run, argument);
  }

  /** Brings this window to the front. A display with no window manager sends no event, so that is sent too. */
  async focus(): Promise<void> {
    await this.inMain(({ BrowserWindow }, id) => {
      const window = BrowserWindow.fromId(id);
      window.focus();
      window.emit('focus');
    }, this.windowId);
  }

  /** Clicks the native menu's item for a command, in this window, once it is enabled. */
  async menu(id: string): Promise<void> {
    if (this.electron.windows().length > 1) await this.focus();
    const click = ({ BrowserWindow, Menu }: any, [id, windowId]: [string, number]) => {
      const item = Menu.getApplicationMenu()?.getMenuItemById(id);
      const window = BrowserWindow.fromId(windowId);
      if (item?.enabled) item.click({}, window, window?.webContents);
      return item?.enabled;
    };
    await expect
      .poll(() => this.inMain(click, [id, this.windowId]), { message: `the menu item ${id}` })
      .toBe(true);
  }

  /** Queues answers for the next native dialogs and context menus. One with no answer is cancelled. */
  async answer(...answers: DialogAnswer[]): Promise<void> {
    await this.inMain((_, answers) => (globalThis as any).native.answers.push(...answers), answers);
  }

  /** The options of each native dialog shown so far. */
  dialogs(): Promise<any[]> {
    return this.inMain(() => (globalThis as any).native.shown);
  }

  /** The links and files handed to other programs so far. */
  opened(): Promise<string[]> {
    return this.inMain(() => (globalThis as any).native.opened);
  }

  /** The lines of the editor that are in view. */
  get editor() {
    return this.page.locator('.editor-host .view-lines').first();
  }

  /** The rows in view of a tree, such as Files or Problems. */
  rows(tree: string) {
    return this.page.getByRole('tree', { name: tree, exact: true }).getByRole('treeitem');
  }

  row(tree: string, text: string | RegExp) {
    return this.rows(tree).filter({ hasText: text }).first();
  }

  get tabs() {
    return this.page.getByRole('tablist', { name: 'Open files' }).getByRole('tab');
  }

  get activeTab() {
    return this.tabs.and(this.page.locator('[aria-selected=true]'));
  }

  get statusBar() {
    return this.page.locator('.status-bar');
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Presses keys in turn. Write `ControlOrMeta` for the key that is Command on macOS. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys)
      await this.page.keyboard.press((process.platform === 'darwin' && MAC_KEYS[key]) || key);
  }

  /** Types at the editor's cursor, after pressing `keys` such as `ControlOrMeta+End`. */
  async type(text: string, ...keys: string[]): Promise<void> {
    await this.page.locator('.editor-host :is(textarea.inputarea, .native-edit-context)').first().focus();
    await this.press(...keys);
    await this.page.keyboard.type(text);
  }

  /** Shows a pane of the side bar: Files, Outline, Index or Search. */
  async showPane(name: string): Promise<void> {
    await this.page
      .getByRole('tab', { name: new RegExp(`^${name}$`, 'i') })
      .first()
      .click();
  }

  async setTheme(theme: 'light' | 'dark'): Promise<void> {
    await this.inMain(({ nativeTheme }, theme) => void (nativeTheme.themeSource = theme), theme);
    if (IN_CHROMIUM) await this.page.emulateMedia({ colorScheme: theme });
    await this.page.waitForFunction((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme);
    // Style sheets change at once, but Monaco hears only as the next frame is about to be drawn.
    // Until then axe would take its old background, which runs on under the panel, for the panel's.
    await this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  async resize(width: number, height: number): Promise<void> {
    if (IN_CHROMIUM) return this.page.setViewportSize({ width, height });
    await this.inMain(
      ({ BrowserWindow }, [id, ...size]) => BrowserWindow.fromId(id).setContentSize(...size),
      [this.windowId, width, height],
    );
  }

  async screenshot(path: string): Promise<void> {
    await this.page.screenshot({ path });
  }

  /** Asks this window to close, as its close button does. The app may ask a question first, and keep it open. */
  async close(): Promise<void> {
    await this.inMain(
      ({ BrowserWindow }, id) => void setTimeout(() => BrowserWindow.fromId(id).close()),
      this.windowId,
    );
  }

  /** Quits as a user would, and waits for the app to end. */
  async quit(): Promise<void> {
    const closed = this.electron.waitForEvent('close');
    await this.inMain(({ app }) => void setTimeout(() => app.quit()));
    await closed;
  }

  /** Ends the app at once, as a power cut would. */
  kill(): Promise<void> {
    return this.main.kill();
  }
}

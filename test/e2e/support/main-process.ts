import type { ChildProcess } from 'node:child_process';
import { _electron, type ConsoleMessage, type ElectronApplication, type Page } from '@playwright/test';
import { exposeRequire } from '../../../scripts/expose-require.mjs';

const STACK_FRAME = /^\s+at .+:\d+:\d+\)?\r?$/m;

/** Runs in the main process. Native dialogs cannot be clicked, so they take their answers from a queue. */
function replaceNativeDialogs({ dialog, shell, Menu }: any) {
  const native: any = ((globalThis as any).native = { answers: [], shown: [], opened: [] });
  const ask = (options: any) => {
    native.shown.push(JSON.parse(JSON.stringify(options)));
    return native.answers.shift() ?? null;
  };
  dialog.showMessageBox = async (...args: any[]) => {
    const { buttons = ['OK'], cancelId = 0 } = args.at(-1);
    const answer = ask(args.at(-1));
    if (answer !== null && !buttons.includes(answer)) throw new Error(`No ${answer} among ${buttons}`);
    return { response: answer === null ? cancelId : buttons.indexOf(answer) };
  };
  dialog.showOpenDialog = async (...args: any[]) => {
    const filePaths = [ask(args.at(-1)) ?? []].flat();
    return { canceled: filePaths.length === 0, filePaths };
  };
  dialog.showSaveDialog = async (...args: any[]) => {
    const [filePath = ''] = [ask(args.at(-1)) ?? []].flat();
    return { canceled: !filePath, filePath };
  };
  // Electron shows an uncaught exception in this box, which would wait for ever.
  dialog.showErrorBox = (title: string, content: string) => console.error(title, content);
  Menu.prototype.popup = function ({ callback }: any) {
    const answer = ask({ items: this.items.map((item: any) => item.label) });
    this.items.find((item: any) => item.label === answer)?.click();
    callback?.();
  };
  shell.openExternal =
    shell.openPath =
    shell.showItemInFolder =
      async (target: string) => {
        native.opened.push(target);
        return '';
      };
}

/** Runs in the main process. An inspector session is first told all that the console has shown so far. */
function errorsLoggedSoFar(): string[] {
  const session = new ((globalThis as any).requireInMain('node:inspector').Session)();
  const errors: string[] = [];
  session.connect();
  session.on('Runtime.consoleAPICalled', ({ params }: any) => {
    if (params.type === 'error') errors.push(params.args.map((a: any) => a.description ?? a.value).join(' '));
  });
  session.post('Runtime.enable');
  session.disconnect();
  return errors;
}

/** One launch of Electron, with a record of everything that went wrong in it. */
export class MainProcess {
  private readonly child: ChildProcess;
  /** A set, since a page's early errors may be both heard and asked for. */
  private readonly logged = new Set<string>();
  private stderr = '';

  private constructor(readonly electron: ElectronApplication) {
    this.child = electron.process();
    this.child.stderr?.on('data', (data) => (this.stderr += data));
    electron.on('console', (message) => this.hear('main process', message));
    electron.on('window', (page) => void this.watchPage(page));
  }

  static async launch(options: Parameters<typeof _electron.launch>[0]): Promise<MainProcess> {
    // Playwright would otherwise force the light theme.
    const main = new MainProcess(await _electron.launch({ ...options, colorScheme: null, timeout: 90_000 }));
    await Promise.all(main.electron.windows().map((page) => main.watchPage(page)));
    await main.electron.evaluate(exposeRequire);
    await main.run(replaceNativeDialogs);
    for (const error of await main.run(errorsLoggedSoFar)) main.logged.add(`main process: ${error}`);
    return main;
  }

  /** Each console error and uncaught exception of any window, and any stack trace from the main process. */
  get errors(): string[] {
    return [...this.logged, ...(STACK_FRAME.test(this.stderr) ? [`standard error: ${this.stderr}`] : [])];
  }

  /** Returns the errors logged so far, and forgets them. A test that provokes some must check exactly what it gets. */
  takeErrors(): string[] {
    const errors = [...this.logged];
    this.logged.clear();
    return errors;
  }

  /** Runs a function in the main process, with the electron module. It cannot use variables from outside. */
  run<T>(run: (electron: any, argument: any) => T, argument?: unknown): Promise<Awaited<T>> {
    const call = `(${run})(requireInMain('electron'), ${JSON.stringify(argument)})`;
    return this.electron.evaluate(call) as Promise<Awaited<T>>;
  }

  /** Records a page's errors, from its very start. */
  async watchPage(page: Page): Promise<void> {
    const onConsole = (message: ConsoleMessage) => this.hear('window', message);
    const onException = (error: Error) => this.logged.add(`window: ${error.stack || error.message}`);
    page.on('console', onConsole).on('pageerror', onException);
    page.on('crash', () => this.logged.add('window: it crashed'));
    // A window that has closed already has nothing more to tell.
    (await page.consoleMessages().catch(() => [])).forEach(onConsole);
    (await page.pageErrors().catch(() => [])).forEach(onException);
  }

  async windowIdOf(page: Page): Promise<number> {
    const session = await this.electron.context().newCDPSession(page);
    const { targetInfo } = await session.send('Target.getTargetInfo');
    await session.detach();
    return this.run(
      ({ BrowserWindow, webContents }, target) =>
        BrowserWindow.fromWebContents(webContents.fromDevToolsTargetId(target)).id,
      targetInfo.targetId,
    );
  }

  async kill(): Promise<void> {
    const { child } = this;
    if (child.exitCode !== null || child.signalCode !== null) return;
    const exited = new Promise((resolve) => child.once('exit', resolve));
    // Playwright gave the app a process group of its own, and its helpers must not outlive it.
    process.kill(process.platform === 'win32' ? child.pid! : -child.pid!, 'SIGKILL');
    await exited;
  }

  private hear(source: string, message: ConsoleMessage): void {
    if (message.type() === 'error') this.logged.add(`${source}: ${message.text()}`);
  }
}

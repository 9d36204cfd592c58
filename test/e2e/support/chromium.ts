// Runs the renderer in the system's Chromium, with its bridge relayed to the real main process.
import { chromium, type ElectronApplication, type Page, type Route } from '@playwright/test';
import * as wires from '../../../shared/ipc/wires';

/** Nothing listens there: Playwright answers every request. */
const ORIGIN = 'http://localhost';

export const CHROMIUM = process.env.PLAICE_CHROMIUM ?? '/usr/bin/chromium';

/** Runs in the main process. It cuts off Electron's own page, and lets another speak in its name. */
function takeOver(_: unknown, { REQUEST_WIRE }: typeof wires) {
  const { BrowserWindow, ipcMain, net } = (globalThis as any).requireInMain('electron');
  const { webContents } = BrowserWindow.getAllWindows()[0];
  const [gateway] = ipcMain.listeners(REQUEST_WIRE);
  ipcMain.removeAllListeners(REQUEST_WIRE);
  const outbox: unknown[][] = [];
  let wake = () => {};
  webContents.send = (...message: unknown[]) => {
    outbox.push(message);
    wake();
  };
  return {
    request: (message: unknown[]) =>
      gateway({ sender: webContents, senderFrame: webContents.mainFrame }, ...message),
    async collect() {
      if (outbox.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      return outbox.splice(0);
    },
    async fetch(path: string) {
      const response = await net.fetch(`plaice://app${path}`);
      const body = Buffer.from(await response.arrayBuffer()).toString('base64');
      return { status: response.status, headers: Object.fromEntries(response.headers), body };
    },
  };
}

/** Runs in the page, in place of the preload. */
function makeBridge({ REPLY_WIRE }: typeof wires) {
  const waiting = new Map<number, (reply: unknown) => void>();
  const listeners: any[] = [];
  let lastId = 0;
  Object.assign(window, {
    plaice: {
      platform: 'linux',
      request: (name: string, request: unknown) =>
        new Promise((resolve) => {
          waiting.set(++lastId, resolve);
          (window as any).toMain([lastId, name, request]);
        }),
      listen: (listener: unknown) => listeners.push(listener),
      // A browser tells no page the path of a file.
      acceptDrop: async () => [],
    },
    async fromMain(messages: any[][]) {
      for (const [wire, key, payload] of messages) {
        if (wire === REPLY_WIRE) waiting.get(key)?.(payload);
        else for (const listener of listeners) listener(key, payload);
        // Electron delivers each in a task of its own.
        await new Promise((resolve) => (window as any).scheduler.postTask(resolve));
      }
    },
  });
}

/** The app's page, with its real headers. Chromium closes when Electron does. */
export async function showInChromium(electron: ElectronApplication): Promise<Page> {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  electron.once('close', () => void browser.close());
  const page = await browser.newPage({
    viewport: { width: 1440, height: 875 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const main = await electron.evaluateHandle(takeOver, { ...wires });
  const ended = () => {};

  await page.route(`${ORIGIN}/**`, (route) => serve(route).catch(ended));
  async function serve(route: Route) {
    const { pathname } = new URL(route.request().url());
    const { body, ...rest } = await main.evaluate((main, path) => main.fetch(path), pathname);
    await route.fulfill({ ...rest, body: Buffer.from(body, 'base64') });
  }
  let sent: Promise<unknown> = Promise.resolve();
  await page.exposeFunction('toMain', (message: unknown[]) => {
    sent = sent.then(() => main.evaluate((main, message) => main.request(message), message)).catch(ended);
  });
  await page.addInitScript(makeBridge, { ...wires });
  await page.goto(`${ORIGIN}/index.html`, { waitUntil: 'commit' });
  void (async () => {
    for (;;) {
      const messages = await main.evaluate((main) => main.collect());
      await page.evaluate((messages) => (window as any).fromMain(messages), messages);
    }
  })().catch(ended);
  return page;
}

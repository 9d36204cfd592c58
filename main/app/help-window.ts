import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BrowserWindow } from 'electron';
import { offerTextMenu } from './context-menus';
import { ICON, MANUAL_FOLDER, MANUAL_PAGE } from './paths';
import { openLink } from './security';

/** The clipboard, zoom and Quit. */
const HARMLESS_KEYS = ['x', 'c', 'v', '=', '-', '0', 'q'];

function openManual(): BrowserWindow {
  if (!existsSync(join(MANUAL_FOLDER, 'index.html')))
    throw new Error('The manual has not been built. Run npm run build.');
  const window = new BrowserWindow({
    width: 1100,
    height: 800,
    icon: ICON,
    autoHideMenuBar: true,
    webPreferences: { sandbox: true, contextIsolation: true, spellcheck: false },
  });
  const { webContents } = window;
  webContents.on('will-frame-navigate', ({ url }) => void openLink(url).catch(() => {}));
  // The menu's commands would act, unseen, on the text in the other window.
  webContents.on('before-input-event', (event, { control, meta, shift, alt, key }) => {
    const isCommand = (process.platform === 'darwin' ? meta : control) && !shift && !alt;
    webContents.setIgnoreMenuShortcuts(!(isCommand && HARMLESS_KEYS.includes(key)));
    if (!isCommand || key !== 'w') return;
    event.preventDefault();
    window.close();
  });
  offerTextMenu(window);
  void window.loadURL(MANUAL_PAGE);
  return window;
}

/** Shows the manual in a window that has no preload, and so no way to reach the app. */
export class HelpWindow {
  private window: BrowserWindow | undefined;

  show(): void {
    if (this.window && !this.window.isDestroyed()) this.window.show();
    else this.window = openManual();
  }
}

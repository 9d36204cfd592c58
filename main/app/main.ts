import { resolve } from 'node:path';
import { app, ipcMain, Menu, nativeTheme } from 'electron';
import * as v from 'valibot';
import { SESSION_HANDLERS } from '../session/requests/all';
import { recoveryFolderIn } from '../session/session';
import { readJournals } from '../workspace/recovery/read-journals';
import { appHandlers } from './app-handlers';
import { openGateway } from './gateway';
import { HelpWindow } from './help-window';
import { AppMenu } from './menu';
import { ICON } from './paths';
import { declareScheme, servePages } from './protocol';
import { lockDown } from './security';
import { SitePreviews } from './site-previews';
import { appSpellChecker, spellingHandlers } from './spelling/handlers';
import { Windows } from './windows';

const Handover = v.object({ paths: v.array(v.string()) });

/** The files and folders on this process's command line. */
function namedPaths(): string[] {
  const names = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // When Electron is run on a folder, the first name is the app's own.
  return names.slice(process.defaultApp ? 1 : 0).map((name) => resolve(name));
}

function answerRequests(windows: Windows, sites: SitePreviews): void {
  const help = new HelpWindow();
  const spelling = spellingHandlers(appSpellChecker(), () => windows.settings.preferences.value);
  openGateway(ipcMain, (contents) => {
    const window = windows.all.find(({ native }) => native.webContents === contents);
    return (
      window && {
        session: window.session,
        handlers: {
          ...SESSION_HANDLERS,
          ...spelling,
          ...window.importer.handlers,
          ...sites.handlersFor(window),
          ...appHandlers(window, windows, help),
        },
        send: (wire, ...parts) => window.send(wire, ...parts),
      }
    );
  });
}

async function start(named: string[]): Promise<void> {
  declareScheme();
  // Or Electron would spend time on a default one.
  Menu.setApplicationMenu(null);
  const dataFolder = app.getPath('userData');
  const windows = new Windows(dataFolder);

  // What arrives before the first window counts as named. That is how macOS names the file that started the app.
  let open = (paths: readonly string[]): void => void named.push(...paths);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('second-instance', (_event, _arguments, _folder, handover) =>
    open(v.is(Handover, handover) ? handover.paths : []),
  );

  const [recovered] = await Promise.all([readJournals(recoveryFolderIn(dataFolder)), app.whenReady()]);
  nativeTheme.themeSource = windows.settings.preferences.value.theme;
  lockDown();
  const sites = new SitePreviews();
  servePages((url) => sites.respond(url));
  answerRequests(windows, sites);
  windows.launch(named, recovered);
  open = (paths) => windows.openFromOutside(paths);
  new AppMenu(windows).install();

  app.on('activate', () => windows.front ?? windows.openInNewWindow([]));
  // Without a listener, Electron would quit at once, on macOS too.
  app.on('window-all-closed', () => undefined);
  app.on('before-quit', (event) => {
    if (windows.mayExit) return;
    event.preventDefault();
    void windows.quit();
  });
  app.setAboutPanelOptions({
    applicationName: 'Plaice',
    applicationVersion: app.getVersion(),
    copyright: 'An independent editor and compiler for Halibut markup.',
    iconPath: ICON,
  });
}

const paths = namedPaths();
if (app.requestSingleInstanceLock({ paths })) void start(paths);
else app.quit();

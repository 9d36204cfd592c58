import { app, Menu } from 'electron';
import * as v from 'valibot';
import { APP_HANDLERS } from './app-handlers';
import { BUFFER_HANDLERS } from './buffers/handlers';
import { warmUp } from './compiler/warm-up';
import { createWindow } from './create-window';
import { EXPORT_HANDLERS } from './export/handlers';
import { openGateway } from './gateway';
import { EDITOR_HANDLERS } from './language/editor-handlers';
import { namedPaths, openAtStart, openFromOutside } from './launch';
import { installMenu } from './menu';
import { ICON } from './paths';
import { PROJECT_HANDLERS } from './project/handlers';
import { watchProjectFolder } from './project/watch';
import { declareScheme, servePages } from './protocol';
import { lockDown } from './security';
import { applyTheme } from './settings';
import { mainWindow } from './window';

const Handover = v.object({ paths: v.array(v.string()) });

function start(paths: readonly string[]): void {
  declareScheme();
  // Or Electron would spend time on a default one.
  Menu.setApplicationMenu(null);
  watchProjectFolder();
  openAtStart(paths);

  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFromOutside([path]);
  });
  const started = app.whenReady().then(() => {
    applyTheme();
    lockDown();
    servePages();
    openGateway({
      ...APP_HANDLERS,
      ...PROJECT_HANDLERS,
      ...EXPORT_HANDLERS,
      ...BUFFER_HANDLERS,
      ...EDITOR_HANDLERS,
    });
    createWindow();
    // Until the page has come, starting Chromium's processes keeps the cores busy. Then its scripts use only one.
    mainWindow().webContents.once('did-navigate', warmUp);
    // By now the page's process is starting.
    installMenu();
    app.setAboutPanelOptions({
      applicationName: 'Plaice',
      applicationVersion: app.getVersion(),
      copyright: 'An independent editor and compiler for Halibut markup.',
      iconPath: ICON,
    });
  });
  app.on('second-instance', (_event, _arguments, _folder, handover) => {
    if (v.is(Handover, handover)) openFromOutside(handover.paths);
    void started.then(() => (mainWindow().isMinimized() ? mainWindow().restore() : mainWindow().show()));
  });
}

const paths = namedPaths();
if (app.requestSingleInstanceLock({ paths })) start(paths);
else app.quit();

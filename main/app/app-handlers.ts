import { existsSync } from 'node:fs';
import { nativeTheme, shell } from 'electron';
import { canOpenExport } from '../../shared/ipc/export';
import { FORMAT_DESCRIPTORS } from '../compiler/formats/registry';
import { commandShapes } from '../language/command-shapes';
import type { Handlers } from '../session/requests/handler';
import type { Session } from '../session/session';
import { realLocation } from '../workspace/build/paths';
import type { AppWindow } from './app-window';
import { showContextMenu } from './context-menus';
import type { HelpWindow } from './help-window';
import { openLink } from './security';
import type { Windows } from './windows';

async function chooseDictionary({ client, access }: Session): Promise<string | undefined> {
  const filters = [{ name: 'Hunspell dictionary', extensions: ['dic'] }];
  const path = await client.dialogs.chooseFile({ title: 'Choose a Dictionary', filters });
  if (!path) return undefined;
  const affixes = path.replace(/(\.dic)?$/i, '.aff');
  if (!existsSync(affixes))
    throw new Error(`A Hunspell dictionary is a pair of files, and ${affixes} is missing.`);
  access.grant(path);
  return path;
}

async function openExport(path: string): Promise<void> {
  if (!canOpenExport(path)) throw new Error(`Plaice does not open files such as ${path}.`);
  if (!existsSync(path)) throw new Error(`${path} is no longer there. Export it again.`);
  const failure = await shell.openPath(path);
  if (failure) throw new Error(`${path} could not be opened: ${failure}`);
}

/** The requests of one window that need Electron. */
export function appHandlers(
  window: AppWindow,
  windows: Windows,
  help: HelpWindow,
): Handlers<'app' | 'editor'> {
  const { preferences, state } = windows.settings;
  return {
    'app:start': (_, { project }) => ({
      preferences: preferences.value,
      layout: window.layout,
      workspace: project.workspace,
      session: project.visit.session,
      formats: FORMAT_DESCRIPTORS.map(({ name, title, output }) => ({ name, title, output })),
      markup: commandShapes(),
    }),
    'app:ready': () => window.setReady(),
    'app:close': () => window.close(),
    'app:stay-open': () => windows.cancelQuit(),
    'app:new-window': (paths, { access }) => {
      access.require(...paths);
      windows.openInNewWindow(paths);
    },
    'app:set-preferences': (next, { access }) => {
      const { dictionary, theme } = preferences.value;
      if (next.dictionary && next.dictionary !== dictionary) access.require(next.dictionary);
      preferences.change(next);
      if (next.theme !== theme) nativeTheme.themeSource = next.theme;
      for (const other of windows.all) if (other !== window) other.announceWhenReady('app:preferences', next);
    },
    'app:choose-dictionary': (_, session) => chooseDictionary(session),
    'app:remember-layout': (layout) => {
      window.layout = layout;
      state.change({ layout });
      windows.changed();
    },
    // A remembered tab is opened without asking next time.
    'app:remember-session': ({ tabs, active }, { project, access }) =>
      project.remember({ session: { tabs: tabs.filter(({ path }) => access.has(path)), active } }),
    'app:open-link': openLink,
    'app:reveal': (path, { access }) => {
      access.require(path);
      shell.showItemInFolder(path);
    },
    'app:open-export': (path, { access }) => {
      access.require(path);
      return openExport(realLocation(path));
    },
    'app:help': () => help.show(),
    'app:context-menu': (items) => showContextMenu(window.native, items),
    'editor:clipboard': (action) => window.native.webContents[action](),
  };
}

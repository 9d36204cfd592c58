import type { MenuItemConstructorOptions as Item } from 'electron';
import { type Command, type MenuName, shortcutOf } from '../../shared/commands/command';
import { COMMAND_IDS, type CommandId, COMMANDS } from '../../shared/commands/table';
import { FORMAT_DESCRIPTORS } from '../compiler/formats/registry';

export type Needs = Command['needs'];

export interface MenuContext {
  readonly platform: string;
  readonly recent: Item[];
  readonly isEnabled: (id: string, needs: Needs) => boolean;
  readonly run: (id: CommandId) => void;
  readonly exportAs: (format: string) => void;
}

/** The letter after `&` opens the menu with Alt, on Windows and Linux. */
const TITLES: Readonly<Record<MenuName, string>> = {
  file: '&File',
  edit: '&Edit',
  search: '&Search',
  format: 'F&ormat',
  go: '&Go',
  view: '&View',
  export: 'E&xport',
  help: '&Help',
};

const SEPARATOR: Item = { type: 'separator' };
const LAST = 99;
const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
const joined = (groups: readonly Item[][]): Item[] =>
  groups.flatMap((items) => [SEPARATOR, ...items]).slice(1);

/** On macOS, a file dialog's fields get Cmd+A, Cmd+Z and the like only from menu items that have those roles. */
export const FILE_DIALOG_MENU: Item[] = roles('appMenu', 'editMenu');

/** The menu bar: the command table, and the items that each platform expects besides. */
export function menuTemplate({ platform, recent, isEnabled, run, exportAs }: MenuContext): Item[] {
  const isMac = platform === 'darwin';
  const item = (id: CommandId): Item => ({
    id,
    label: COMMANDS[id].label,
    accelerator: shortcutOf(COMMANDS[id], platform),
    enabled: isEnabled(id, COMMANDS[id].needs),
    click: () => run(id),
  });
  const formats = FORMAT_DESCRIPTORS.map(({ name, title }): Item => ({
    id: `export.${name}`,
    label: `Export as ${title}…`,
    enabled: isEnabled(`export.${name}`, 'document'),
    click: () => exportAs(name),
  }));
  const elsewhere = (items: Item[]): Item[] => (isMac ? [] : items);
  const preferences = item('app.preferences');

  const extras: Partial<Record<MenuName, Record<number, Item[]>>> = {
    file: { 2: [{ id: 'recent', label: 'Open Recent', submenu: recent }], [LAST]: elsewhere(roles('quit')) },
    edit: { [-1]: roles('cut', 'copy', 'paste'), [LAST]: elsewhere([preferences]) },
    view: {
      6: [
        { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
        ...roles('zoomOut', 'resetZoom', 'togglefullscreen'),
      ],
    },
    export: { 2: formats },
    help: { [LAST]: elsewhere(roles('about')) },
  };

  function menu(name: MenuName): Item {
    const ids = COMMAND_IDS.filter((id) => COMMANDS[id].menu === name);
    const groupOf = (id: CommandId): number => COMMANDS[id].group ?? 0;
    const numbers = new Set([...ids.map(groupOf), ...Object.keys(extras[name] ?? {}).map(Number)]);
    const groups = [...numbers]
      .sort((a, b) => a - b)
      .map((group) => [
        ...ids.filter((id) => groupOf(id) === group).map(item),
        ...(extras[name]?.[group] ?? []),
      ]);
    return {
      label: isMac ? TITLES[name].replace('&', '') : TITLES[name],
      role: name === 'help' ? 'help' : undefined,
      submenu: joined(groups.filter((items) => items.length > 0)),
    };
  }

  const menus = (Object.keys(TITLES) as MenuName[]).map(menu);
  if (!isMac) return menus;
  const own = joined([
    roles('about'),
    [{ ...preferences, label: 'Settings…' }],
    roles('services'),
    roles('hide', 'hideOthers', 'unhide'),
    roles('quit'),
  ]);
  return [
    { label: 'Plaice', submenu: own },
    ...menus.slice(0, -1),
    { role: 'windowMenu' },
    ...menus.slice(-1),
  ];
}

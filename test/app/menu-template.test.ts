import { describe, expect, test } from 'vitest';
import { menuTemplate } from '../../main/app/menu-template';
import { FORMATS } from '../../main/compiler/formats/registry';
import { shortcutOf } from '../../shared/commands/command';
import { COMMAND_IDS, COMMANDS } from '../../shared/commands/table';

const menusOn = (platform: string): any[] =>
  menuTemplate({ platform, recent: [], isEnabled: () => true, run: () => {}, exportAs: () => {} });
const home = (platform: string, item: string) =>
  menusOn(platform).find(({ submenu = [] }) => submenu.some(({ id, role }: any) => (id ?? role) === item))
    ?.label;

describe.each(['linux', 'win32', 'darwin'])('on %s', (platform) => {
  test('every command that names a menu is in it once', () => {
    const ids = menusOn(platform).flatMap(({ submenu = [] }) => submenu.map(({ id }: any) => id));
    const wanted = COMMAND_IDS.filter((id) => COMMANDS[id].menu);
    expect(ids.filter((id) => wanted.includes(id)).sort()).toEqual(wanted.sort());
  });

  test('no two commands share a shortcut', () => {
    const keys = (id: any) =>
      shortcutOf(COMMANDS[id], platform)
        ?.replace('CmdOrCtrl', platform === 'darwin' ? 'Cmd' : 'Ctrl')
        .split('+')
        .sort()
        .join();
    expect(
      COMMAND_IDS.filter(
        (id, at) => keys(id) && COMMAND_IDS.findIndex((other) => keys(other) === keys(id)) !== at,
      ),
    ).toEqual([]);
  });
});

test('Quit, About and Preferences are where each platform keeps them', () => {
  const items = ['quit', 'about', 'app.preferences'];
  expect(items.map((item) => home('darwin', item))).toEqual(['Plaice', 'Plaice', 'Plaice']);
  expect(items.map((item) => home('win32', item))).toEqual(['&File', '&Help', '&Edit']);
});

test('every format is in the Export menu', () => {
  expect(FORMATS.map((format) => home('linux', `export.${format}`))).toEqual(FORMATS.map(() => 'E&xport'));
});

import { shortcutOf } from '../../shared/commands/command';
import { COMMAND_IDS, type CommandId, COMMANDS } from '../../shared/commands/table';
import type { Commands } from './commands';

const MODIFIERS = ['Ctrl', 'Alt', 'Shift', 'Cmd'];
const MAC_SYMBOLS: Readonly<Record<string, string>> = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Cmd: '⌘' };
const KEY_NAMES: Readonly<Record<string, string>> = {
  Comma: ',',
  Period: '.',
  Slash: '/',
  Backslash: '\\',
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Semicolon: ';',
  Quote: "'",
};

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey'>;

/** A command's modifiers, in one fixed order, and then its key. */
function keysOf(id: CommandId, platform: string): string[] {
  const keys =
    shortcutOf(COMMANDS[id], platform)
      ?.replace('CmdOrCtrl', platform === 'darwin' ? 'Cmd' : 'Ctrl')
      .split('+') ?? [];
  return [...MODIFIERS.filter((key) => keys.includes(key)), ...keys.slice(-1)];
}

/** As the platform writes it. Empty if the command has none. */
export function shortcutLabel(id: CommandId): string {
  const { platform } = window.plaice;
  const keys = keysOf(id, platform);
  return platform === 'darwin' ? keys.map((key) => MAC_SYMBOLS[key] ?? key).join('') : keys.join('+');
}

/** Keys go by what the layout has them type, unless a modifier changes that. Then they go by their place. */
function keyOf({ key, code, shiftKey, altKey }: KeyPress): string {
  const isMovable = code.startsWith('Key') || (!code.startsWith('Digit') && !shiftKey && !altKey);
  if (/^[a-z]$/i.test(key) || (isMovable && /^[!-~]$/.test(key))) return key.toUpperCase();
  return KEY_NAMES[code] ?? code.replace(/^(Key|Digit|Arrow)/, '');
}

/** Whether Shift was needed to type a mark that a US keyboard has without it, as for the German slash. */
function isShiftedMark({ key, code, shiftKey }: KeyPress): boolean {
  return (
    shiftKey && !code.startsWith('Key') && KEY_NAMES[code] !== key && Object.values(KEY_NAMES).includes(key)
  );
}

/** Makes the function that finds the command for a key press. */
export function shortcutFinder(platform: string): (press: KeyPress) => CommandId | undefined {
  const ids = new Map(
    COMMAND_IDS.filter((id) => !COMMANDS[id].ownKey && shortcutOf(COMMANDS[id], platform)).map((id) => [
      keysOf(id, platform).join('+'),
      id,
    ]),
  );
  function find(
    { ctrlKey, altKey, metaKey }: KeyPress,
    shiftKey: boolean,
    key: string,
  ): CommandId | undefined {
    const held = [ctrlKey, altKey, shiftKey, metaKey];
    return ids.get([...MODIFIERS.filter((_, index) => held[index]), key].join('+'));
  }
  return (press) =>
    (isShiftedMark(press) ? find(press, false, press.key) : undefined) ??
    find(press, press.shiftKey, keyOf(press));
}

/** Takes the table's shortcuts before Monaco can give them meanings of its own. */
export function watchShortcuts(commands: Commands): void {
  const commandFor = shortcutFinder(window.plaice.platform);
  const onKeyDown = (event: KeyboardEvent): void => {
    const id = commandFor(event);
    if (!id || event.isComposing || event.getModifierState('AltGraph')) return;
    event.preventDefault();
    event.stopPropagation();
    commands.runUnlessBlocked(id);
  };
  window.addEventListener('keydown', onKeyDown, { capture: true });
}

import type { CommandTable } from './command';

export const HISTORY_COMMANDS = {
  'view.changes': { label: 'Show Changes', shortcut: 'CmdOrCtrl+Shift+D', menu: 'view', group: 3 },
  'view.history': { label: 'Show History', shortcut: 'CmdOrCtrl+Shift+J', menu: 'view', group: 3 },
  'go.nextChange': { label: 'Next Change', shortcut: 'Alt+F5', menu: 'go', group: 8, needs: 'editor' },
  'go.previousChange': {
    label: 'Previous Change',
    shortcut: 'Alt+Shift+F5',
    menu: 'go',
    group: 8,
    needs: 'editor',
  },
} as const satisfies CommandTable;

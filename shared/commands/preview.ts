import type { Command, CommandTable } from './command';

const show = (name: string, key: number): Command => ({
  label: `Preview ${name}`,
  shortcut: `Alt+${key}`,
  macShortcut: `Ctrl+${key}`,
  menu: 'view',
  group: 4,
  needs: 'document',
});

export const PREVIEW_COMMANDS = {
  'preview.html': show('HTML', 1),
  'preview.text': show('Text', 2),
  'preview.man': show('Man Page', 3),
  'preview.info': show('Info', 4),
  'preview.pdf': show('PDF', 5),
  'preview.help': show('Help', 6),
  'preview.site': show('Web Site', 7),
  'preview.open-in-browser': { label: 'Open Web Site in Browser', menu: 'view', group: 4, needs: 'document' },
  'preview.sync': { label: 'Toggle Preview Sync', menu: 'view', group: 4, needs: 'document' },
  'preview.focus': {
    label: 'Go to Preview',
    shortcut: 'Alt+0',
    macShortcut: 'Ctrl+0',
    menu: 'view',
    group: 4,
    needs: 'document',
  },
} as const satisfies CommandTable;

import type { CommandTable } from './command';

export const APP_COMMANDS = {
  'project.new': { label: 'New Project…', shortcut: 'CmdOrCtrl+Shift+N', menu: 'file', group: 1 },
  'file.newWindow': { label: 'New Window', menu: 'file', group: 1 },
  'file.open': { label: 'Open…', shortcut: 'CmdOrCtrl+O', menu: 'file', group: 2 },
  'project.open-folder': { label: 'Open Folder…', shortcut: 'CmdOrCtrl+Shift+O', menu: 'file', group: 2 },
  'file.openInNewWindow': { label: 'Open in New Window…', menu: 'file', group: 2 },
  'project.add-files': { label: 'Add Files to Document…', menu: 'file', group: 5, needs: 'project' },
  'project.create-file': { label: 'New File in Document…', menu: 'file', group: 5, needs: 'project' },
  'project.duplicate-document': { label: 'Duplicate Document…', menu: 'file', group: 5, needs: 'project' },
  'project.switch-edition': { label: 'Switch Edition…', menu: 'file', group: 5, needs: 'project' },
  'project.translate': { label: 'Translate…', menu: 'file', group: 5, needs: 'project' },
  'project.settings': {
    label: 'Project Settings…',
    shortcut: 'CmdOrCtrl+Shift+,',
    menu: 'file',
    group: 5,
    needs: 'project',
  },
  'project.save-as': { label: 'Save Project As…', menu: 'file', group: 5, needs: 'project' },
  'file.close': { label: 'Close', shortcut: 'CmdOrCtrl+W', menu: 'file', group: 6, needs: 'editor' },
  'project.close': { label: 'Close Project', menu: 'file', group: 6, needs: 'project' },
  /** Each platform has its own place for this one. */
  'app.preferences': { label: 'Preferences…', shortcut: 'CmdOrCtrl+,' },

  'export.all': {
    label: 'Export All',
    shortcut: 'CmdOrCtrl+Shift+E',
    menu: 'export',
    group: 1,
    needs: 'project',
  },

  'edit.undo': { label: 'Undo', shortcut: 'CmdOrCtrl+Z', ownKey: true, menu: 'edit', group: -2 },
  'edit.redo': {
    label: 'Redo',
    shortcut: 'Ctrl+Y',
    macShortcut: 'Shift+Cmd+Z',
    ownKey: true,
    menu: 'edit',
    group: -2,
  },
  'edit.select-all': { label: 'Select All', shortcut: 'CmdOrCtrl+A', ownKey: true, menu: 'edit', group: 0 },

  'view.files': { label: 'Show Files', shortcut: 'CmdOrCtrl+1', menu: 'view', group: 2 },
  'view.outline': { label: 'Show Outline', shortcut: 'CmdOrCtrl+2', menu: 'view', group: 2 },
  'view.index': { label: 'Show Index', shortcut: 'CmdOrCtrl+3', menu: 'view', group: 2 },
  'view.editor': {
    label: 'Return to Editor',
    shortcut: 'CmdOrCtrl+4',
    menu: 'view',
    group: 2,
    needs: 'editor',
  },
  'view.next-area': { label: 'Next Area', shortcut: 'F6', menu: 'view', group: 2 },
  'view.previous-area': { label: 'Previous Area', shortcut: 'Shift+F6' },
  'view.sidebar': { label: 'Toggle Side Bar', shortcut: 'CmdOrCtrl+\\', menu: 'view', group: 3 },
  'view.preview': { label: 'Toggle Preview', shortcut: 'CmdOrCtrl+Shift+V', menu: 'view', group: 3 },
  'view.problems': { label: 'Toggle Problems', shortcut: 'CmdOrCtrl+Shift+M', menu: 'view', group: 3 },
  'view.wrap': {
    label: 'Toggle Word Wrap',
    shortcut: 'Alt+Z',
    macShortcut: 'Cmd+Alt+Z',
    menu: 'view',
    group: 3,
  },
  'view.next-tab': { label: 'Next Tab', shortcut: 'Ctrl+Tab', menu: 'view', group: 5, needs: 'editor' },
  'view.previous-tab': {
    label: 'Previous Tab',
    shortcut: 'Ctrl+Shift+Tab',
    menu: 'view',
    group: 5,
    needs: 'editor',
  },

  'help.manual': { label: 'Plaice Manual', shortcut: 'F1', menu: 'help', group: 1 },
  'help.sample': { label: 'Open the Sample Manual', menu: 'help', group: 1 },
} as const satisfies CommandTable;

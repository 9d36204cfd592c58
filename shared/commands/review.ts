import type { CommandTable } from './command';

export const REVIEW_COMMANDS = {
  'review.import': { label: 'Import Review…', menu: 'export', group: 9, needs: 'document' },
  'view.review': { label: 'Toggle Review', shortcut: 'CmdOrCtrl+Shift+Y', menu: 'view', group: 3 },
} as const satisfies CommandTable;

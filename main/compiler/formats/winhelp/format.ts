import type { FormatDescriptor } from '../descriptor';

export const WINHELP: FormatDescriptor<'winhelp'> = {
  name: 'winhelp',
  title: 'WinHelp',
  output: { kind: 'file', extension: 'hlp' },
  nameKey: 'winhelp-filename',
  origin: 'halibut',
  load: async () => (await import('./write-winhelp')).writeWinHelp,
};

import type { FormatDescriptor } from '../descriptor';
import { canShow } from './model/windows-1252';

export const WINHELP: FormatDescriptor<'winhelp'> = {
  name: 'winhelp',
  title: 'WinHelp',
  output: { kind: 'file', extension: 'hlp' },
  nameKey: 'winhelp-filename',
  origin: 'halibut',
  quick: true,
  characterLimit: () => ({ canShow }),
  load: async () => (await import('./write-winhelp')).writeWinHelp,
};

import type { FormatDescriptor } from '../descriptor';

export const PS: FormatDescriptor<'ps'> = {
  name: 'ps',
  title: 'PostScript',
  output: { kind: 'file', extension: 'ps' },
  nameKey: 'ps-filename',
  paged: true,
  origin: 'halibut',
  load: async () => (await import('./write-postscript')).writePostScript,
};

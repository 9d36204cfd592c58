import type { FormatDescriptor } from '../descriptor';

export const CHM: FormatDescriptor<'chm'> = {
  name: 'chm',
  title: 'HTML Help (CHM)',
  output: { kind: 'file', extension: 'chm' },
  nameKey: 'chm-filename',
  origin: 'halibut',
  load: async () => (await import('./write-chm')).writeChm,
};

import type { FormatDescriptor } from '../descriptor';

export const MAN: FormatDescriptor<'man'> = {
  name: 'man',
  title: 'Man Page',
  output: { kind: 'file', extension: '1' },
  nameKey: 'man-filename',
  origin: 'halibut',
  load: async () => (await import('./write-man')).writeMan,
};

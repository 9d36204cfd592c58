import type { FormatDescriptor } from '../descriptor';

export const INFO: FormatDescriptor<'info'> = {
  name: 'info',
  title: 'GNU Info',
  output: { kind: 'file', extension: 'info' },
  nameKey: 'info-filename',
  origin: 'halibut',
  load: async () => (await import('./write-info')).writeInfo,
};

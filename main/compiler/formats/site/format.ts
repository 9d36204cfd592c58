import type { FormatDescriptor } from '../descriptor';

export const SITE: FormatDescriptor<'site'> = {
  name: 'site',
  title: 'Web Site',
  output: { kind: 'folder', named: 'folder' },
  nameKey: 'site-folder',
  origin: 'plaice',
  load: async () => (await import('./write-site')).writeSite,
};

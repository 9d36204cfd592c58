import type { FormatDescriptor } from '../descriptor';

export const EPUB: FormatDescriptor<'epub'> = {
  name: 'epub',
  title: 'EPUB',
  output: { kind: 'file', extension: 'epub' },
  nameKey: 'epub-filename',
  origin: 'plaice',
  load: async () => (await import('./write-epub')).writeEpub,
};

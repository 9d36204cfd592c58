import type { FormatDescriptor } from '../descriptor';

export const DOCX: FormatDescriptor<'docx'> = {
  name: 'docx',
  title: 'Word',
  output: { kind: 'file', extension: 'docx' },
  nameKey: 'docx-filename',
  origin: 'plaice',
  load: async () => (await import('./write-docx')).writeDocx,
};

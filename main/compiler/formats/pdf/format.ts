import type { FormatDescriptor } from '../descriptor';

export const PDF: FormatDescriptor<'pdf'> = {
  name: 'pdf',
  title: 'PDF',
  output: { kind: 'file', extension: 'pdf' },
  nameKey: 'pdf-filename',
  paged: true,
  origin: 'halibut',
  load: async () => (await import('./write-pdf')).writePdf,
};

import type { FormatDescriptor } from '../descriptor';

export const MARKDOWN: FormatDescriptor<'markdown'> = {
  name: 'markdown',
  title: 'Markdown',
  output: { kind: 'file', extension: 'md' },
  nameKey: 'markdown-filename',
  origin: 'plaice',
  quick: true,
  load: async () => (await import('./write-markdown')).writeMarkdown,
};

import type { FormatDescriptor } from '../descriptor';

export const HTML: FormatDescriptor<'html'> = {
  name: 'html',
  title: 'HTML',
  output: { kind: 'folder', named: 'file' },
  nameKey: 'html-single-filename',
  whenNamed: [['html-leaf-level', '0']],
  origin: 'halibut',
  quick: true,
  load: async () => (await import('./write-html')).writeHtml,
};

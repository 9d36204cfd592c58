import { characterLimitOf } from '../../typeset/terminal/charsets';
import type { FormatDescriptor } from '../descriptor';

export const TEXT: FormatDescriptor<'text'> = {
  name: 'text',
  title: 'Plain Text',
  output: { kind: 'file', extension: 'txt' },
  nameKey: 'text-filename',
  origin: 'halibut',
  quick: true,
  describesPictures: true,
  characterLimit: (document) => characterLimitOf('text', document),
  load: async () => (await import('./write-text')).writeText,
};

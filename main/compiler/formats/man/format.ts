import { characterLimitOf } from '../../typeset/terminal/charsets';
import type { FormatDescriptor } from '../descriptor';
import { showableInRoff } from './glyph-names';

export const MAN: FormatDescriptor<'man'> = {
  name: 'man',
  title: 'Man Page',
  output: { kind: 'file', extension: '1' },
  nameKey: 'man-filename',
  origin: 'halibut',
  quick: true,
  describesPictures: true,
  characterLimit: (document) => characterLimitOf('man', document, showableInRoff),
  load: async () => (await import('./write-man')).writeMan,
};

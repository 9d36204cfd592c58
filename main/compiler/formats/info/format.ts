import { characterLimitOf } from '../../typeset/terminal/charsets';
import type { FormatDescriptor } from '../descriptor';

export const INFO: FormatDescriptor<'info'> = {
  name: 'info',
  title: 'GNU Info',
  output: { kind: 'file', extension: 'info' },
  nameKey: 'info-filename',
  origin: 'halibut',
  quick: true,
  describesPictures: true,
  characterLimit: (document) => characterLimitOf('info', document),
  load: async () => (await import('./write-info')).writeInfo,
};

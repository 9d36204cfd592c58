import type { Override } from '../config/settings';
import { CHM } from './chm/format';
import type { FormatDescriptor } from './descriptor';
import { DOCX } from './docx/format';
import { EPUB } from './epub/format';
import { HTML } from './html/format';
import { INFO } from './info/format';
import { MAN } from './man/format';
import { MARKDOWN } from './markdown/format';
import { PDF } from './pdf/format';
import { PS } from './postscript/format';
import { SITE } from './site/format';
import { TEXT } from './text/format';
import { WINHELP } from './winhelp/format';

/** The one list of formats, in the order of menus and builds. */
const REGISTRY = [TEXT, HTML, MAN, INFO, WINHELP, CHM, PDF, PS, SITE, EPUB, MARKDOWN, DOCX] as const;

export type Format = (typeof REGISTRY)[number]['name'];

export const FORMAT_DESCRIPTORS: readonly FormatDescriptor<Format>[] = REGISTRY;

export const FORMATS: readonly Format[] = REGISTRY.map(({ name }) => name);

/** What a build writes when no format is named. */
export const HALIBUT_FORMATS = FORMATS.filter((format) => describeFormat(format).origin === 'halibut');

export function isFormat(name: string): name is Format {
  return FORMATS.some((format) => format === name);
}

export function describeFormat(format: Format): FormatDescriptor<Format> {
  const descriptor = FORMAT_DESCRIPTORS.find(({ name }) => name === format);
  if (!descriptor) throw new TypeError(`"${format}" is not a format. The formats: ${FORMATS.join(', ')}.`);
  return descriptor;
}

/** The directives that `--format=name` stands for. */
export function namingDirectives(format: Format, name: string): Override[] {
  const { nameKey, whenNamed = [] } = describeFormat(format);
  return [[nameKey, name], ...whenNamed];
}

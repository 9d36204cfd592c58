import { posix } from 'node:path';
import { decodeText } from '../decode-text';
import { ImportError, type ImportHost, type Reader } from '../reader';
import type { Manual } from '../tree';
import { MacroReader } from './macros';
import { expandRoff } from './roff';

const CHARSET = /^['.]\\".{0,80}-\*-.{0,80}coding: ?([\w-]+)/;
const ALIAS = /^\.so +(\S+)\s*$/;

export const readMan: Reader = async (file, bytes, host) => {
  const source = pageText(file, bytes, host);
  const [, name = '', section = '1'] =
    /^(.*?)(?:\.(\d\w*)|\.\w+)?(?:\.gz)?$/.exec(posix.basename(file)) ?? [];
  if (/^\.Dd\b/m.test(source) && !/^\.TH\b/m.test(source))
    return (await import('./mdoc')).readMdoc(file, source, [name, section], host);
  const reader = new MacroReader(file, name);
  const blocks = reader.read(expandRoff(source, file));
  if (!reader.identity && !blocks.some(({ kind }) => kind === 'heading'))
    throw new ImportError(
      { file },
      'it is not a man page, since it has no .TH or .SH line',
      'Check that its name has the right ending.',
    );
  const [title = name, number = section, ...rest] = reader.identity ?? [];
  return { manIdentity: [title, number, ...rest.slice(0, 3)], blocks } satisfies Manual;
};

/** A page that only names another, with `.so`, is that page, if it lies beside this one. */
function pageText(file: string, bytes: Uint8Array, host: ImportHost): string {
  const source = decodeText(file, bytes, CHARSET);
  const other = source.length < 2000 ? ALIAS.exec(source.replace(/^['.]\\".*\n/gm, ''))?.[1] : undefined;
  if (other === undefined) return source;
  const path = posix.join(posix.dirname(file), posix.basename(other));
  const found = host.list(posix.dirname(file))?.find((name) => name === path || name === `${path}.gz`);
  if (found) return decodeText(found, host.read(found), CHARSET);
  throw new ImportError(
    { file },
    `it is only another name for ${other}, which is not in its folder`,
    'Import that page.',
  );
}

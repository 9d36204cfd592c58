// A page's links to the files round it.
import { posix } from 'node:path';
import type { ImportHost } from '../reader';
import { address, type Inline, loss, type Origin, text } from '../tree';

/** HTML that is being read: a file, or what was made of one. */
export interface Page {
  readonly file: string;
  readonly host: Pick<ImportHost, 'read'>;
  /** The place in `file` of a line of the HTML. */
  readonly originOf: (line: number) => Origin;
  /** Only a `generated` page has navigation, and only `typed` text has tooltips that are worth reporting. */
  readonly made: 'generated' | 'typed' | 'selected';
  /** The term that an id marks the place of, if any. */
  readonly indexTermOf?: (id: string) => string | undefined;
  /** Endings to try when a picture is not there under its own. */
  readonly pictureEndings?: readonly string[];
}

const isAbsolute = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);

function unescaped(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** The file and the id that a link within `from` leads to. Nothing for a link to another site. */
export function localTarget(from: string, href: string): { file: string; id: string } | undefined {
  if (isAbsolute(href)) return undefined;
  const [, path = '', id = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(href) ?? [];
  const folder = path.startsWith('/') ? '.' : posix.dirname(from);
  return { file: path ? posix.join(folder, unescaped(path).replaceAll('\\', '/')) : from, id: unescaped(id) };
}

export function linkTo(page: Page, href: string, children: readonly Inline[], origin: Origin): Inline {
  const target = localTarget(page.file, href);
  if (target) return { kind: 'reference', address: address(target.file, target.id), children, origin };
  return { kind: 'link', url: href.startsWith('//') ? `https:${href}` : href, children, origin };
}

function readPicture(page: Page, source: string): { name: string; bytes: Uint8Array } {
  const [header, encoding] = /^data:[^,]*?(;base64)?,/i.exec(source) ?? [];
  if (header) {
    const data = unescaped(source.slice(header.length));
    return { name: 'picture', bytes: Buffer.from(data, encoding ? 'base64' : 'utf8') };
  }
  const name = localTarget(page.file, source)?.file;
  if (name === undefined) throw new Error('Plaice fetches nothing');
  for (const ending of page.pictureEndings ?? []) {
    try {
      return { name, bytes: page.host.read(name.replace(/\.\w+$/, ending)) };
    } catch {
      // The picture's own name gives the reason, below.
    }
  }
  return { name, bytes: page.host.read(name) };
}

/** A picture, or its description if it cannot be had. */
export function pictureAt(
  page: Page,
  source: string,
  description: string,
  width: string | undefined,
  origin: Origin,
): Inline[] {
  try {
    return [{ kind: 'image', ...readPicture(page, source), description, width, origin }];
  } catch (error) {
    const message = `the picture "${source.slice(0, 200)}" is only its description: ${(error as Error).message}`;
    return [loss(origin, message), text(description)];
  }
}

import { posix } from 'node:path';
import { lookup } from 'mrmime';

/** A site's files, by their paths within it, with `/` between folders. */
export type SiteFiles = ReadonlyMap<string, Uint8Array>;

export interface Answer {
  readonly status: 200 | 302 | 404;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Uint8Array;
}

const HOME_PAGE = 'index.html';
const MISSING_PAGE = '404.html';

/** The latest build of a site, or of several side by side. It is in memory, so no other file can be served. */
export class ServedSite {
  /** Goes up with each build that changes anything. */
  version = 0;
  private files: SiteFiles = new Map();
  private readonly listeners = new Set<() => void>();

  replace(files: SiteFiles): void {
    const isKept = ([name, bytes]: [string, Uint8Array]): boolean => {
      const old = this.files.get(name);
      return old !== undefined && Buffer.compare(old, bytes) === 0;
    };
    if (files.size === this.files.size && [...files].every(isKept)) return;
    this.files = files;
    this.version++;
    for (const listener of this.listeners) listener();
  }

  /** Calls `listener` after each change, until the function returned is called. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** What a web server would give for the path of an address. `script` is markup to add to each page. */
  answer(pathname: string, script: string): Answer {
    const name = decodedPath(pathname)
      .slice(1)
      .replace(/(?<=^|\/)$/, HOME_PAGE);
    const file = this.files.get(name);
    if (file) return fileAnswer(200, name, name.endsWith('.html') ? withScript(file, script) : file);
    const home = name === HOME_PAGE ? this.firstHome() : `${name}/${HOME_PAGE}`;
    if (!home || !this.files.has(home)) return this.missing(name, script);
    return { status: 302, headers: { Location: folderAddress(home) }, body: new Uint8Array() };
  }

  private firstHome(): string | undefined {
    return [...this.files.keys()].find((name) => name.endsWith(`/${HOME_PAGE}`));
  }

  /** The nearest site's page for missing addresses, whose links must work from any depth. */
  private missing(name: string, script: string): Answer {
    const folders = name.split('/').map((_, depth, parts) => parts.slice(0, depth));
    const page = folders
      .map((parts) => [...parts, MISSING_PAGE].join('/'))
      .reverse()
      .find((each) => this.files.has(each));
    const bytes = page === undefined ? undefined : this.files.get(page);
    const html = bytes
      ? new TextDecoder()
          .decode(bytes)
          .replace(/<base [^>]*>/, '')
          .replace('<head>', () => `<head><base href="${folderAddress(page ?? '')}">`)
      : `<!DOCTYPE html><html lang="en"><head><title>Not found</title></head><body><p>${
          this.version > 0 ? 'The site has no such page.' : 'The site has not been built yet.'
        }</p></body></html>`;
    return fileAnswer(404, MISSING_PAGE, withScript(Buffer.from(html), script));
  }
}

/** The address of the folder that holds a file, from the root. */
export function folderAddress(name: string): string {
  return posix.join('/', ...name.split('/').slice(0, -1).map(encodeURIComponent), '/');
}

function decodedPath(pathname: string): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    return pathname;
  }
}

function withScript(page: Uint8Array, script: string): Uint8Array {
  return Buffer.from(new TextDecoder().decode(page).replace('</head>', () => `${script}</head>`));
}

function fileAnswer(status: Answer['status'], name: string, body: Uint8Array): Answer {
  const type = lookup(name) ?? 'application/octet-stream';
  const headers = {
    'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
  };
  return { status, headers, body };
}

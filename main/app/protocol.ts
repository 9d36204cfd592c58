import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { protocol } from 'electron';
import { BUNDLE_FOLDER, MANUAL_FOLDER, SCHEME } from './paths';

/** All that a page can load. */
const FOLDERS = new Map([
  ['app', join(BUNDLE_FOLDER, 'renderer')],
  ['manual', MANUAL_FOLDER],
]);

/** Inline styles are allowed because Monaco and the previews are made of them. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  // The Site tab. Which of the scheme's hosts a frame may load is checked in security.ts.
  `frame-src ${SCHEME}:`,
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** Must be called before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
}

function pathOf(url: string): string | undefined {
  try {
    const { host, pathname } = new URL(url);
    const folder = FOLDERS.get(host);
    // Joining to the root first removes any `..` that was hidden by escapes.
    return folder && join(folder, join('/', decodeURIComponent(pathname)));
  } catch {
    return undefined;
  }
}

/** `siteResponse` answers for the addresses of the web sites that windows preview. */
export function servePages(siteResponse: (url: string) => Promise<Response> | undefined): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const fromSite = siteResponse(url);
    if (fromSite) return fromSite;
    const path = pathOf(url);
    const body = path && (await readFile(path).catch(() => undefined));
    if (!body) return new Response(undefined, { status: 404 });
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    return new Response(body, { headers: { 'Content-Type': type, 'Content-Security-Policy': POLICY } });
  });
}

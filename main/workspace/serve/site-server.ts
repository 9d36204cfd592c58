import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { ServedSite } from './served-site';

const LOOPBACK = '127.0.0.1';
/** The names under which a browser may ask. Any other may be a stranger's, made to lead to this machine. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
/** A stream of server-sent events, each the name of the latest build. No file of a site starts with a dot. */
const BUILDS_PATH = '/.plaice/builds';

/** A browser allows a server six connections, so a page listens only while it is in view. */
const reloadScript = (build: string): string => `<script>{
let builds;
const listen = () => {
  builds?.close();
  if (document.hidden) return;
  builds = new EventSource('${BUILDS_PATH}');
  builds.onmessage = ({ data }) => data === '${build}' || location.reload();
};
addEventListener('pageshow', listen);
addEventListener('visibilitychange', listen);
}</script>`;

/** Shows a site to the browsers of this machine alone, and has them reload whenever it changes. */
export class SiteServer {
  private readonly server = createServer((request, response) => this.respond(request, response));
  /** Tells its builds from those of an earlier server on the same port. */
  private readonly id = randomUUID();

  constructor(private readonly site: ServedSite) {}

  /** Gives its origin. Port 0 is any that is free. */
  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, LOOPBACK), 'listening');
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private get build(): string {
    return `${this.id}-${this.site.version}`;
  }

  private respond(
    { method, url = '/', headers: { host = '' } }: IncomingMessage,
    response: ServerResponse,
  ): void {
    const refuse = (status: number, reason: string): void =>
      void response
        .writeHead(status, { 'Content-Type': 'text/plain', Allow: 'GET, HEAD' })
        .end(`${reason}\n`);
    if (!OWN_HOST.test(host)) return refuse(403, `This site is served only as localhost or ${LOOPBACK}.`);
    if (method !== 'GET' && method !== 'HEAD') return refuse(405, 'This site can only be read.');
    const pathname = url.replace(/\?.*/, '');
    if (pathname === BUILDS_PATH) return this.announceBuilds(response);
    const { status, headers, body } = this.site.answer(pathname, reloadScript(this.build));
    // The policy keeps another site's page from loading the search data, which is the whole text, as a script.
    response.writeHead(status, { ...headers, 'Cross-Origin-Resource-Policy': 'same-origin' }).end(body);
  }

  private announceBuilds(response: ServerResponse): void {
    const announce = (): void => void response.write(`data: ${this.build}\n\n`);
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    response.on('close', this.site.onChange(announce));
    announce();
  }
}

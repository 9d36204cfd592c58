import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SEARCH_DATA_FILE } from '../../shared/site-search';
import { ADDRESSES_FILE } from '../../shared/site-addresses';
import type { Handlers } from '../session/requests/handler';
import { ServedSite } from '../workspace/serve/served-site';
import type { SiteServer } from '../workspace/serve/site-server';
import type { AppWindow } from './app-window';
import { BUNDLE_FOLDER, SCHEME } from './paths';
import { openLink, SITE_HOST } from './security';

/** The script through which the window steers the Site tab's frame. */
const FRAME_SCRIPT = '.plaice/frame.js';
/** The only scripts that the frame may run. All are Plaice's own, and hold a document's text only as data. */
const SCRIPTS = ['assets/site.js', SEARCH_DATA_FILE, ADDRESSES_FILE, FRAME_SCRIPT];

/** One window's web site. It has an origin of its own, so that its pages cannot reach the window around them. */
class SitePreview {
  readonly site = new ServedSite();
  private serving: Promise<{ server: SiteServer; origin: string }> | undefined;

  constructor(readonly origin: string) {}

  async respond(pathname: string): Promise<Response> {
    if (pathname === `/${FRAME_SCRIPT}`) {
      const script = await readFile(join(BUNDLE_FOLDER, 'renderer/site-frame.js'));
      return new Response(script, { headers: { 'Content-Type': 'text/javascript' } });
    }
    const { status, headers, body } = this.site.answer(
      pathname,
      `<script type="module" src="/${FRAME_SCRIPT}"></script>`,
    );
    const policy = [
      "default-src 'none'",
      `script-src ${SCRIPTS.map((name) => `${this.origin}/${name}`).join(' ')}`,
      "style-src 'self' 'unsafe-inline'",
      "img-src 'self' data:",
      "font-src 'self' data:",
      "base-uri 'self'",
      "form-action 'none'",
    ];
    return new Response(Buffer.from(body), {
      status,
      headers: { ...headers, 'Content-Security-Policy': policy.join('; ') },
    });
  }

  /** Nothing listens on the machine until this is first called. */
  async openInBrowser(address: string): Promise<void> {
    this.serving ??= import('../workspace/serve/site-server').then(async ({ SiteServer }) => {
      const server = new SiteServer(this.site);
      return { server, origin: await server.listen(0) };
    });
    await openLink(`${(await this.serving).origin}/${address}`);
  }

  async close(): Promise<void> {
    (await this.serving?.catch(() => undefined))?.server.close();
  }
}

/** The web sites that windows show in their Site tab, or in the user's browser. */
export class SitePreviews {
  private readonly previews = new Map<AppWindow, SitePreview>();
  private count = 0;

  /** Absent for an address that is in none of them. */
  respond(url: string): Promise<Response> | undefined {
    const preview = [...this.previews.values()].find(({ origin }) => url.startsWith(`${origin}/`));
    return preview?.respond(new URL(url).pathname);
  }

  handlersFor(window: AppWindow): Handlers<'site-preview'> {
    return {
      'site-preview:build': async (_, { compilers }) => {
        const { site, origin } = this.previewOf(window);
        const { value, error } = await compilers.ask('site:write', undefined);
        if (error !== undefined) throw new Error(error);
        if (value) site.replace(value.files);
        return value && { origin, version: site.version, error: value.error };
      },
      'site-preview:open-in-browser': (address) => this.previewOf(window).openInBrowser(address),
    };
  }

  private previewOf(window: AppWindow): SitePreview {
    const known = this.previews.get(window);
    if (known) return known;
    const preview = new SitePreview(`${SCHEME}://${SITE_HOST}${++this.count}`);
    this.previews.set(window, preview);
    window.native.once('closed', () => {
      this.previews.delete(window);
      void preview.close();
    });
    return preview;
  }
}

import type { SiteBuild } from '../../../shared/ipc/site-preview';
import type { App } from '../../app/app';
import { invoke } from '../../core/ipc';

/** The site is written whole, so it waits this many milliseconds for a pause in the typing. */
export const TYPING_PAUSE = 250;

/** Has the web site written once for each version of the document, for the Site tab and the browser alike. */
export class SiteBuilds {
  /** Where the Site tab last was. */
  address = '';
  private latest: { readonly version: number; readonly build: Promise<SiteBuild | undefined> } | undefined;
  private isLive = false;

  constructor(private readonly app: App) {}

  get isCurrent(): boolean {
    return this.latest?.version === this.app.compiler.version.getState();
  }

  /** Absent if the document changed meanwhile. */
  current(): Promise<SiteBuild | undefined> {
    if (!this.latest || !this.isCurrent)
      this.latest = { version: this.app.compiler.version.getState(), build: invoke('site-preview:build') };
    return this.latest.build;
  }

  /** From then on the site follows the typing, whichever preview is showing. */
  async openInBrowser(): Promise<void> {
    await this.current();
    if (!this.isLive) this.app.compiler.follow(async () => void (await this.current()), TYPING_PAUSE);
    this.isLive = true;
    await invoke('site-preview:open-in-browser', this.address);
  }
}

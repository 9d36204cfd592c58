import { createStore } from 'zustand';
import type { SitePlace } from '../../../shared/ipc/site-preview';
import type { App } from '../../app/app';
import {
  caret,
  isSynced,
  messageOf,
  openOutside,
  showSource,
  watchEditor,
} from '../preview/viewer/editor-link';
import { latest } from '../preview/viewer/latest';
import type { FromFrame, ToFrame } from './messages';
import { type SiteBuilds, TYPING_PAUSE } from './site-builds';

const HOME_PAGE = 'index.html';

/** A frame, and what it has loaded. */
interface Frame {
  readonly element: HTMLIFrameElement;
  readonly version: number;
  page: string;
  top: number;
}

/** Keeps the Site tab up to date. A new page loads out of sight and then takes the old one's place, so nothing flashes. */
export class SiteSession {
  readonly state = createStore<{ title: string; error?: string | undefined }>(() => ({ title: '' }));
  private shown: Frame | undefined;
  private loading: (Frame & { readonly start: ToFrame }) | undefined;
  private wantsCursor: boolean;

  constructor(
    private readonly app: App,
    private readonly builds: SiteBuilds,
  ) {
    this.wantsCursor = isSynced(app);
  }

  /** Shows the site in `holder`, until the function returned is called. */
  attach(holder: HTMLElement): () => void {
    const update = latest(
      () => this.update(holder),
      (error) => this.state.setState({ error: messageOf(error) }),
    );
    let timer: number | undefined;
    const stopWatching = watchEditor(this.app, (toCursor) => {
      this.wantsCursor ||= toCursor;
      clearTimeout(timer);
      timer = setTimeout(update, this.builds.isCurrent ? 0 : TYPING_PAUSE);
    });
    const listener = (event: MessageEvent<FromFrame>): void => this.hear(event);
    addEventListener('message', listener);
    update();
    return () => {
      clearTimeout(timer);
      stopWatching();
      removeEventListener('message', listener);
      holder.replaceChildren();
      this.shown = this.loading = undefined;
    };
  }

  private async update(holder: HTMLElement): Promise<void> {
    const build = await this.builds.current();
    const at = this.wantsCursor ? caret(this.app) : undefined;
    const place = at ? await this.app.compiler.ask('site:place', at) : null;
    // The change that made an answer stale has asked for another update.
    if (!build || place === undefined || !holder.isConnected) return;
    if (at?.offset === caret(this.app)?.offset) this.wantsCursor = false;
    this.state.setState({ error: build.error });

    const { shown, loading } = this;
    const page = place?.href.replace(/#.*/, '') ?? (loading ?? shown)?.page ?? HOME_PAGE;
    const start = { place: place ?? (loading?.page === page ? loading.start.place : undefined) };
    if (place) this.builds.address = place.href;
    loading?.element.remove();
    this.loading = undefined;
    if (shown?.version === build.version && shown.page === page) return tell(shown, start);
    const top = shown?.page === page ? shown.top : 0;
    const element = frameOf(`${build.origin}/${page}`);
    this.loading = { element, version: build.version, page, top, start: { ...start, top } };
    holder.append(element);
  }

  private hear({ source, data }: MessageEvent<FromFrame>): void {
    const { app, loading } = this;
    const frame = [this.shown, loading].find((each) => each && each.element.contentWindow === source);
    if (!frame) return;
    switch (data.kind) {
      case 'loaded':
        frame.page = data.page;
        this.state.setState({ title: data.title });
        if (frame === loading) return tell(frame, loading.start);
        frame.top = 0;
        this.builds.address = data.page;
        return;
      case 'placed':
        return frame === loading ? this.bringForward(frame) : undefined;
      case 'scrolled':
        frame.top = data.top;
        this.builds.address = data.section;
        return;
      case 'picked':
        return void this.goToSource(data.place);
      case 'link':
        return openOutside(app, data.url);
      case 'key':
        return void frame.element.dispatchEvent(
          new KeyboardEvent('keydown', { ...data.press, bubbles: true }),
        );
    }
  }

  private bringForward(frame: Frame): void {
    this.shown?.element.remove();
    frame.element.className = 'preview-page';
    frame.element.inert = false;
    [this.shown, this.loading] = [frame, undefined];
  }

  private async goToSource(place: SitePlace): Promise<void> {
    await showSource(this.app, (await this.app.compiler.ask('site:source', place)) ?? undefined);
  }
}

function tell({ element }: Frame, message: ToFrame): void {
  element.contentWindow?.postMessage(message, '*');
}

/** "Same origin" is the site's own, not the window's. Its policy lets only Plaice's scripts run there. */
function frameOf(src: string): HTMLIFrameElement {
  const element = document.createElement('iframe');
  element.sandbox.add('allow-scripts', 'allow-same-origin');
  return Object.assign(element, {
    title: 'Web site',
    className: 'loading',
    allow: 'clipboard-write',
    inert: true,
    src,
  });
}

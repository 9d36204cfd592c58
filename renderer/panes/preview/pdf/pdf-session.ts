import { createStore } from 'zustand';
import type { PageLink, PagePoint } from '../../../../shared/preview';
import type { App } from '../../../app/app';
import { request } from '../../../core/ipc';
import { caret, isSynced, messageOf, openOutside, showSource, watchEditor } from '../viewer/editor-link';
import { latest } from '../viewer/latest';
import { PageColumn } from './page-column';
import type { Painter } from './painter';

interface PdfState {
  /** The page in the upper part of the view. */
  readonly page: number;
  /** Absent until the first layout is done. */
  readonly pageCount: number | undefined;
  readonly canGoBack: boolean;
  readonly error: string | undefined;
}

/** How far down the view the current page is looked for. */
const CURRENT_PAGE_LINE = 0.3;

/** Keeps the pages in view showing the current document. Fetching and painting do not wait for each other. */
export class PdfSession {
  readonly state = createStore<PdfState>(() => ({
    page: 0,
    pageCount: undefined,
    canGoBack: false,
    error: undefined,
  }));

  private column: PageColumn | undefined;

  private toCursor = true;
  private readonly history: PagePoint[] = [];
  private readonly fail = (error: unknown): void => this.state.setState({ error: messageOf(error) });
  private readonly refresh = latest(() => this.fetchPages(), this.fail);
  private readonly repaint = latest(() => this.paintPages(), this.fail);

  constructor(
    private readonly app: App,
    private readonly painter: Painter,
  ) {}

  /** Takes over an empty scrolling element, until the function returned is called. */
  attach(scroller: HTMLElement): () => void {
    const column = new PageColumn(scroller, (target) => this.follow(target));
    const listening = new AbortController();
    const rearrange = (): void => {
      column.arrange(this.app.layout.getState().pdfZoom);
      this.viewMoved();
      this.repaint();
    };
    const resizes = new ResizeObserver(rearrange);
    this.column = column;
    resizes.observe(scroller);
    scroller.addEventListener('scroll', () => this.viewMoved(), listening);
    scroller.addEventListener('click', (event) => this.click(event), listening);
    const stopZoom = this.app.layout.subscribe(
      (now, before) => now.pdfZoom !== before.pdfZoom && rearrange(),
    );
    const stopWatching = watchEditor(this.app, (toCursor) => {
      this.toCursor ||= toCursor;
      this.refresh();
    });
    this.refresh();
    return () => {
      stopWatching();
      stopZoom();
      listening.abort();
      resizes.disconnect();
      this.column = undefined;
    };
  }

  goToPage(page: number): void {
    const last = (this.state.getState().pageCount ?? 1) - 1;
    this.column?.reveal({ page: Math.max(0, Math.min(page, last)), y: 0 }, 'toTop');
  }

  back(): void {
    const point = this.history.pop();
    if (point) this.column?.reveal(point, 'toTop');
    this.state.setState({ canGoBack: this.history.length > 0 });
  }

  goToSource(point = this.column?.pointInView(CURRENT_PAGE_LINE)): void {
    if (point) void request('preview:pdf-source', point).then((location) => showSource(this.app, location));
  }

  private follow(target: PageLink['target']): void {
    if (typeof target === 'string') return openOutside(this.app, target);
    if (this.column) this.history.push(this.column.pointInView());
    this.column?.reveal(target, 'toTop');
    this.state.setState({ canGoBack: true });
  }

  private click(event: MouseEvent): void {
    const isOnPage = (event.target as Element).closest('.pdf-page');
    if (isOnPage && isSynced(this.app) && getSelection()?.isCollapsed)
      this.goToSource(this.column?.pointUnder(event));
  }

  private viewMoved(): void {
    const { column } = this;
    if (!column) return;
    const { page } = column.pointInView(CURRENT_PAGE_LINE);
    if (page !== this.state.getState().page) this.state.setState({ page });
    if (column.pagesInView().some((view) => !view.key)) this.refresh();
  }

  private async fetchPages(): Promise<void> {
    const { column, toCursor } = this;
    if (!column) return;
    this.toCursor = false;
    const pages = column.pagesInView().map(({ page, key }) => ({ page, known: key }));
    const update = await request('preview:pdf', { pages, caret: toCursor ? caret(this.app) : undefined });
    if (column !== this.column) return;
    if (!update) {
      this.toCursor ||= toCursor;
      return this.refresh();
    }

    const { pageCount, width, height, focus, errors } = update;
    column.arrange(this.app.layout.getState().pdfZoom, { pageCount, width, height });
    if (focus) column.reveal(focus, 'ifNeeded');
    if (focus || !isSynced(this.app)) column.mark(isSynced(this.app) ? focus : undefined);
    for (const view of column.pagesInView()) {
      const page = update.pages.find((each) => each.page === view.page);
      if (page) view.receive(page);
      // It came into view meanwhile, or was passed over for the cursor's page.
      if (!page || !view.key) this.refresh();
    }
    this.state.setState({ pageCount, error: errors[0] });
    this.repaint();
  }

  private async paintPages(): Promise<void> {
    const { column, painter } = this;
    if (column) await Promise.all(column.pagesInView().map((view) => view.paint(painter, column.scale)));
  }
}

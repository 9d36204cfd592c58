import type { PageBand, PageLink, PagePoint } from '../../../../shared/preview';
import { type Motion, scrollToShow } from '../viewer/scrolling';
import { PageGeometry, type Paper } from './page-geometry';
import { PageView } from './page-view';

/** A scrolling column as tall as the whole document, which holds only the pages in view. */
export class PageColumn {
  private geometry = new PageGeometry({ pageCount: 0, width: 1, height: 1 }, 0, 1);
  private views: PageView[] = [];
  private readonly column = Object.assign(document.createElement('div'), { className: 'pdf-column' });
  private readonly marker = Object.assign(document.createElement('div'), {
    className: 'pdf-marker',
    hidden: true,
  });
  private marked: PageBand | undefined;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly follow: (target: PageLink['target']) => void,
  ) {
    this.column.append(this.marker);
    scroller.replaceChildren(this.column);
  }

  get scale(): number {
    return this.geometry.scale;
  }

  /** The point at the top of the view, or a fraction of the way down it. */
  pointInView(fraction = 0): PagePoint {
    return this.geometry.pointAt(this.scroller.scrollTop + this.scroller.clientHeight * fraction);
  }

  pointUnder({ clientY }: MouseEvent): PagePoint {
    return this.geometry.pointAt(clientY - this.column.getBoundingClientRect().top);
  }

  /** Fits the pages to the view, which goes on showing the same place. */
  arrange(zoom: number, paper: Paper = this.geometry.paper): void {
    const { scroller, column } = this;
    const [before, place] = [this.geometry, this.pointInView()];
    const geometry = (this.geometry = new PageGeometry(paper, scroller.clientWidth, zoom));
    column.style.width = `${geometry.width}px`;
    column.style.height = `${geometry.totalHeight}px`;
    column.style.setProperty('--total-scale-factor', String(geometry.scale));
    if (before.paper.pageCount > 0 && before.scale !== geometry.scale) {
      scroller.scrollTo((scroller.scrollWidth - scroller.clientWidth) / 2, geometry.offsetOf(place));
    }
    for (const view of this.views) view.place(geometry);
    this.mark(this.marked);
  }

  reveal({ height = 0, ...point }: PagePoint & Partial<PageBand>, motion: Motion): void {
    const { scroller, geometry } = this;
    const top = geometry.offsetOf(point) - scroller.scrollTop;
    const extent = { top, bottom: top + height * geometry.scale };
    scroller.scrollBy(0, scrollToShow(extent, scroller.clientHeight, motion));
  }

  /** Marks the paragraph at the cursor. */
  mark(band: PageBand | undefined): void {
    this.marked = band;
    this.marker.hidden = !band;
    if (!band) return;
    this.marker.style.top = `${this.geometry.offsetOf(band)}px`;
    this.marker.style.height = `${band.height * this.scale}px`;
  }

  /** The pages in view, in order. It adds those that have come into view, and drops those that have left. */
  pagesInView(): readonly PageView[] {
    const { scrollTop, clientHeight } = this.scroller;
    const pages = this.geometry.pagesBetween(scrollTop, scrollTop + clientHeight);
    for (const view of this.views.filter(({ page }) => !pages.includes(page))) {
      if (view.element.contains(document.activeElement)) this.scroller.focus();
      view.release();
      view.element.remove();
    }
    this.views = pages.map((page) => this.views.find((view) => view.page === page) ?? this.addPage(page));
    return this.views;
  }

  private addPage(page: number): PageView {
    const view = new PageView(page, this.follow);
    const following = this.views.find((other) => other.page > page && other.element.isConnected);
    view.place(this.geometry);
    this.column.insertBefore(view.element, following?.element ?? this.marker);
    return view;
  }
}

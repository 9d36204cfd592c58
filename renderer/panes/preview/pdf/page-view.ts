import type { PageLink, PdfPage } from '../../../../shared/preview';
import type { PageGeometry } from './page-geometry';
import type { Painter } from './painter';

/** One page in view: its picture, its text and its links. */
export class PageView {
  readonly element = Object.assign(document.createElement('div'), { className: 'pdf-page', role: 'group' });
  /** The key of the bytes that it has. */
  key: string | undefined;
  private readonly content = this.element.appendChild(document.createElement('div'));
  private readonly links = this.element.appendChild(document.createElement('div'));
  private linksShown = '';
  private bytes: Uint8Array | undefined;
  private painted: { readonly bytes: Uint8Array; readonly scale: number } | undefined;

  constructor(
    readonly page: number,
    private readonly follow: (target: PageLink['target']) => void,
  ) {
    this.element.ariaLabel = `Page ${page + 1}`;
  }

  place(geometry: PageGeometry): void {
    this.element.style.top = `${geometry.offsetOf({ page: this.page, y: 0 })}px`;
    this.element.style.height = `${geometry.pageHeight}px`;
  }

  receive({ key, bytes, links }: PdfPage): void {
    if (bytes) [this.key, this.bytes] = [key, bytes];
    const linksWanted = JSON.stringify(links);
    if (linksWanted === this.linksShown) return;
    this.linksShown = linksWanted;
    this.links.replaceChildren(...links.map((link) => this.linkElement(link)));
  }

  /** Does nothing if it shows the right thing already. The old picture stays until the new one is whole. */
  async paint(painter: Painter, scale: number): Promise<void> {
    const { bytes, painted } = this;
    if (!bytes || (painted?.bytes === bytes && painted.scale === scale)) return;
    const { canvas, text } = await painter.paint(bytes, scale);
    this.release();
    this.content.replaceChildren(canvas, text);
    this.painted = { bytes, scale };
  }

  /** Gives back the canvas's memory now, not when it is next collected. */
  release(): void {
    const canvas = this.content.querySelector('canvas');
    if (canvas) canvas.width = canvas.height = 0;
  }

  private linkElement({ x, y, width, height, target }: PageLink): HTMLElement {
    const title = typeof target === 'string' ? target : `Go to page ${target.page + 1}`;
    const link = Object.assign(document.createElement('button'), {
      className: 'pdf-link',
      role: 'link',
      title,
    });
    const points = (length: number): string => `calc(${length}px * var(--total-scale-factor))`;
    Object.assign(link.style, {
      left: points(x),
      top: points(y),
      width: points(width),
      height: points(height),
    });
    link.addEventListener('click', (event) => {
      event.stopPropagation();
      this.follow(target);
    });
    return link;
  }
}

import { type Diagnostic, Reporter } from '../../diagnostics/diagnostic';
import type { Document } from '../../document/model';
import type { Host } from '../../host';
import type { Span } from '../../source/source-file';
import { PageSetter, type SetBook } from '../../typeset/paper/lay-out';
import type { Rectangle, Region } from '../../typeset/paper/model/page';
import { RasterCache } from '../../typeset/paper/output/rasters';
import type { Book } from '../../typeset/paper/pages/book';
import { PdfDocument } from './pdf-document';
import { PdfPainter } from './pdf-painter';

/** Pages count from 0, and `y` is points down from the top edge. */
export interface PagePoint {
  readonly page: number;
  readonly y: number;
}

export interface PreviewLink extends Rectangle {
  /** A place in the manual, or an address. */
  readonly target: PagePoint | string;
}

/** Lays a document out after each edit, setting again only the chapters that may have changed. */
export class PdfPreviewer {
  private readonly setter = new PageSetter('paragraphs');
  private readonly rasters = new RasterCache('keep');
  private last: PdfPreview | undefined;

  async update(document: Document, host: Host): Promise<PdfPreview> {
    const set = await this.setter.setBook(document, host);
    return (this.last = new PdfPreview(set, this.rasters, host, this.last?.indexLength));
  }
}

/**
 * The pages of one version of a document, and how they relate to its source. The index depends on every page, so it is
 * set only when one of its own is asked for. Until then it is taken to be as long as it was.
 */
export class PdfPreview {
  readonly width: number;
  readonly height: number;
  private readonly book: Book;

  constructor(
    private readonly set: SetBook,
    private readonly rasters: RasterCache,
    private readonly host: Host,
    /** In pages. Absent if it is not known. */
    public indexLength: number | undefined,
  ) {
    this.book = set.book;
    ({ width: this.width, height: this.height } = set.design.dimensions.page);
    if (!indexLength || !set.book.hasIndex) this.measureIndex();
  }

  get pageCount(): number {
    return this.book.indexStart + (this.indexLength ?? 0);
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.set.diagnostics();
  }

  /** Asking for a page after the last chapter makes `pageCount` exact. */
  has(page: number): boolean {
    if (page >= this.book.indexStart) this.measureIndex();
    return page < this.pageCount;
  }

  /** The top of the paragraph at or before an offset, or else of the file's first. */
  locate(fileName: string, offset: number): PagePoint | undefined {
    let best: { point: PagePoint; distance: number } | undefined;
    for (const page of this.book.pagesWith(fileName)) {
      for (const { source, top } of this.regions(page)) {
        // The text after a footnote belongs to the paragraph around it.
        const isPassed = 'kind' in source && source.kind === 'footnote' && source.end <= offset;
        if (source.file.name !== fileName || isPassed) continue;
        const distance = source.start <= offset ? offset - source.start : source.start;
        if (!best || distance < best.distance) best = { point: { page, y: top }, distance };
      }
    }
    return best?.point;
  }

  /** The paragraph nearest to a height on a page. The contents and the index have none. */
  sourceAt(page: number, y: number): Span | undefined {
    const distance = ({ top, bottom }: Region): number => Math.max(top - y, y - bottom, 0);
    return [...this.regions(page)].sort((a, b) => distance(a) - distance(b))[0]?.source;
  }

  /** The part of a page that each paragraph on it fills. */
  regions(page: number): readonly Region[] {
    return this.book.regions(page);
  }

  links(page: number): PreviewLink[] {
    return (this.has(page) ? this.book.page(page).links : []).map(({ x, y, width, height, target }) => ({
      ...{ x, y, width, height },
      target: typeof target === 'string' ? target : { page: target.page, y: target.y },
    }));
  }

  /** A PDF of just these pages, with no links. Pages that look the same give the same bytes. */
  async render(numbers: readonly number[]): Promise<Uint8Array> {
    const pages = numbers.flatMap((number) => (this.has(number) ? [this.book.page(number)] : []));
    const { width, height } = this;
    const pdf = new PdfDocument({ width, height, pageCount: pages.length, date: new Date(0) });
    const painter = new PdfPainter(pdf.file, height);
    for (const [at, page] of pages.entries())
      pdf.definePage(
        at,
        painter.paintPage(page, await this.rasters.of(page, new Reporter(), this.host)).entries,
      );
    painter.finish();
    return pdf.finish();
  }

  private measureIndex(): void {
    this.indexLength = this.book.pageCount - this.book.indexStart;
  }
}

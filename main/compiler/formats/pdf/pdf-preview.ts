import { type Diagnostic, Reporter } from '../../diagnostics/diagnostic';
import type { Document } from '../../document/model';
import type { Host } from '../../host';
import type { Span } from '../../source/source-file';
import { PageSetter } from '../../typeset/paper/lay-out';
import type { Layout, Page, Rectangle, Region } from '../../typeset/paper/model/page';
import { RasterCache } from '../../typeset/paper/output/rasters';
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

/** Lays a document out after each edit, setting again only the paragraphs that may have changed. */
export class PdfPreviewer {
  private readonly setter = new PageSetter('repeated');
  private readonly rasters = new RasterCache('keep');

  async update(document: Document, host: Host): Promise<PdfPreview> {
    return new PdfPreview(await this.setter.layOut(document, host), this.rasters);
  }
}

/** The pages of one version of a document, and how they relate to its source. */
export class PdfPreview {
  readonly pageCount: number;
  readonly width: number;
  readonly height: number;
  readonly diagnostics: readonly Diagnostic[];
  private readonly pages: readonly Page[];

  constructor(
    layout: Layout,
    private readonly rasters: RasterCache,
  ) {
    this.pages = [...layout.pages];
    this.pageCount = layout.pages.length;
    this.width = layout.width;
    this.height = layout.height;
    this.diagnostics = layout.diagnostics;
  }

  /** The top of the paragraph at or before an offset, or else of the file's first. */
  locate(fileName: string, offset: number): PagePoint | undefined {
    let best: { point: PagePoint; distance: number } | undefined;
    this.pages.forEach(({ regions }, page) => {
      for (const { source, top } of regions) {
        if (source.file.name !== fileName) continue;
        const distance = source.start <= offset ? offset - source.start : source.start;
        if (!best || distance < best.distance) best = { point: { page, y: top }, distance };
      }
    });
    return best?.point;
  }

  /** The paragraph nearest to a height on a page. The contents and the index have none. */
  sourceAt(page: number, y: number): Span | undefined {
    const distance = ({ top, bottom }: Region): number => Math.max(top - y, y - bottom, 0);
    return [...this.regions(page)].sort((a, b) => distance(a) - distance(b))[0]?.source;
  }

  /** The part of a page that each paragraph on it fills. */
  regions(page: number): readonly Region[] {
    return this.pages[page]?.regions ?? [];
  }

  links(page: number): PreviewLink[] {
    return (this.pages[page]?.links ?? []).map(({ x, y, width, height, target }) => ({
      ...{ x, y, width, height },
      target: typeof target === 'string' ? target : { page: target.page, y: target.y },
    }));
  }

  /** A PDF of just these pages, with no links. Pages that look the same give the same bytes. */
  async render(numbers: readonly number[]): Promise<Uint8Array> {
    const pages = numbers.flatMap((number) => this.pages[number] ?? []);
    const { width, height } = this;
    const pdf = new PdfDocument({ width, height, pageCount: pages.length, date: new Date(0) });
    const painter = new PdfPainter(pdf.file, height);
    for (const [at, page] of pages.entries())
      pdf.definePage(at, painter.paintPage(page, await this.rasters.of(page, new Reporter())).entries);
    painter.finish();
    return pdf.finish();
  }
}

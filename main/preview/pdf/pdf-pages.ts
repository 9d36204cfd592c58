import type { Caret, PageBand, PagePoint, PdfPage, PdfRequest, PdfUpdate } from '../../../shared/preview';
import type { Document } from '../../compiler/document/model';
import { type PdfPreview, PdfPreviewer } from '../../compiler/formats/pdf/pdf-preview';
import type { Host } from '../../compiler/host';
import type { Span } from '../../compiler/source/source-file';
import { digest } from '../sheet/digests';

/** The PDF writer's pages, one small file each. A document is laid out once, however far it is scrolled. */
export class PdfPages {
  private readonly previewer = new PdfPreviewer();
  private last: { readonly document: Document; readonly preview: Promise<PdfPreview> } | undefined;

  async update(document: Document, host: Host, { pages, caret }: PdfRequest): Promise<PdfUpdate> {
    const preview = await this.layOut(document, host);
    const focus = caret && bandAt(caret, preview);
    const staysInView = !focus || pages.some(({ page }) => page === focus.page);
    const made: PdfPage[] = [];
    for (const { page, known } of staysInView ? pages : [{ page: focus.page, known: undefined }]) {
      if (!preview.has(page)) continue;
      const bytes = await preview.render([page]);
      const key = digest(bytes);
      made.push({ page, key, links: preview.links(page), ...(key !== known && { bytes }) });
    }
    const { pageCount, width, height, diagnostics } = preview;
    const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    return { pageCount, width, height, focus, pages: made, errors };
  }

  async sourceAt(document: Document, host: Host, { page, y }: PagePoint): Promise<Span | undefined> {
    return (await this.layOut(document, host)).sourceAt(page, y);
  }

  private layOut(document: Document, host: Host): Promise<PdfPreview> {
    if (this.last?.document !== document)
      this.last = { document, preview: this.previewer.update(document, host) };
    return this.last.preview;
  }
}

/** What the caret's paragraph fills of a page. If it runs on, the caret's share of its text picks the page. */
function bandAt({ path, offset }: Caret, preview: PdfPreview): PageBand | undefined {
  const start = preview.locate(path, offset);
  const source = start && preview.regions(start.page).find(({ top }) => top === start.y)?.source;
  if (!start || !source) return undefined;
  const bands: PageBand[] = [];
  for (let page = start.page; ; page++) {
    const region = preview.regions(page).find((each) => each.source === source);
    if (!region) break;
    bands.push({ page, y: region.top, height: region.bottom - region.top });
  }
  const total = bands.reduce((sum, { height }) => sum + height, 0);
  let before = (total * (offset - source.start)) / (source.end - source.start);
  return bands.find(({ height }) => (before -= height) < 0) ?? bands.at(-1);
}

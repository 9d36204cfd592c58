import { PdfFile } from './pdf-file';
import { pdfDate, type PdfDictionary, type PdfReference, pdfText } from './pdf-objects';

export interface PdfProperties {
  readonly width: number;
  readonly height: number;
  readonly pageCount: number;
  readonly date: Date;
  readonly title?: string | undefined;
  readonly language?: string | undefined;
}

/** The document structure of PDF (ISO 32000-1, section 7.7): the catalog, the page tree and the metadata. */
export class PdfDocument {
  readonly file = new PdfFile();
  private readonly pageTree = this.file.reserve();
  private readonly pages: readonly PdfReference[];

  constructor(private readonly properties: PdfProperties) {
    this.pages = Array.from({ length: properties.pageCount }, () => this.file.reserve());
  }

  /** Pages count from 0. A page can be referred to before it is defined. */
  page(number: number): PdfReference {
    const page = this.pages[number];
    if (!page) throw new RangeError(`there is no page ${number}`);
    return page;
  }

  definePage(number: number, entries: PdfDictionary): void {
    const { width, height } = this.properties;
    const page = { Type: 'Page', Parent: this.pageTree, MediaBox: [0, 0, width, height], ...entries };
    this.file.define(this.page(number), page);
  }

  /** Ends the document, with these further entries in its catalog. */
  finish(catalog: PdfDictionary = {}): Uint8Array {
    const { file, pageTree, pages } = this;
    const { date, title, language } = this.properties;
    file.define(pageTree, { Type: 'Pages', Kids: pages, Count: pages.length });
    const [Title, Lang] = [title, language].map((text) => (text ? pdfText(text) : undefined));
    const program = pdfText('Plaice');
    const CreationDate = pdfDate(date);
    const metadata = Buffer.from(xmpPacket(this.properties));
    return file.finish({
      Info: file.add({ Title, Creator: program, Producer: program, CreationDate }),
      Root: file.add({
        Type: 'Catalog',
        Pages: pageTree,
        Lang,
        Metadata: file.addStream({ Type: 'Metadata', Subtype: 'XML' }, metadata, 'as-is'),
        ViewerPreferences: Title && { DisplayDocTitle: true },
        ...catalog,
      }),
    });
  }
}

/** The information dictionary again, in the form that archives and screen readers look for. */
function xmpPacket({ title, date }: PdfProperties): string {
  const text = title
    ?.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
${text ? `<dc:title><rdf:Alt><rdf:li xml:lang="x-default">${text}</rdf:li></rdf:Alt></dc:title>` : ''}
<xmp:CreateDate>${date.toISOString().replace(/\.\d+/, '')}</xmp:CreateDate>
<xmp:CreatorTool>Plaice</xmp:CreatorTool>
<pdf:Producer>Plaice</pdf:Producer>
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="r"?>`;
}

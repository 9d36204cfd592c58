import type { PdfStandard } from '../../config/directives/paper';
import type { Direction } from '../../typeset/paper/model/line';
import { PdfFile } from './pdf-file';
import { pdfDate, type PdfDictionary, type PdfReference, pdfText } from './pdf-objects';
import { SRGB, srgbProfile } from './srgb-profile';
import { type Metadata, xmpPacket } from './xmp';

export interface PdfProperties extends Metadata {
  readonly width: number;
  readonly height: number;
  readonly pageCount: number;
  readonly direction?: Direction;
  readonly language?: string | undefined;
}

/** The document structure of PDF (ISO 32000-1, section 7.7): the catalog, the page tree and the metadata. */
export class PdfDocument {
  private readonly pageTree: PdfReference;
  private readonly pages: readonly PdfReference[];

  constructor(
    private readonly properties: PdfProperties,
    readonly file = new PdfFile(),
  ) {
    this.pageTree = file.reserve();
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

  /** Ends the document, with these further entries in its catalog. It claims the standards in `met`. */
  finish(catalog: PdfDictionary = {}, met: readonly PdfStandard[] = []): Uint8Array {
    const { file, pageTree, pages } = this;
    const { date, title, subtitle, authors, language, direction } = this.properties;
    file.define(pageTree, { Type: 'Pages', Kids: pages, Count: pages.length });
    const texts = [title, subtitle, authors?.join(', '), language];
    const [Title, Subject, Author, Lang] = texts.map((text) => (text ? pdfText(text) : undefined));
    const program = pdfText('Plaice');
    const CreationDate = pdfDate(date);
    const metadata = Buffer.from(xmpPacket(this.properties, met));
    return file.finish({
      Info: file.add({ Title, Subject, Author, Creator: program, Producer: program, CreationDate }),
      Root: file.add({
        Type: 'Catalog',
        Pages: pageTree,
        Lang,
        Metadata: file.addStream({ Type: 'Metadata', Subtype: 'XML' }, metadata, 'as-is'),
        ViewerPreferences: {
          DisplayDocTitle: Title && true,
          Direction: direction === 'rtl' ? 'R2L' : undefined,
        },
        OutputIntents: met.includes('a-2b') ? [this.outputIntent()] : undefined,
        ...catalog,
      }),
    });
  }

  private outputIntent(): PdfDictionary {
    return {
      Type: 'OutputIntent',
      S: 'GTS_PDFA1',
      OutputConditionIdentifier: pdfText(SRGB),
      DestOutputProfile: this.file.addStream({ N: 3 }, srgbProfile()),
    };
  }
}

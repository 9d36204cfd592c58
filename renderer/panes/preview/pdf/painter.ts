import { getDocument, PDFWorker, TextLayer } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** The most pixels that a page's canvas may have, however far it is zoomed. */
const CANVAS_PIXELS = 2 ** 24;

/** The page of a one-page PDF, as a picture and as text that can be selected and read aloud. */
interface Painting {
  readonly canvas: HTMLCanvasElement;
  readonly text: HTMLElement;
}

/** Makes a source of the fonts that a PDF need not embed. By itself, pdf.js would fetch them again for every page. */
function cachedStandardFonts(): object {
  const fonts = new Map<string, Uint8Array>();
  return class {
    async fetch({ filename }: { readonly filename: string }): Promise<Uint8Array> {
      const known = fonts.get(filename);
      if (known) return known;
      const response = await fetch(`standard_fonts/${filename}`);
      if (!response.ok) throw new Error(`There is no font ${filename}.`);
      const bytes = new Uint8Array(await response.arrayBuffer());
      fonts.set(filename, bytes);
      return bytes;
    }
  };
}

/** Paints pages with pdf.js. Its thread lasts as long as the window. */
export class Painter {
  private readonly worker = PDFWorker.create({ port: new Worker('pdf.worker.js', { type: 'module' }) });
  private readonly standardFonts = cachedStandardFonts();

  /**
   * Holds pdf.js's fonts and canvases. It adds and removes fonts for each page that it paints, and each time the
   * document that has them is laid out afresh, which must not be the window's.
   */
  private readonly hiddenDocument: Document;

  constructor() {
    const frame = document.createElement('iframe');
    const host = Object.assign(document.createElement('div'), { hidden: true });
    host.attachShadow({ mode: 'closed' }).append(frame);
    document.body.append(host);
    this.hiddenDocument = frame.contentDocument ?? document;
  }

  /** `scale` is in CSS pixels to the point. Nothing that is showing changes, so there is no flicker. */
  async paint(bytes: Uint8Array, scale: number): Promise<Painting> {
    const loading = getDocument({
      // pdf.js takes the buffer for its own.
      data: bytes.slice(),
      worker: this.worker,
      BinaryDataFactory: this.standardFonts,
      ownerDocument: this.hiddenDocument,
      useSystemFonts: false,
      useWorkerFetch: false,
      isEvalSupported: false,
    });
    try {
      const page = await (await loading.promise).getPage(1);
      const viewport = page.getViewport({ scale });
      const density = Math.min(
        devicePixelRatio,
        Math.sqrt(CANVAS_PIXELS / (viewport.width * viewport.height)),
      );
      const canvas = this.hiddenDocument.createElement('canvas');
      canvas.width = Math.round(viewport.width * density);
      canvas.height = Math.round(viewport.height * density);
      const text = Object.assign(document.createElement('div'), { className: 'pdf-text' });
      await Promise.all([
        // For display, pdf.js would wait for a frame between one slice of its work and the next.
        page.render({ canvas, viewport: page.getViewport({ scale: scale * density }), intent: 'print' })
          .promise,
        new TextLayer({ textContentSource: page.streamTextContent(), container: text, viewport }).render(),
      ]);
      return { canvas, text };
    } finally {
      void loading.destroy();
    }
  }
}

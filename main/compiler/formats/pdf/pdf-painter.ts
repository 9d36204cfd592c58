import type { Picture } from '../../document/model';
import type { Font } from '../../typeset/paper/fonts/face';
import type { Element, Mark, Page, Rectangle, SizedPicture } from '../../typeset/paper/model';
import type { Subfont } from '../../typeset/paper/output/encodings';
import { Painter, SLANT } from '../../typeset/paper/output/painter';
import { placement, type Raster } from '../../typeset/paper/output/rasters';
import type { PdfFile, PdfObject, PdfPage } from './pdf-file';
import { PdfFonts } from './pdf-fonts';

/** Paints pages into a PDF file, with their fonts and pictures, and marks their content for tagging. */
export class PdfPainter extends Painter {
  private readonly images = new Map<Raster, { name: string; object: PdfObject }>();
  private readonly fontUses: { page: PdfPage; subfonts: Set<Subfont> }[] = [];
  private subfonts = new Set<Subfont>();
  private xobjects: Record<string, PdfObject> = {};
  private elements: Element[] = [];
  private open: Element | 'artifact' | undefined;
  private inText = false;

  constructor(
    private readonly file: PdfFile,
    private readonly rasters: ReadonlyMap<Picture, Raster>,
  ) {
    super();
  }

  /** Returns the element that each marked-content identifier belongs to. */
  paintPage(page: Page, target: PdfPage): Element[] {
    this.fontUses.push({ page: target, subfonts: (this.subfonts = new Set()) });
    this.xobjects = {};
    this.elements = [];
    this.out.write('1 0 0 -1 0 ').number(target.height).write('cm\n');
    this.paint(page);
    this.close();
    this.file.addContent(target, this.out.take());
    for (const [name, object] of Object.entries(this.xobjects)) target.xobjects[name] = object;
    return this.elements;
  }

  /** Call after the last page, when it is known which characters each font needs. */
  addFonts(): void {
    const fonts = new PdfFonts(this.file);
    for (const subfont of this.encodings.subfonts) {
      const object = fonts.add(subfont);
      for (const { page, subfonts } of this.fontUses)
        if (subfonts.has(subfont)) page.fonts[subfont.id] = object;
    }
  }

  protected begin(mark: Mark | undefined): void {
    const element = mark?.element;
    if (this.open === (element ?? 'artifact')) return;
    this.close();
    this.open = element ?? 'artifact';
    if (!element) this.out.write('/Artifact BMC\n');
    else
      this.out
        .write('/')
        .write(element.role)
        .write('<</MCID ')
        .number(this.elements.push(element) - 1)
        .write('>>BDC\n');
  }

  protected moveTo(x: number, y: number, font: Font): void {
    if (!this.inText) this.out.write('BT ');
    this.inText = true;
    this.out
      .write(font.slant ? `1 0 ${SLANT} -1 ` : '1 0 0 -1 ')
      .number(x)
      .number(y)
      .write('Tm ');
  }

  protected selectFont(subfont: Subfont, font: Font): void {
    this.subfonts.add(subfont);
    this.out.write('/').write(subfont.id).write(' ').number(font.size).write('Tf ');
  }

  protected drawPicture({ picture }: SizedPicture, area: Rectangle): void {
    const raster = this.rasters.get(picture);
    if (!raster) return;
    const image = this.images.get(raster) ?? { name: `I${this.images.size}`, object: this.addImage(raster) };
    this.images.set(raster, image);
    this.xobjects[image.name] = image.object;
    this.endText();
    this.out.write('q ');
    for (const value of placement(raster, area)) this.out.number(value);
    this.out.write(`cm /${image.name} Do Q\n`);
  }

  private addImage({ width, height, colorSpace, decode, filter, data, alpha }: Raster): PdfObject {
    const image = { Type: 'XObject', Subtype: 'Image', Width: width, Height: height, BitsPerComponent: 8 };
    const SMask =
      alpha && this.file.add({ ...image, ColorSpace: 'DeviceGray', Filter: 'FlateDecode' }, alpha);
    return this.file.add({ ...image, ColorSpace: colorSpace, Decode: decode, Filter: filter, SMask }, data);
  }

  private endText(): void {
    if (this.inText) this.out.write('ET ');
    this.inText = false;
  }

  private close(): void {
    this.endText();
    if (this.open) this.out.write('EMC\n');
    this.open = undefined;
  }
}

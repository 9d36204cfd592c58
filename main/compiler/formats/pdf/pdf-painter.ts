import type { Font } from '../../typeset/paper/fonts/face';
import type { Page, Rectangle, StructureElement } from '../../typeset/paper/model/page';
import type { Subfont } from '../../typeset/paper/output/encodings';
import { Painter, SLANT } from '../../typeset/paper/output/painter';
import {
  type Graphic,
  isDrawing,
  type PageRasters,
  placement,
  type Raster,
} from '../../typeset/paper/output/rasters';
import { addDrawing } from './pdf-drawing';
import type { PdfFile } from './pdf-file';
import { PdfFonts } from './pdf-fonts';
import type { PdfDictionary, PdfReference } from './pdf-objects';

export interface PaintedPage {
  /** The page's contents and resources. */
  readonly entries: PdfDictionary;
  /** The element that each marked-content identifier belongs to. */
  readonly owners: readonly StructureElement[];
}

/** Paints pages into a PDF file, with their fonts and pictures, and marks their content for tagging. */
export class PdfPainter extends Painter {
  private readonly fonts = new Map<Subfont, PdfReference>();
  private readonly images = new Map<Graphic, PdfReference>();
  private resources = emptyResources();
  private owners: StructureElement[] = [];
  /** The owner of the marked content that is open. */
  private open: StructureElement | 'artifact' | undefined;
  private inText = false;

  constructor(
    private readonly file: PdfFile,
    private readonly pageHeight: number,
  ) {
    super();
  }

  paintPage(page: Page, rasters: PageRasters): PaintedPage {
    this.resources = emptyResources();
    this.owners = [];
    this.out.write('1 0 0 -1 0 ').number(this.pageHeight).write('cm\n');
    this.paint(page, rasters);
    this.endContent();
    const entries = { Contents: this.file.addStream({}, this.out.take()), Resources: this.resources };
    return { entries, owners: this.owners };
  }

  /** Writes the fonts. Call it after the last page, when it is known which glyphs each font needs. */
  finish(): void {
    const fonts = new PdfFonts(this.file);
    for (const [subfont, reference] of this.fonts) this.file.define(reference, fonts.dictionaryOf(subfont));
  }

  protected beginContent(element: StructureElement | undefined): void {
    if (this.open === (element ?? 'artifact')) return;
    this.endContent();
    this.open = element ?? 'artifact';
    this.out.write(
      element ? `/${element.role}<</MCID ${this.owners.push(element) - 1}>>BDC\n` : '/Artifact BMC\n',
    );
  }

  protected moveTo(x: number, y: number, font: Font): void {
    if (!this.inText) this.out.write('BT ');
    this.inText = true;
    this.out.write(font.slant ? `1 0 ${SLANT} -1 ` : '1 0 0 -1 ');
    this.out.number(x).number(y).write('Tm ');
  }

  protected selectFont(subfont: Subfont, font: Font): void {
    const reference = this.fonts.get(subfont) ?? this.file.reserve();
    this.fonts.set(subfont, reference);
    this.resources.Font[subfont.id] = reference;
    this.out.write(`/${subfont.id} `).number(font.size).write('Tf ');
  }

  protected drawPicture(graphic: Graphic, area: Rectangle): void {
    const image =
      this.images.get(graphic) ??
      (isDrawing(graphic)
        ? addDrawing(this.file, graphic, (raster) => this.addImage(raster))
        : this.addImage(graphic));
    this.images.set(graphic, image);
    const name = `I${image.objectNumber}`;
    this.resources.XObject[name] = image;
    this.endText();
    this.out.write('q ');
    for (const value of placement(graphic, area)) this.out.number(value);
    this.out.write(`cm /${name} Do Q\n`);
  }

  private addImage({ width, height, colorSpace, decode, filter, data, alpha }: Raster): PdfReference {
    const { file } = this;
    const image = { Type: 'XObject', Subtype: 'Image', Width: width, Height: height, BitsPerComponent: 8 };
    const SMask =
      alpha && file.addStream({ ...image, ColorSpace: 'DeviceGray', Filter: 'FlateDecode' }, alpha, 'as-is');
    return file.addStream(
      { ...image, ColorSpace: colorSpace, Decode: decode, Filter: filter, SMask },
      data,
      'as-is',
    );
  }

  private endText(): void {
    if (this.inText) this.out.write('ET ');
    this.inText = false;
  }

  private endContent(): void {
    this.endText();
    if (this.open) this.out.write('EMC\n');
    this.open = undefined;
  }
}

function emptyResources(): Record<'Font' | 'XObject', Record<string, PdfReference>> {
  return { Font: {}, XObject: {} };
}

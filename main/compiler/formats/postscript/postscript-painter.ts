import type { Font } from '../../typeset/paper/fonts/face';
import type { Page, Rectangle } from '../../typeset/paper/model/page';
import type { Subfont } from '../../typeset/paper/output/encodings';
import { Painter, SLANT } from '../../typeset/paper/output/painter';
import {
  type Graphic,
  isDrawing,
  type PageRasters,
  placement,
  type Raster,
} from '../../typeset/paper/output/rasters';
import { ascii85 } from './ascii85';
import { drawingProgram } from './postscript-drawing';

export class PostScriptPainter extends Painter {
  /** The language level that the pages so far need. */
  languageLevel: 2 | 3 = 2;

  /** Returns the part of the program that paints the page. */
  paintPage(page: Page, rasters: PageRasters): Buffer {
    this.paint(page, rasters);
    return this.out.take();
  }

  /** PostScript has no tags. */
  protected beginContent(): void {}

  protected moveTo(x: number, y: number): void {
    this.out.number(x).number(y).write('Tm ');
  }

  protected selectFont(subfont: Subfont, font: Font): void {
    this.out
      .write(`/${subfont.id} `)
      .number(font.size)
      .number(font.slant ? SLANT : 0)
      .write('Tf\n');
  }

  protected drawPicture(graphic: Graphic, area: Rectangle): void {
    if (isDrawing(graphic) || graphic.filter === 'FlateDecode') this.languageLevel = 3;
    this.out.write('gsave [');
    for (const value of placement(graphic, area)) this.out.number(value);
    const program = isDrawing(graphic) ? drawingProgram(graphic, imageProgram) : imageProgram(graphic);
    this.out.write(`] concat ${program}grestore\n`);
  }
}

function imageProgram({ width, height, colorSpace, decode, filter, data }: Raster): string {
  return `/${colorSpace} setcolorspace
<< /ImageType 1 /Width ${width} /Height ${height} /BitsPerComponent 8 /Decode [${decode.join(' ')}]
/ImageMatrix [${width} 0 0 ${-height} 0 ${height}] >> /${filter} Picture${ascii85(data)}
`;
}

import type { Picture } from '../../document/model';
import type { Font } from '../../typeset/paper/fonts/face';
import type { Page, Rectangle, SizedPicture } from '../../typeset/paper/model';
import type { Subfont } from '../../typeset/paper/output/encodings';
import { Painter, SLANT } from '../../typeset/paper/output/painter';
import type { ProgramText } from '../../typeset/paper/output/program-text';
import { placement, type Raster } from '../../typeset/paper/output/rasters';
import { ascii85 } from './ascii85';

export class PostScriptPainter extends Painter {
  constructor(
    out: ProgramText,
    private readonly rasters: ReadonlyMap<Picture, Raster>,
  ) {
    super(out);
  }

  paintPage(page: Page): void {
    this.paint(page);
  }

  protected begin(): void {}

  protected moveTo(x: number, y: number): void {
    this.out.number(x).number(y).write('Tm ');
  }

  protected selectFont(subfont: Subfont, font: Font): void {
    this.out
      .write('/')
      .write(subfont.id)
      .write(' ')
      .number(font.size)
      .number(font.slant ? SLANT : 0)
      .write('Tf\n');
  }

  protected drawPicture({ picture }: SizedPicture, area: Rectangle): void {
    const raster = this.rasters.get(picture);
    if (!raster) return;
    const { width, height, colorSpace, decode, filter, data } = raster;
    this.out.write('gsave [');
    for (const value of placement(raster, area)) this.out.number(value);
    this.out.write(`] concat /${colorSpace} setcolorspace
<< /ImageType 1 /Width ${width} /Height ${height} /BitsPerComponent 8 /Decode [${decode.join(' ')}]
/ImageMatrix [${width} 0 0 ${-height} 0 ${height}] >> /${filter} Picture${ascii85(data)}
grestore
`);
  }
}

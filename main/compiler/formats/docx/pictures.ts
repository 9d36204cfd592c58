import type { Picture } from '../../document/model';
import { type Orientation, PICTURE_TYPES, type Size } from '../../pictures/header';
import { toPng } from '../../pictures/pixels';
import type { Span } from '../../source/source-file';
import { escapeXml } from '../web/escape';
import type { WriterContext } from '../writer';
import { type Relationships, run } from './xml';

const EMUS_PER_POINT = 12_700;
/** Enough for an SVG to print sharply across the page. */
const SVG_PIXELS = 1600;
/** The types that every version of Word shows. */
export const WORD_PICTURE_TYPES = ['png', 'jpeg', 'gif'] as const;

/** In 60,000ths of a degree. */
const QUARTER_TURN = 5_400_000;
/** Word takes no notice of Exif's orientation, so the shape is mirrored and then turned clockwise. */
const TRANSFORMS: Readonly<Record<Orientation, { turns: number; mirrored: boolean }>> = {
  1: { turns: 0, mirrored: false },
  2: { turns: 0, mirrored: true },
  3: { turns: 2, mirrored: false },
  4: { turns: 2, mirrored: true },
  5: { turns: 3, mirrored: true },
  6: { turns: 1, mirrored: false },
  7: { turns: 1, mirrored: true },
  8: { turns: 3, mirrored: false },
};

/** The package's pictures, each stored once. */
export class Media {
  /** By their paths within the `word` folder. */
  readonly files = new Map<string, Uint8Array>();
  private readonly paths = new Map<Picture, string>();
  private drawings = 0;

  async add(picture: Picture, place: Span | undefined, { host, report }: WriterContext): Promise<void> {
    if (this.paths.has(picture)) return;
    const type = WORD_PICTURE_TYPES.find((each) => each === picture.type);
    const path = `media/image${this.paths.size + 1}.${PICTURE_TYPES[type ?? 'png'].extensions[0]}`;
    const svgWidth = Math.ceil((SVG_PIXELS * picture.width) / Math.max(picture.width, picture.height));
    try {
      this.files.set(path, type ? picture.bytes : await toPng(picture, host, svgWidth));
      this.paths.set(picture, path);
    } catch (error) {
      report.error('bad-picture', place, {
        message: `cannot convert this picture for Word: ${(error as Error).message}`,
        hint: 'Save it as PNG or JPEG.',
      });
    }
  }

  /** A run that shows a picture, at a size in points. Nothing if it could not be stored. */
  drawing(
    picture: Picture,
    { width, height }: Size,
    description: string,
    relationships: Relationships,
  ): string | undefined {
    const path = this.paths.get(picture);
    if (!path) return undefined;
    const id = ++this.drawings;
    const extent = (across: number, down: number): string =>
      `cx="${Math.round(across * EMUS_PER_POINT)}" cy="${Math.round(down * EMUS_PER_POINT)}"`;
    const names = `id="${id}" name="${escapeXml(picture.name)}" descr="${escapeXml(description)}"`;
    const { turns, mirrored } = TRANSFORMS[picture.orientation];
    // A shape has the size that it had before it was turned, and the room round it makes up the difference.
    const stored = turns % 2 === 1 ? extent(height, width) : extent(width, height);
    const margin = turns % 2 === 1 ? Math.round(((width - height) / 2) * EMUS_PER_POINT) : 0;
    const transform = `<a:xfrm rot="${turns * QUARTER_TURN}" flipH="${Number(mirrored)}"><a:off x="0" y="0"/><a:ext ${stored}/></a:xfrm>`;
    const shape =
      `<pic:pic><pic:nvPicPr><pic:cNvPr ${names}/><pic:cNvPicPr/></pic:nvPicPr>` +
      `<pic:blipFill><a:blip r:embed="${relationships.idOf('image', path)}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
      `<pic:spPr>${transform}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>`;
    const graphic = `<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">${shape}</a:graphicData></a:graphic>`;
    const room = `<wp:effectExtent l="${margin}" t="${-margin}" r="${margin}" b="${-margin}"/>`;
    return run(
      `<w:drawing><wp:inline><wp:extent ${stored}/>${room}<wp:docPr ${names}/>${graphic}</wp:inline></w:drawing>`,
    );
  }
}

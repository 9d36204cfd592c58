import { unhandled } from '../../../../shared/unhandled';
import type { Drawing, Group, Part, Shape } from '../../pictures/svg/drawing';
import { multiply } from '../../pictures/svg/geometry';
import type { Raster } from '../../typeset/paper/output/rasters';
import {
  clipOperators,
  imageMatrix,
  numbers,
  pathOperators,
  shadingDictionary,
  strokeOperators,
  unitMatrix,
} from '../../typeset/paper/output/vector';
import type { PdfFile } from './pdf-file';
import { type PdfDictionary, type PdfReference, type PdfValue, serialize, Verbatim } from './pdf-objects';

type AddImage = (raster: Raster) => PdfReference;

const TRANSPARENCY_GROUP = { S: 'Transparency', CS: 'DeviceRGB', I: true };

/** Adds a form XObject that fills the unit square, as an image does. */
export function addDrawing(file: PdfFile, drawing: Drawing<Raster>, addImage: AddImage): PdfReference {
  const images = new Map<Raster, PdfReference>();
  const addOnce: AddImage = (raster) => {
    const image = images.get(raster) ?? addImage(raster);
    images.set(raster, image);
    return image;
  };
  return new Form(file, drawing, addOnce).add(drawing.parts, { Matrix: array(unitMatrix(drawing)) });
}

function array(values: readonly number[]): Verbatim {
  return new Verbatim(`[${numbers(values)}]`);
}

/** `color-dodge` is `ColorDodge`. */
function blendName(mode: string): string {
  return mode.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** One form XObject, in the drawing's own space. */
class Form {
  private readonly resources: Record<string, Record<string, PdfValue>> = {};
  private readonly names = new Map<string, string>();

  constructor(
    private readonly file: PdfFile,
    private readonly drawing: Drawing<Raster>,
    private readonly addImage: AddImage,
  ) {}

  add(parts: readonly Part<Raster>[], entries: PdfDictionary): PdfReference {
    const content = Buffer.from(this.paint(parts));
    const BBox = array([0, 0, this.drawing.width, this.drawing.height]);
    return this.file.addStream(
      { Type: 'XObject', Subtype: 'Form', BBox, Resources: this.resources, ...entries },
      content,
    );
  }

  private paint(parts: readonly Part<Raster>[]): string {
    return parts.map((part) => `q ${this.operators(part)} Q\n`).join('');
  }

  private operators(part: Part<Raster>): string {
    switch (part.kind) {
      case 'shape':
        return this.shape(part);
      case 'group':
        return this.group(part);
      case 'bitmap':
        return `${numbers(imageMatrix(part.matrix))} cm ${this.name('XObject', this.addImage(part.bitmap))} Do`;
      default:
        return unhandled(part);
    }
  }

  private shape({ matrix, path, evenOdd, paint, opacity, stroke }: Shape): string {
    const state = opacity < 1 ? this.state(opacity) : '';
    let colour: string;
    if (paint.kind === 'colour') colour = `${numbers(paint.rgb)} ${stroke ? 'RG' : 'rg'}`;
    else {
      const Shading = new Verbatim(shadingDictionary(paint));
      const pattern = this.file.add({
        PatternType: 2,
        Shading,
        Matrix: array(multiply(matrix, paint.matrix)),
      });
      const name = this.name('Pattern', pattern);
      colour = stroke ? `/Pattern CS ${name} SCN` : `/Pattern cs ${name} scn`;
    }
    const outline = pathOperators(path);
    const painted = stroke ? `${strokeOperators(stroke)}${outline}S` : `${outline}${evenOdd ? 'f*' : 'f'}`;
    return `${state}${colour} ${numbers(matrix)} cm\n${painted}`;
  }

  private group({ parts, clips, opacity = 1, blendMode, mask }: Group<Raster>): string {
    if (opacity === 1 && !blendMode && !mask) return clipOperators(clips) + this.paint(parts);
    const state = this.state(opacity, {
      BM: blendMode && blendName(blendMode),
      SMask: mask && { Type: 'Mask', S: 'Luminosity', G: this.transparencyGroup(mask) },
    });
    return `${clipOperators(clips)}${state}${this.name('XObject', this.transparencyGroup(parts))} Do`;
  }

  private transparencyGroup(parts: readonly Part<Raster>[]): PdfReference {
    return new Form(this.file, this.drawing, this.addImage).add(parts, { Group: TRANSPARENCY_GROUP });
  }

  private state(opacity: number, entries: PdfDictionary = {}): string {
    const alpha = new Verbatim(numbers([opacity]));
    return `${this.name('ExtGState', { ca: alpha, CA: alpha, ...entries })} gs `;
  }

  /** Lists a resource, once however often it is used. */
  private name(category: 'XObject' | 'Pattern' | 'ExtGState', resource: PdfValue): string {
    const key = serialize(resource);
    const name = this.names.get(key) ?? `R${this.names.size}`;
    this.names.set(key, name);
    (this.resources[category] ??= {})[name] = resource;
    return `/${name}`;
  }
}

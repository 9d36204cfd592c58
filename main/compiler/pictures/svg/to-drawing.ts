import type { Host } from '../../host';
import type { Pixels, Size } from '../header';
import { inspectPicture } from '../inspect';
import { decodePixels } from '../pixels';
import type { Drawing, Matrix, Outline, Part, Path, Shape } from './drawing';
import { beyondPdf, beyondPostScript, blendModeOf, cutAfter, renderPart } from './effects';
import {
  boundsOf,
  type Box,
  fit,
  IDENTITY,
  isInvertible,
  multiply,
  readMatrix,
  readPath,
  rectangle,
  transformPath,
  unitSquareTo,
} from './geometry';
import {
  hasTranslucentStops,
  opacityOf,
  readColour,
  readGradient,
  readStroke,
  type Use,
  usesOf,
} from './paints';
import { simplify } from './renderer';
import { childElements, type Definitions, definitionsOf, descendants, type Element, numbersIn } from './xml';

export interface DrawingOptions<Bitmap> {
  readonly host: Host;
  /** If not, whatever lies under a translucent part is rendered with it. */
  readonly hasTransparency: boolean;
  readonly toBitmap: (pixels: Pixels) => Bitmap;
}

export interface DrawnSvg<Bitmap> {
  readonly drawing: Drawing<Bitmap>;
  /** The effects that had to be rendered as pixels. */
  readonly rendered: readonly string[];
  readonly missingCharacters: readonly string[];
}

/** Each costs a rendering of the whole canvas, so more than this are rendered together. */
const MOST_RENDERED_PARTS = 12;

/** Takes the bytes of a sanitised SVG. Throws an `Error` if it cannot be drawn at all. */
export async function toDrawing<Bitmap>(
  bytes: Uint8Array,
  options: DrawingOptions<Bitmap>,
): Promise<DrawnSvg<Bitmap>> {
  const { svg, missingCharacters } = await simplify(bytes, options.host);
  const definitions = definitionsOf(svg);
  const canvas = boxOf(svg);
  const [x = 0, y = 0, width = canvas.width, height = canvas.height] = numbersIn(svg.attributes.viewBox);
  const matrix = fit({ x, y, width, height }, canvas, svg.attributes.preserveAspectRatio);
  const content = {
    name: 'g',
    attributes: {},
    children: childElements(svg).filter(({ name }) => name !== 'defs'),
  };

  const findEffect = options.hasTransparency ? beyondPdf : beyondPostScript;
  const effects = descendants(content).flatMap((element) => findEffect(element, definitions) ?? []);
  const [backdrop, rest] =
    options.hasTransparency && effects.length <= MOST_RENDERED_PARTS
      ? [undefined, content]
      : cutAfter(content, (element) => findEffect(element, definitions) !== undefined);

  const converter = new Converter(svg, canvas, definitions, options);
  await converter.decodeImages();
  const parts = [...(backdrop ? converter.rendered(backdrop, matrix) : []), ...converter.parts(rest, matrix)];
  return { drawing: { ...canvas, parts }, rendered: [...new Set(effects)], missingCharacters };
}

function boxOf({ attributes: { x = '0', y = '0', width, height } }: Element): Box {
  return { x: Number(x), y: Number(y), width: Number(width), height: Number(height) };
}

/** Everything that an element draws, as one path in the element's own space. */
function geometryOf(element: Element): Path {
  if (element.name === 'image') return rectangle(boxOf(element));
  if (element.name === 'path') return readPath(element.attributes.d);
  return childElements(element).flatMap((child) =>
    transformPath(geometryOf(child), readMatrix(child.attributes.transform)),
  );
}

/** The matrix for the units, named by an attribute's value, in which a clip or mask of `owner` is given. */
function unitsOf(units: string | undefined, owner: Element, matrix: Matrix): Matrix {
  return units === 'objectBoundingBox' ? multiply(matrix, unitSquareTo(boundsOf(geometryOf(owner)))) : matrix;
}

function boxOutline(box: Box, matrix: Matrix): Outline {
  return { path: transformPath(rectangle(box), matrix), evenOdd: false };
}

class Converter<Bitmap> {
  private readonly images = new Map<string, Size & { bitmap: Bitmap }>();

  constructor(
    private readonly svg: Element,
    private readonly canvas: Box,
    private readonly definitions: Definitions,
    private readonly options: DrawingOptions<Bitmap>,
  ) {}

  async decodeImages(): Promise<void> {
    for (const { name, attributes } of this.options.hasTransparency ? descendants(this.svg) : []) {
      const address = attributes['xlink:href'] ?? '';
      if (name !== 'image' || this.images.has(address)) continue;
      const picture = inspectPicture(Buffer.from(address.slice(address.indexOf(',') + 1), 'base64'));
      const pixels = await decodePixels(picture, this.options.host);
      this.images.set(address, {
        width: pixels.width,
        height: pixels.height,
        bitmap: this.options.toBitmap(pixels),
      });
    }
  }

  rendered(element: Element, outer: Matrix): Part<Bitmap>[] {
    const part = renderPart(this.svg, this.canvas, element, outer);
    return part
      ? [{ kind: 'bitmap', bitmap: this.options.toBitmap(part.pixels), matrix: unitSquareTo(part.box) }]
      : [];
  }

  parts(element: Element, outer: Matrix): Part<Bitmap>[] {
    if (beyondPdf(element, this.definitions)) return this.rendered(element, outer);
    const matrix = multiply(outer, readMatrix(element.attributes.transform));
    if (!isInvertible(matrix)) return [];
    if (element.name === 'path') return usesOf(element).flatMap((use) => this.shape(element, use, matrix));
    return element.name === 'image' ? this.image(element, matrix) : this.group(element, matrix);
  }

  private partsWithin(parent: Element, matrix: Matrix): Part<Bitmap>[] {
    return childElements(parent).flatMap((child) => this.parts(child, matrix));
  }

  private group(element: Element, matrix: Matrix): Part<Bitmap>[] {
    const parts = this.partsWithin(element, matrix);
    if (parts.length === 0) return [];
    const clips = this.clips(element, element, matrix);
    const source = this.definitions(element.attributes.mask);
    const { maskUnits = 'objectBoundingBox', maskContentUnits } = source?.attributes ?? {};
    if (source) clips.push(boxOutline(boxOf(source), unitsOf(maskUnits, element, matrix)));
    const mask = source && this.partsWithin(source, unitsOf(maskContentUnits, element, matrix));
    const [opacity, blendMode] = [opacityOf(element, 'opacity'), blendModeOf(element)];
    const isPlain = clips.length === 0 && opacity === 1 && !blendMode;
    return isPlain ? parts : [{ kind: 'group', parts, clips, opacity, blendMode, mask }];
  }

  /** The clip that `element` names, and those that clip it in turn. */
  private clips(element: Element, owner: Element, matrix: Matrix): Outline[] {
    const clip = this.definitions(element.attributes['clip-path']);
    if (!clip) return [];
    const { clipPathUnits, transform } = clip.attributes;
    const space = unitsOf(clipPathUnits, owner, multiply(matrix, readMatrix(transform)));
    const [shape] = childElements(clip);
    return [
      { path: transformPath(geometryOf(clip), space), evenOdd: shape?.attributes['clip-rule'] === 'evenodd' },
      ...this.clips(clip, owner, matrix),
      ...(shape ? this.clips(shape, shape, multiply(space, readMatrix(shape.attributes.transform))) : []),
    ];
  }

  private shape(element: Element, use: Use, matrix: Matrix): Part<Bitmap>[] {
    const value = element.attributes[use];
    const path = readPath(element.attributes.d);
    const gradient = value?.startsWith('url') ? this.definitions(value) : undefined;
    const shape: Shape = {
      kind: 'shape',
      matrix,
      path,
      evenOdd: element.attributes['fill-rule'] === 'evenodd',
      paint: gradient ? readGradient(gradient, path, 'colour') : readColour(value),
      opacity: opacityOf(element, `${use}-opacity`),
      stroke: use === 'stroke' ? readStroke(element) : undefined,
    };
    if (shape.paint.kind !== 'colour' && !isInvertible(shape.paint.matrix)) return [];
    if (!gradient || !hasTranslucentStops(gradient)) return [shape];
    // A shading has no opacity of its own, so a grey one masks it.
    const opacities = readGradient(gradient, path, 'opacity');
    const paint = { ...opacities, matrix: multiply(matrix, opacities.matrix) };
    const mask: Shape = {
      kind: 'shape',
      matrix: IDENTITY,
      ...boxOutline(this.canvas, IDENTITY),
      paint,
      opacity: 1,
      stroke: undefined,
    };
    return [{ kind: 'group', parts: [shape], mask: [mask] }];
  }

  private image(element: Element, matrix: Matrix): Part<Bitmap>[] {
    const { visibility = 'visible', preserveAspectRatio, 'xlink:href': address = '' } = element.attributes;
    const image = this.images.get(address);
    if (!image || visibility !== 'visible') return [];
    const view = { x: 0, y: 0, width: image.width, height: image.height };
    const placed = multiply(
      matrix,
      multiply(fit(view, boxOf(element), preserveAspectRatio), unitSquareTo(view)),
    );
    const parts = [{ kind: 'bitmap', bitmap: image.bitmap, matrix: placed } as const];
    return [{ kind: 'group', parts, clips: [boxOutline(boxOf(element), matrix)] }];
  }
}

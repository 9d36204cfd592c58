import { unhandled } from '../../../../shared/unhandled';
import type { Drawing, Part, Shape } from '../../pictures/svg/drawing';
import { rectangle } from '../../pictures/svg/geometry';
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

type ImageProgram = (raster: Raster) => string;

/** PDF's operators for paths. They have a dictionary of their own, so that a manual with no drawing has none. */
const DEFINITIONS = `16 dict begin
/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def
/W /clip load def /W* /eoclip load def /n /newpath load def /w /setlinewidth load def
/J /setlinecap load def /j /setlinejoin load def /M /setmiterlimit load def /d /setdash load def
`;

/** A program, of language level 3, that fills the unit square as an image does. The drawing must be opaque. */
export function drawingProgram(drawing: Drawing<Raster>, imageProgram: ImageProgram): string {
  const { width, height, parts } = drawing;
  const clips = [{ path: rectangle({ x: 0, y: 0, width, height }), evenOdd: false }];
  const whole = paint({ kind: 'group', clips, parts }, imageProgram);
  return `${DEFINITIONS}newpath [${numbers(unitMatrix(drawing))}] concat\n${whole}end\n`;
}

function paint(part: Part<Raster>, imageProgram: ImageProgram): string {
  switch (part.kind) {
    case 'shape':
      return isolated(`[${numbers(part.matrix)}] concat\n${shapeProgram(part)}`);
    case 'group':
      return isolated(
        clipOperators(part.clips) + part.parts.map((each) => paint(each, imageProgram)).join(''),
      );
    case 'bitmap':
      return isolated(`[${numbers(imageMatrix(part.matrix))}] concat\n${imageProgram(part.bitmap)}`);
    default:
      return unhandled(part);
  }
}

function isolated(program: string): string {
  return `gsave ${program}\ngrestore\n`;
}

function shapeProgram({ path, evenOdd, paint, stroke }: Shape): string {
  const outline = (stroke ? strokeOperators(stroke) : '') + pathOperators(path);
  if (paint.kind === 'colour')
    return `${outline}${numbers(paint.rgb)} setrgbcolor ${stroke ? 'stroke' : evenOdd ? 'eofill' : 'fill'}`;
  const clip = stroke ? 'strokepath clip' : evenOdd ? 'eoclip' : 'clip';
  return `${outline}${clip} [${numbers(paint.matrix)}] concat\n${shadingDictionary(paint)} shfill`;
}

// The syntax for drawings that PDF and PostScript share.
import type { Gradient, Matrix, Outline, Path, Stroke } from '../../../pictures/svg/drawing';

const LARGEST = 1e9;

/** To seven figures, and never with an exponent, which PDF does not read. */
export function numbers(values: readonly number[]): string {
  return values
    .map((value) => {
      const bounded = Math.max(-LARGEST, Math.min(value || 0, LARGEST));
      return Math.abs(bounded) < 1e-6 && bounded !== 0 ? bounded.toFixed(12) : Number(bounded.toPrecision(7));
    })
    .join(' ');
}

export function pathOperators(path: Path): string {
  return path.map(({ operator, points }) => `${numbers(points)} ${operator}\n`.trimStart()).join('');
}

export function clipOperators(clips: readonly Outline[] = []): string {
  return clips
    .map(({ path, evenOdd }) => `${pathOperators(path) || '0 0 m '}${evenOdd ? 'W*' : 'W'} n\n`)
    .join('');
}

export function strokeOperators({ width, cap, join, miterLimit, dashes, dashOffset }: Stroke): string {
  return `${numbers([width])} w ${cap} J ${join} j ${numbers([miterLimit])} M [${numbers(dashes)}] ${numbers([dashOffset])} d\n`;
}

/** A drawing's matrix for a bitmap, as the one for an image, whose top left is at (0, 1). */
export function imageMatrix([a, b, c, d, e, f]: Matrix): Matrix {
  return [a, b, -c, -d, e + c, f + d];
}

/** The matrix that puts a drawing where an image would be: in the unit square, with y running up. */
export function unitMatrix({ width, height }: { width: number; height: number }): Matrix {
  return [1 / width, 0, 0, -1 / height, 0, 1];
}

export function shadingDictionary({ kind, coordinates, stops }: Gradient): string {
  // Two stops at one offset make a sharp edge, and need no blend between them.
  const blends = stops
    .flatMap((to, at) => (at > 0 ? { from: stops[at - 1] ?? to, to } : []))
    .filter(({ from, to }) => to.offset - from.offset > 1e-6);
  const functions = blends.map(
    ({ from, to }) => `<</FunctionType 2/Domain[0 1]/N 1/C0[${numbers(from.rgb)}]/C1[${numbers(to.rgb)}]>>\n`,
  );
  const bounds = blends.slice(1).map(({ from }) => `${numbers([from.offset])}\n`);
  return `<</ShadingType ${kind === 'linear' ? 2 : 3}/ColorSpace/DeviceRGB/Extend[true true]
/Coords[${numbers(coordinates)}]/Function<</FunctionType 3/Domain[0 1]/Bounds[${bounds.join('')}]
/Encode[${'0 1\n'.repeat(blends.length)}]/Functions[${functions.join('')}]>> >>`;
}

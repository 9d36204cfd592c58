import type { Size } from '../header';
import type { Matrix, Path, Segment } from './drawing';
import { numbersIn } from './xml';

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** A curve's bounds are those of this many points along it. */
const CURVE_SAMPLES = 16;

/** The matrix that applies `inner` and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, ...apply(outer, k, l)];
}

function apply([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** resvg writes every transform as one `matrix(…)`. */
export function readMatrix(transform: string | undefined): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = numbersIn(transform);
  return [a, b, c, d, e, f];
}

export function isInvertible([a, b, c, d]: Matrix): boolean {
  return Math.abs(a * d - b * c) > 1e-12;
}

/** The matrix that maps the unit square to the box. */
export function unitSquareTo({ x, y, width, height }: Box): Matrix {
  return [width, 0, 0, height, x, y];
}

/** The matrix that shows `view` in `port`, as a `preserveAspectRatio` attribute asks. */
export function fit(view: Box, port: Box, aspect = 'xMidYMid meet'): Matrix {
  let [scaleX, scaleY] = [port.width / view.width, port.height / view.height];
  if (!aspect.includes('none'))
    scaleX = scaleY = (aspect.includes('slice') ? Math.max : Math.min)(scaleX, scaleY);
  const share = (axis: string): number =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5;
  const x = port.x + (port.width - view.width * scaleX) * share('x') - view.x * scaleX;
  const y = port.y + (port.height - view.height * scaleY) * share('Y') - view.y * scaleY;
  return [scaleX, 0, 0, scaleY, x, y];
}

/** resvg writes only absolute moves, lines, curves and closes. */
export function readPath(data = ''): Path {
  const path: Segment[] = [];
  for (const [, command, operands] of data.matchAll(/([MLQCZ])([^MLQCZ]*)/g)) {
    const points = numbersIn(operands);
    if (command === 'Q') path.push({ operator: 'c', points: asCubic(path.at(-1)?.points ?? [], points) });
    else
      path.push({
        operator: command === 'M' ? 'm' : command === 'L' ? 'l' : command === 'C' ? 'c' : 'h',
        points,
      });
  }
  return path;
}

function asCubic(before: readonly number[], [cx = 0, cy = 0, x = 0, y = 0]: readonly number[]): number[] {
  const [fromX = 0, fromY = 0] = before.slice(-2);
  return [(fromX + 2 * cx) / 3, (fromY + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y];
}

export function rectangle({ x, y, width, height }: Box): Path {
  const [right, bottom] = [x + width, y + height];
  return [
    { operator: 'm', points: [x, y] },
    { operator: 'l', points: [right, y] },
    { operator: 'l', points: [right, bottom] },
    { operator: 'l', points: [x, bottom] },
    { operator: 'h', points: [] },
  ];
}

export function transformPath(path: Path, matrix: Matrix): Path {
  return path.map(({ operator, points }) => ({
    operator,
    points: points.flatMap((x, at) => (at % 2 ? [] : apply(matrix, x, points[at + 1] ?? 0))),
  }));
}

export function boundsOf(path: Path): Box {
  const extent = (axis: 0 | 1): [start: number, length: number] => {
    let [least, most, current] = [Infinity, -Infinity, 0];
    for (const { points } of path) {
      const values = points.filter((_, at) => at % 2 === axis);
      for (const value of values.length === 3 ? alongCurve(current, values) : values) {
        least = Math.min(least, value);
        most = Math.max(most, (current = value));
      }
    }
    return least <= most ? [least, most - least] : [0, 0];
  };
  const [[x, width], [y, height]] = [extent(0), extent(1)];
  return { x, y, width, height };
}

function alongCurve(from: number, [first = 0, second = 0, to = 0]: readonly number[]): number[] {
  return Array.from({ length: CURVE_SAMPLES }, (_, step) => {
    const t = (step + 1) / CURVE_SAMPLES;
    return (1 - t) ** 3 * from + 3 * (1 - t) * t * ((1 - t) * first + t * second) + t ** 3 * to;
  });
}

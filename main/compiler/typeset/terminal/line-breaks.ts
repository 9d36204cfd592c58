/**
 * A paragraph's shape has a character for each of its text's. A line may end before a `GAP`, which is then
 * lost with any `GAP_TAIL` after it, or after a `JOINT`. Plain words are thus their own shape.
 */
export const GAP = ' ';
export const GAP_TAIL = '\t';
export const JOINT = '-';
export const SOLID = 'x';

/** Longer paragraphs are solved from the end, so that the search never goes deep. */
const SHORT = 1500;
const UNKNOWN = -1;

/** By the offset at which a line starts: the least cost from there on, and where that line then ends. */
let costs: number[] = [];
let ends = new Int32Array(0);

/**
 * Breaks a paragraph so that the sum of the squares of the unused columns, on all lines but the last, is
 * least. Among equal sums the earlier line takes more, and a word too wide for a line stands alone.
 *
 * It looks only at the breaks that could matter, a few a line, since this is most of a cold run's work.
 */
export class LineBreaker {
  constructor(
    private readonly shape: string,
    /** The column at each offset, unless they are equal. */
    private readonly columns: Uint32Array | undefined,
    private readonly firstWidth: number,
    private readonly width: number,
  ) {}

  lines(text: string): string[] {
    const { shape } = this;
    if (shape.length >= ends.length) {
      ends = new Int32Array(2 * shape.length + SHORT);
      costs = new Array<number>(ends.length).fill(0);
    }
    ends.fill(UNKNOWN, 0, shape.length + 1);
    if (shape.length > SHORT) {
      for (let end = shape.length - 1; end > 0; end--)
        if (this.canEnd(0, end)) this.costFrom(this.startAfter(end));
    }
    this.costFrom(0);
    const lines: string[] = [];
    for (let start = 0; ;) {
      const known = ends[start] ?? UNKNOWN;
      const end = known === UNKNOWN ? shape.length : known;
      lines.push(text.slice(start, end));
      if (end === shape.length) return lines;
      start = this.startAfter(end);
    }
  }

  private costFrom(start: number): number {
    const { shape, columns } = this;
    const edge = (columns?.[start] ?? start) + (start === 0 ? this.firstWidth : this.width);
    const reach = columns ? lastOffsetWithin(columns, edge) : edge;
    if (reach >= shape.length) return 0;
    if (ends[start] !== UNKNOWN) return costs[start] ?? 0;

    let best = Infinity;
    let bestEnd = start;
    for (let end = reach; end >= start; end--) {
      const unused = edge - (columns?.[end] ?? end);
      if (unused * unused >= best) break;
      if (shape[end] !== GAP && (end === start || shape[end - 1] !== JOINT)) continue;
      const cost = unused * unused + this.costFrom(this.startAfter(end));
      if (cost < best) {
        best = cost;
        bestEnd = end;
      }
    }
    if (best === Infinity) {
      while (bestEnd < shape.length && !this.canEnd(start, bestEnd)) bestEnd++;
      best = bestEnd < shape.length ? this.costFrom(this.startAfter(bestEnd)) : 0;
    }
    ends[start] = bestEnd;
    costs[start] = best;
    return best;
  }

  private canEnd(start: number, end: number): boolean {
    return this.shape[end] === GAP || (end > start && this.shape[end - 1] === JOINT);
  }

  private startAfter(end: number): number {
    if (this.shape[end] !== GAP) return end;
    let start = end + 1;
    while (this.shape[start] === GAP_TAIL) start++;
    return start;
  }
}

function lastOffsetWithin(columns: Uint32Array, edge: number): number {
  let [low, high] = [-1, columns.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((columns[middle] ?? 0) <= edge) low = middle;
    else high = middle - 1;
  }
  return low;
}

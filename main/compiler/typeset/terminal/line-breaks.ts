// A paragraph's shape is a string as long as its text, in which each character says whether a line may break
// there. Any character other than the three below is solid, so plain words are their own shape.

/** A line may end before it, and it is then lost. */
export const GAP = ' ';
/** Lost along with the gap before it. */
export const GAP_TAIL = '\t';
/** A line may end after it. */
export const JOINT = '-';
export const SOLID = 'x';

/** A longer paragraph is solved from its end backwards, so that the recursion never goes deep. */
const LONGEST_RECURSIVE = 1500;
const UNKNOWN = -1;

/**
 * Breaks a paragraph so that the sum of the squares of the unused columns, on all lines but the last, is
 * least. Among equal sums the earlier line takes more, and a word too wide for a line stands alone.
 */
export class LineBreaker {
  /** By the offset at which a line starts: the least cost from there on, and where that line then ends. */
  private readonly costs: Float64Array;
  private readonly ends: Int32Array;

  constructor(
    private readonly shape: string,
    /** The column at each offset. Absent when every character takes one column. */
    private readonly columns: Uint32Array | undefined,
    private readonly firstWidth: number,
    private readonly width: number,
  ) {
    this.costs = new Float64Array(shape.length + 1);
    this.ends = new Int32Array(shape.length + 1).fill(UNKNOWN);
  }

  lines(text: string): string[] {
    const { shape, ends } = this;
    if (shape.length > LONGEST_RECURSIVE) {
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

  /** The least cost of the text from `start` on. It tries the fullest line first, and stops when none can do better. */
  private costFrom(start: number): number {
    const { shape, columns, costs, ends } = this;
    const edge = (columns?.[start] ?? start) + (start === 0 ? this.firstWidth : this.width);
    const reach = columns ? lastOffsetWithin(columns, edge) : edge;
    if (reach >= shape.length) return 0;
    if (ends[start] !== UNKNOWN) return costs[start] ?? 0;

    let best = Infinity;
    let bestEnd = start;
    for (let end = reach; end >= start; end--) {
      const unused = edge - (columns?.[end] ?? end);
      if (unused * unused >= best) break;
      if (!this.canEnd(start, end)) continue;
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

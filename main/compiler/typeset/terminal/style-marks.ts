import type { Pair } from '../alternatives';
import { type Run, STYLE_BITS } from '../runs';

type ShownRun = Extract<Run, { style: number }>;

const MARKED_STYLES = [STYLE_BITS.strong, STYLE_BITS.emphasis, STYLE_BITS.code];
const MARKED_BITS = STYLE_BITS.strong | STYLE_BITS.emphasis | STYLE_BITS.code;

/** The marks, such as `_`, that open and close styles as a paragraph's runs go by. They nest properly. */
export class StyleMarks {
  /** The open styles, outermost first, and the same as a set of bits. */
  private readonly stack: number[] = [];
  private open = 0;

  /** `marks` has a pair for each of emphasis, strong and code, by its bit. */
  constructor(private readonly marks: Readonly<Record<number, Pair>>) {}

  /** Of styles that start together, the one that lasts longest goes outermost. */
  before(runs: readonly Run[], at: number): string {
    const starting = styleAt(runs, at) & MARKED_BITS & ~this.open;
    if (starting === 0) return '';
    if (starting in this.marks) return this.start(starting);
    const styles = MARKED_STYLES.filter((bit) => starting & bit);
    styles.sort((a, b) => endOfStyle(runs, at, b) - endOfStyle(runs, at, a));
    return styles.map((bit) => this.start(bit)).join('');
  }

  after(runs: readonly Run[], at: number): string {
    const next = styleAt(runs, at + 1);
    let marks = '';
    while (this.open & ~next) {
      const bit = this.stack.pop() ?? 0;
      this.open &= ~bit;
      marks += this.marks[bit]?.[1] ?? '';
    }
    return marks;
  }

  private start(bit: number): string {
    this.stack.push(bit);
    this.open |= bit;
    return this.marks[bit]?.[0] ?? '';
  }
}

function isShown(run: Run | undefined): run is ShownRun {
  return run?.kind === 'text' || run?.kind === 'openQuote' || run?.kind === 'closeQuote';
}

/** That of the first run from here on that shows. */
function styleAt(runs: readonly Run[], from: number): number {
  for (let at = from; at < runs.length; at++) {
    const run = runs[at];
    if (isShown(run)) return run.style;
  }
  return 0;
}

function endOfStyle(runs: readonly Run[], from: number, bit: number): number {
  let end = from;
  while (end < runs.length && (!isShown(runs[end]) || styleAt(runs, end) & bit)) end++;
  return end;
}

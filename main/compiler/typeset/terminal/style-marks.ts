import type { Pair } from '../alternatives';
import { STYLE_BITS } from '../runs';
import type { TerminalRun } from './output';

const NO_MARKS: Pair = ['', ''];
const MARKED_STYLES = [STYLE_BITS.strong, STYLE_BITS.emphasis, STYLE_BITS.code];

/** The marks, such as `_`, that open and close styles as a paragraph's runs go by. They nest properly. */
export class StyleMarks {
  /** The bits of the open styles, outermost first. */
  private readonly open: number[] = [];
  /** By a style's bit, where it was last found to end, so that no run is searched twice. */
  private readonly ends: Record<number, number> = {};

  /** `pairs` has the marks for each of emphasis, strong and code, by its bit. */
  constructor(
    private readonly pairs: Readonly<Record<number, Pair>>,
    private readonly runs: readonly TerminalRun[],
    private readonly marked: 'together' | 'separately',
  ) {}

  /** The marks before and after the run at a position. Call it for each visible run, in order. */
  around(at: number): Pair {
    const style = visibleStyle(this.runs[at]);
    return style ? [this.before(at, style), this.after(at)] : NO_MARKS;
  }

  /** Of styles that start together, the one that lasts longest goes outermost. */
  private before(at: number, style: number): string {
    const starting = MARKED_STYLES.filter((bit) => style & bit && !this.open.includes(bit));
    starting.sort((a, b) => this.endOfStyle(at, b) - this.endOfStyle(at, a));
    this.open.push(...starting);
    return starting.map((bit) => this.pairs[bit]?.[0]).join('');
  }

  private after(at: number): string {
    const next = this.marked === 'together' ? this.nextStyle(at) : 0;
    const firstEnding = this.open.findIndex((bit) => !(next & bit));
    if (firstEnding < 0) return '';
    const ending = this.open.splice(firstEnding).reverse();
    return ending.map((bit) => this.pairs[bit]?.[1]).join('');
  }

  /** The style of the first visible run after a position. */
  private nextStyle(position: number): number {
    for (let at = position + 1; at < this.runs.length; at++) {
      const style = visibleStyle(this.runs[at]);
      if (style !== undefined) return style;
    }
    return 0;
  }

  /** The position of the first visible run that lacks the style. */
  private endOfStyle(from: number, bit: number): number {
    let end = Math.max(from, this.ends[bit] ?? 0);
    while (end < this.runs.length && (visibleStyle(this.runs[end]) ?? bit) & bit) end++;
    this.ends[bit] = end;
    return end;
  }
}

/** Nothing for an invisible run, across which a style carries on. */
function visibleStyle(run: TerminalRun | undefined): number | undefined {
  const isVisible = run?.kind === 'text' || run?.kind === 'openQuote' || run?.kind === 'closeQuote';
  return isVisible ? run.style : undefined;
}

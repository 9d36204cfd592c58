import { BREAK_COSTS, heightOf, type Strip } from '../flow/galley';

/** The strips in one column of one page, after any repeated table header. */
export type Column = readonly Strip[];

export interface PageContent {
  readonly text: Column;
  /** The footnotes under their rule. Empty if there are none. */
  readonly notes: Column;
}

/** On the scale of `BREAK_COSTS`: shrinking pictures at all, shrinking them all the way, and dividing a footnote. */
const COSTS = { shrink: 40, fullShrink: 300, divideNote: 60 };
/** The fewest lines of a divided footnote that stand on each side of the break. */
const NOTE_LINES = 2;

interface Cut {
  readonly end: number;
  readonly cost: number;
  /** The share of their give that the pictures lose. */
  readonly shrink: number;
}

/**
 * Cuts a galley into pages. Each ends where the cost of the break, with the square of the lines left empty,
 * is least. Choosing page by page means that an edit never moves the pages before it.
 */
export class PageBreaker {
  constructor(
    private readonly lineHeight: number,
    private readonly noteRule: Strip,
  ) {}

  pages(strips: Column, roomIn: (page: number) => number): PageContent[] {
    const pages: PageContent[] = [];
    let carried: Column = [];
    for (let start = 0; start < strips.length || carried.length > 0;) {
      const room = roomIn(pages.length);
      const header = strips[start]?.header ?? [];
      const { end, cost, shrink } = this.chooseCut(strips, start, room - heightOf(header), carried);
      // What is left of a long note may need the whole page.
      const taken = carried.length > 0 && cost >= BREAK_COSTS.never ? [] : strips.slice(start, end);
      const fitted = shrink > 0 ? taken.map((strip) => strip.shrinkage?.apply(shrink) ?? strip) : taken;
      const text = taken.length > 0 ? header.concat(fitted) : [];
      const waiting: Column = carried.concat(taken.flatMap(({ notes }) => notes?.flat() ?? []));
      const count = Math.max(this.countFitting(waiting, room - heightOf(text)), text.length > 0 ? 0 : 1);
      pages.push({ text, notes: count > 0 ? [this.noteRule, ...waiting.slice(0, count)] : [] });
      carried = waiting.slice(count);
      start += taken.length;
    }
    return pages;
  }

  /** For text that has no footnotes. */
  columns(strips: Column, roomIn: (column: number) => number): Column[] {
    return this.pages(strips, roomIn).map(({ text }) => text);
  }

  /** The strips of a last page, in `count` columns that are as level as they can be. */
  balance(columns: readonly Column[], count: number, room: number): readonly Column[] {
    const strips = columns.flat();
    for (let height = heightOf(strips) / count; height < room; height += this.lineHeight / 2) {
      const level = this.columns(strips, () => height);
      if (level.length <= count && !level.slice(1).some(([first]) => first?.breakCost === BREAK_COSTS.never))
        return level;
    }
    return columns;
  }

  private chooseCut(strips: Column, start: number, room: number, carried: Column): Cut {
    let best: Cut = { end: start + 1, cost: Infinity, shrink: 0 };
    let hasNotes = carried.length > 0;
    let free = room - (hasNotes ? this.noteRule.height + extentOf(carried) : 0);
    // The height that the pictures could lose, and that of the last note's lines which could go to the next page.
    let [give, divisible] = [0, 0];

    for (let end = start + 1, strip = strips[start]; strip; strip = strips[end++]) {
      free -= strip.height + (end > start + 1 ? strip.spaceBefore : 0);
      give += strip.shrinkage?.give ?? 0;
      for (const note of strip.notes ?? []) {
        free -= extentOf(note) + (hasNotes ? 0 : this.noteRule.height);
        hasNotes = true;
        divisible = note.length >= 2 * NOTE_LINES ? extentOf(note.slice(NOTE_LINES)) : 0;
      }
      const next = strips[end];
      if (free >= 0 && !next) return { end, cost: 0, shrink: 0 };
      if (-free > Math.max(give, divisible)) break;

      const shrink = free < 0 && -free <= give ? -free / give : 0;
      const dividesNote = free < 0 && shrink === 0;
      const breakCost = next?.breakCost ?? BREAK_COSTS.free;
      const cost = breakCost + (dividesNote ? COSTS.divideNote : this.costOfFit(free, shrink));
      if (cost <= best.cost) best = { end, cost, shrink };
      // A long note takes all the room that is left under its mark.
      if (dividesNote && breakCost < BREAK_COSTS.never) break;
    }
    return best;
  }

  private costOfFit(free: number, shrink: number): number {
    return shrink > 0 ? COSTS.shrink + COSTS.fullShrink * shrink ** 2 : (free / this.lineHeight) ** 2;
  }

  /** How many lines of notes the room holds, without sending a note's last line on by itself. */
  private countFitting(notes: Column, room: number): number {
    let free = room - this.noteRule.height + ROUNDING;
    const count = notes.findIndex(({ spaceBefore, height }) => (free -= spaceBefore + height) < 0);
    if (count < 0) return notes.length;
    const canStepBack = notes[count - 1]?.breakCost === BREAK_COSTS.inParagraph;
    return notes[count]?.breakCost === BREAK_COSTS.never && canStepBack ? count - 1 : count;
  }
}

/** Heights that are summed in two orders may differ by this much. */
const ROUNDING = 0.01;

/** The height of strips that follow others. */
function extentOf(strips: Column): number {
  return heightOf(strips) + (strips[0]?.spaceBefore ?? 0);
}

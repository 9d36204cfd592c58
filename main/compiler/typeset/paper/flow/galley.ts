import type { Section } from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { Destination, Line } from '../model/line';
import { type Box, type StructureElement, type Ink, INKS } from '../model/page';

/** What a page break costs, against the square of the number of lines that it leaves empty. */
export const BREAK_COSTS = {
  beforeHeading: -6,
  free: 0,
  inParagraph: 3,
  inCode: 30,
  afterColon: 60,
  inShortCode: 120,
  inRow: 400,
  never: 1e9,
};

/** The left edge and width that text may fill, measured from the left margin. */
export interface Frame {
  readonly x: number;
  readonly width: number;
  readonly parent: StructureElement;
}

/** A tinted background that follows its strips from page to page. */
export interface Panel {
  readonly x: number;
  readonly width: number;
  readonly ink: Ink;
  /** A bar down its left edge. */
  readonly bar?: Ink;
}

export interface PlacedLine {
  readonly line: Line;
  readonly x: number;
  /** From the top of its strip. */
  readonly baseline: number;
  readonly ink: Ink;
  readonly element: StructureElement | undefined;
}

/** A slice across the text that no page break can divide: usually one line. */
export class Strip {
  lines: readonly PlacedLine[] = [];
  boxes: readonly Box[] | undefined;
  destinations: readonly Destination[] | undefined;
  /** Makes the whole strip a link. */
  link: { readonly target: Destination; readonly element: StructureElement } | undefined;
  /** A table's header, to stand above this strip if it starts a page. */
  header: readonly Strip[] | undefined;
  /** The section whose heading starts here. */
  section: Section | undefined;

  constructor(
    readonly height: number,
    /** Dropped at the top of a page. */
    readonly spaceBefore: number,
    /** Of a page break just above it. */
    readonly breakCost: number,
    readonly panels: readonly Panel[],
    readonly source: Span | undefined,
  ) {}

  place(
    line: Line,
    x: number,
    baseline: number,
    element: StructureElement | undefined,
    ink: Ink = INKS.text,
  ): void {
    this.lines = this.lines.concat({ line, x, baseline, ink, element });
  }

  /** Puts a label in front of the strip's first line, on its baseline. */
  label(line: Line, x: number, element: StructureElement | undefined, ink: Ink = INKS.text): void {
    this.lines = [{ line, x, baseline: this.lines[0]?.baseline ?? line.ascent, ink, element }, ...this.lines];
  }
}

export interface LineOptions {
  readonly source?: Span | undefined;
  readonly ink?: Ink;
  /** Of a break between two of the lines, where that would strand neither the first nor the last. */
  readonly cost?: number;
}

/** A long column of strips, before it is cut into pages. */
export class Galley {
  readonly strips: Strip[] = [];
  private panels: readonly Panel[] = [];
  private space = 0;
  private cost = BREAK_COSTS.free;
  private destinations: Destination[] | undefined;

  /** Leaves at least this much room before the next strip. */
  skip(space: number): void {
    this.space = Math.max(this.space, space);
  }

  /** Leaves exactly this much. */
  skipExactly(space: number): void {
    this.space = space;
  }

  /** Sets the cost of a break here, unless one is already discouraged more. */
  breakCost(cost: number): void {
    if (this.cost === BREAK_COSTS.free || cost > this.cost) this.cost = cost;
  }

  /** Makes the next strip the destination's place. */
  anchor(destination: Destination): void {
    (this.destinations ??= []).push(destination);
  }

  add(height: number, source?: Span): Strip {
    const strip = new Strip(height, this.space, this.cost, this.panels, source);
    strip.destinations = this.destinations;
    this.strips.push(strip);
    this.space = 0;
    this.cost = BREAK_COSTS.free;
    this.destinations = undefined;
    return strip;
  }

  /** Adds a paragraph's lines, with no widow or orphan. */
  addLines(
    lines: readonly Line[],
    x: number,
    element: StructureElement | undefined,
    options: LineOptions = {},
  ): Strip[] {
    const { source, ink, cost = BREAK_COSTS.inParagraph } = options;
    return lines.map((line, at) => {
      if (at > 0) this.cost = at === 1 || at === lines.length - 1 ? BREAK_COSTS.never : cost;
      const strip = this.add(line.height, source);
      strip.place(line, x, line.ascent, element, ink);
      return strip;
    });
  }

  /** Whatever `fill` adds stands on the panel, with `padding` above and below. */
  inPanel(panel: Panel, padding: number, fill: () => void): void {
    const outer = this.panels;
    this.panels = [...outer, panel];
    this.add(padding);
    this.breakCost(BREAK_COSTS.never);
    fill();
    this.skipExactly(0);
    this.breakCost(BREAK_COSTS.never);
    this.add(padding);
    this.panels = outer;
  }
}

export function element(role: string, parent: StructureElement): StructureElement {
  return { role, parent };
}

import type { Section } from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { Footnote } from '../../../syntax/inline';
import type { Heading } from '../../../syntax/paragraph';
import type { PanelStyle } from '../design/style';
import type { Typeface } from '../design/typefaces';
import type { Line } from '../model/line';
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

/** The start and width that text may fill. Everything is set as if left to right, and mirrored later if need be. */
export interface Frame {
  readonly x: number;
  readonly width: number;
  readonly parent: StructureElement;
}

/** A background that follows its strips from page to page. */
export interface Panel extends PanelStyle {
  readonly x: number;
  readonly width: number;
  /** Puts its bar at the other side. */
  readonly isReversed?: boolean;
}

export const INDEX_START = Symbol('the start of the index');

/** Names a place in the manual, whichever page it comes to be on. A string is a keyword. */
export type Anchor = string | Heading | Footnote | typeof INDEX_START;

/** Makes a strip a line of a table of contents, which is a link as a whole. */
export interface ContentsEntry {
  readonly target: Anchor;
  /** The extent of the link, and its element. */
  readonly frame: Frame;
  readonly description: string;
  /** Set on the entry's last line. */
  readonly pageNumber: { readonly typeface: Typeface; readonly hasLeaders: boolean } | undefined;
}

export interface PlacedStrip {
  readonly strip: Strip;
  readonly y: number;
}

export interface PlacedLine {
  readonly line: Line;
  readonly x: number;
  /** From the top of its strip. */
  readonly baseline: number;
  readonly ink: Ink;
  readonly element: StructureElement | undefined;
}

const NO_LINES: readonly PlacedLine[] = [];

/** A slice across the text that no page break can divide: usually one line. */
export class Strip {
  lines: readonly PlacedLine[] = NO_LINES;
  boxes: readonly Box[] | undefined;
  /** The lines of a table's cells, measured from the top of this strip. */
  inner: readonly PlacedStrip[] | undefined;
  anchors: readonly Anchor[] | undefined;
  entry: ContentsEntry | undefined;
  /** The lines of each footnote whose mark is here. */
  notes: readonly (readonly Strip[])[] | undefined;
  /** For a picture: the most height that it can give up, and the strip with a share of that gone. */
  shrinkage: { readonly give: number; apply(share: number): Strip } | undefined;
  /** Set on a repeated header, which neither the index nor a screen reader should meet a second time. */
  isRepeat = false;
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

  copy(changes: Partial<Strip>): Strip {
    return Object.assign(new Strip(0, 0, 0, this.panels, undefined), this, changes);
  }

  place(
    line: Line,
    x: number,
    baseline: number,
    element: StructureElement | undefined,
    ink: Ink = INKS.text,
  ): void {
    const placed = { line, x, baseline, ink, element };
    this.lines = this.lines.length === 0 ? [placed] : [...this.lines, placed];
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
  private anchors: Anchor[] | undefined;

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

  /** Makes the next strip the anchor's place. */
  anchor(anchor: Anchor): void {
    (this.anchors ??= []).push(anchor);
  }

  add(height: number, source?: Span): Strip {
    const strip = new Strip(height, this.space, this.cost, this.panels, source);
    strip.anchors = this.anchors;
    this.strips.push(strip);
    this.space = 0;
    this.cost = BREAK_COSTS.free;
    this.anchors = undefined;
    return strip;
  }

  /** Adds the strips of another galley, which stay as they are. */
  append(strips: readonly Strip[]): void {
    for (const strip of strips) {
      const spaceBefore = Math.max(this.space, strip.spaceBefore);
      const isPending = this.space > 0 || this.cost !== BREAK_COSTS.free;
      this.strips.push(isPending ? strip.copy({ spaceBefore, breakCost: this.cost }) : strip);
      this.space = 0;
      this.cost = BREAK_COSTS.free;
    }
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

export function heightOf(strips: readonly Strip[]): number {
  return strips.reduce((height, strip, at) => height + (at > 0 ? strip.spaceBefore : 0) + strip.height, 0);
}

/** The strips one under another, with the first at `top`. */
export function stack(strips: readonly Strip[], top: number): PlacedStrip[] {
  let bottom = top;
  return strips.map((strip, at) => {
    const y = at > 0 ? bottom + strip.spaceBefore : top;
    bottom = y + strip.height;
    return { strip, y };
  });
}

export function element(role: string, parent: StructureElement): StructureElement {
  return { role, parent };
}

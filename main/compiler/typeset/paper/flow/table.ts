import type { Block, Table, TableRow } from '../../../document/model';
import type { RuleStyle } from '../design/style';
import type { Box, StructureElement } from '../model/page';
import { StyledText } from '../text/collect';
import { setLine } from '../text/lines';
import { CELL_PADDING, chooseGrid, type Grid, typefaceOf } from './column-widths';
import type { FlowContext } from './context';
import { BREAK_COSTS, element, type Frame, Galley, heightOf, type PlacedStrip, stack, Strip } from './galley';

/** Adds the blocks of a cell, within the frame of the context. */
export type CellFiller = (context: FlowContext, galley: Galley, blocks: readonly Block[]) => void;

/** A table of up to this many rows is worth some empty space to keep on one page. */
const SHORT_TABLE = 6;

/** The part of a row between two places where a page may end. */
interface Slice {
  readonly height: number;
  readonly inner: readonly PlacedStrip[];
  readonly breakCost: number;
}

/** Adds a table with rules between its rows. Its header repeats on each page that it runs on to. */
export class TableSetter {
  private readonly grid: Grid;
  /** Where the text of each column starts. */
  private readonly starts: readonly number[];
  private readonly width: number;
  private readonly padding: number;
  private readonly headerRows: number;
  /** A row taller than this may be divided, and a header taller than this is not repeated. */
  private readonly shortRow: number;
  private readonly header: Strip[] = [];

  /** The parent of `frame` is the table's own element. */
  constructor(
    private readonly context: FlowContext,
    private readonly table: Table,
    private readonly frame: Frame,
    private readonly fillCell: CellFiller,
  ) {
    const { size, widths } = (this.grid = chooseGrid(context, table, frame.width));
    const across = size * CELL_PADDING;
    let width = 0;
    this.starts = widths.map((column) => frame.x + (width += column + 2 * across) - column - across);
    this.width = width;
    this.padding = size * context.style.table.padding;
    this.headerRows = table.rows.findIndex((row) => !row.header);
    this.shortRow = context.dimensions.text.height / 3;
  }

  addTo(galley: Galley): void {
    const { rows } = this.table;
    rows.forEach((row, at) => {
      const isNearEnd = at <= this.headerRows + 1 || at === rows.length - 1;
      if (rows[at - 1]?.header) galley.breakCost(BREAK_COSTS.never);
      else if (at > 0 && rows.length <= SHORT_TABLE) galley.breakCost(BREAK_COSTS.inShortCode);
      else if (at > 0) galley.breakCost(isNearEnd ? BREAK_COSTS.inCode : BREAK_COSTS.inParagraph);
      this.addRow(galley, row, at);
    });
  }

  private addRow(galley: Galley, row: TableRow, at: number): void {
    const { padding, header, shortRow } = this;
    const rowTag = element('TR', this.frame.parent);
    const tags = row.cells.map(() => element(row.header ? 'TH' : 'TD', rowTag));
    const cells = tags.flatMap((tag, column) => stack(this.setCell(row, column, tag), padding));
    const slices = sliceRow(cells, padding, shortRow);
    const repeated = heightOf(header) <= shortRow ? header : [];

    slices.forEach(({ height, inner, breakCost }, part) => {
      if (part > 0) galley.breakCost(breakCost);
      const strip = galley.add(height, row);
      strip.inner = inner;
      strip.boxes = this.boxesOf(at, height, part === 0, part === slices.length - 1);
      if (part === 0 && slices.length > 1) this.keepCellOrder(strip, tags);
      if (at < this.headerRows) header.push(strip.copy({ isRepeat: true }));
      else strip.header = part === 0 ? repeated : [...repeated, this.roomAbove(inner)];
    });
  }

  private setCell(row: TableRow, column: number, tag: StructureElement): Strip[] {
    const { context, grid } = this;
    const { inlines = [], blocks = [] } = row.cells[column] ?? {};
    const frame = { x: this.starts[column] ?? 0, width: grid.widths[column] ?? 0, parent: tag };
    const align = this.table.alignments[column] ?? 'left';
    const body = typefaceOf(context, row, grid.size);
    const galley = new Galley();
    if (blocks.length > 0) {
      const style = { ...context.style, align };
      this.fillCell({ ...context, frame, body, style, hyphenates: false }, galley, blocks);
    }
    if (galley.strips.length === 0) {
      const lines = context.typesetter.paragraph(inlines, body, { width: frame.width, align }, row);
      galley.addLines(lines, frame.x, tag, row.header ? { ink: context.style.table.headerText } : {});
    }
    return galley.strips;
  }

  /** Elements join the structure as they are first painted, which in a divided row need not be cell by cell. */
  private keepCellOrder(strip: Strip, tags: readonly StructureElement[]): void {
    const nothing = setLine(new StyledText(this.context.body));
    for (const tag of tags) strip.place(nothing, 0, 0, tag);
  }

  /** For the lines that reach up out of a slice that starts a page. */
  private roomAbove(inner: readonly PlacedStrip[]): Strip {
    const reach = inner.reduce((most, { y }) => Math.max(most, -y), 0);
    return new Strip(reach + this.padding, 0, BREAK_COSTS.never, [], undefined);
  }

  private boxesOf(at: number, height: number, opens: boolean, closes: boolean): Box[] {
    const { headerFill, rules } = this.context.style.table;
    const { rows } = this.table;
    const across = { x: this.frame.x, width: this.width };
    const boxes: Box[] = [];
    const addRule = (rule: RuleStyle | undefined, isBelow: boolean): void => {
      if (!rule) return;
      boxes.push({
        ...across,
        y: isBelow ? height - rule.thickness : 0,
        height: rule.thickness,
        ink: rule.ink,
      });
    };
    if (rows[at]?.header && headerFill) boxes.push({ ...across, y: 0, height, ink: headerFill });
    if (at === 0 && opens) addRule(rules.top, false);
    if (closes)
      addRule(rules[at === rows.length - 1 ? 'bottom' : at === this.headerRows - 1 ? 'header' : 'row'], true);
    return boxes;
  }
}

const bottomOf = ({ strip, y }: PlacedStrip): number => y + strip.height;

/**
 * A short row is one slice. A tall one is cut under each of its lines, and a line belongs to the slice in which it
 * ends, so the cells keep their own spacing whether or not their lines are level.
 */
function sliceRow(cells: readonly PlacedStrip[], padding: number, shortRow: number): Slice[] {
  const end = cells.reduce((most, placed) => Math.max(most, bottomOf(placed)), padding);
  if (end - padding <= shortRow)
    return [{ height: end + padding, inner: cells, breakCost: BREAK_COSTS.free }];

  const byBottom = new Map<number, PlacedStrip[]>();
  for (const placed of cells) {
    const bottom = Math.round(bottomOf(placed) * 100) / 100;
    if (!byBottom.get(bottom)?.push(placed)) byBottom.set(bottom, [placed]);
  }
  const cuts = [...byBottom].sort(([a], [b]) => a - b);
  return cuts.map(([bottom, ending], at) => {
    const top = cuts[at - 1]?.[0] ?? 0;
    const strands = ending.some(({ strip, y }) => strip.breakCost === BREAK_COSTS.never || y === padding);
    return {
      height: bottom - top + (at === cuts.length - 1 ? padding : 0),
      inner: ending.map(({ strip, y }) => ({ strip, y: y - top })),
      breakCost: strands ? BREAK_COSTS.inRow : BREAK_COSTS.inCode,
    };
  });
}

import type { Table, TableRow } from '../../../document/model';
import { childrenOf, type Node } from '../../../document/walk';
import type { Inline } from '../../../syntax/inline';
import { STYLE_BITS } from '../../runs';
import type { Typeface } from '../design/typefaces';
import { StyledText } from '../text/collect';
import { naturalWidth, prepare, widestWord } from '../text/prepare';
import { type FlowContext, inkWidthOf, scaled } from './context';

/** In ems. */
export const CELL_PADDING = 0.55;
const NARROWEST_COLUMN = 2.5;
const PANEL_PADDING = 2.5;
/** The sizes to try, as shares of the body's, until no word need be broken. */
const SCALES = [0.92, 0.83, 0.75, 0.67];

/** The widths of a column's widest word, and of its widest cell on one line. */
interface WidthRange {
  least: number;
  most: number;
}

export interface Grid {
  /** Of the type. */
  readonly size: number;
  /** Of the text in each column, without padding. */
  readonly widths: readonly number[];
}

export function typefaceOf({ typefaces }: FlowContext, row: TableRow, size: number): Typeface {
  return typefaces.get('base', size, { style: row.header ? STYLE_BITS.strong : 0 });
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Shares a width among a table's columns by what they hold, and makes the type smaller if it must. */
export function chooseGrid(context: FlowContext, table: Table, width: number): Grid {
  const largest = width / (table.columns * NARROWEST_COLUMN);
  let grid: Grid = { size: largest, widths: [] };
  for (const scale of SCALES) {
    const size = Math.min(scaled(context.body.size, scale), largest);
    const room = width - table.columns * 2 * size * CELL_PADDING;
    const columns = measureColumns(context, table, size, room);
    const fits = sum(columns.map(({ least }) => least)) <= room;
    const widths = share(fits ? columns : columns.map(({ least }) => ({ least: 0, most: least })), room);
    const stretch = context.style.table.fillsLine ? room / sum(widths) : 1;
    grid = { size, widths: widths.map((each) => each * stretch) };
    if (fits) break;
  }
  if (grid.size < scaled(context.body.size, SCALES[0] ?? 1)) {
    context.typesetter.diagnostics.push({
      severity: 'warning',
      code: 'too-wide',
      span: table,
      message: 'this table is wider than the page, so it was set in smaller type',
      hint: 'Use fewer columns, or shorter words in them.',
    });
  }
  return grid;
}

function measureColumns(context: FlowContext, table: Table, size: number, room: number): WidthRange[] {
  const columns = Array.from({ length: table.columns }, (): WidthRange => ({ least: size, most: size }));
  for (const row of table.rows) {
    const typeface = typefaceOf(context, row, size);
    row.cells.forEach(({ inlines, blocks }, at) => {
      const column = columns[at];
      if (!column) return;
      const ruler = new CellRuler(context, typeface, room / table.columns, column);
      ruler.addText(inlines, 0);
      for (const block of blocks) ruler.addNode(block, 0);
    });
  }
  return columns;
}

/** Widens a column's range to suit what one cell holds. */
class CellRuler {
  constructor(
    private readonly context: FlowContext,
    private readonly typeface: Typeface,
    private readonly widestPicture: number,
    private readonly range: WidthRange,
  ) {}

  addText(inlines: readonly Inline[], indent: number): void {
    const styled = new StyledText(this.typeface);
    this.context.typesetter.add(styled, inlines, this.widestPicture);
    const prepared = prepare(styled);
    this.widen(widestWord(prepared) + indent, naturalWidth(prepared) + indent);
  }

  addNode(node: Node, outer: number): void {
    const indent = outer + this.indentOf(node);
    if ('inlines' in node) this.addText(node.inlines, indent);
    else if (node.kind === 'figure') this.addText([node.image], indent);
    else if (node.kind === 'code') {
      const { lines } = this.context.typesetter.code(node, this.context.frame.width);
      const widest = lines.reduce((most, { line }) => Math.max(most, inkWidthOf(line)), 0);
      this.widen(Math.min(widest, this.widestPicture / 2) + indent, widest + indent);
    }
    for (const child of childrenOf(node)) this.addNode(child, indent);
  }

  private indentOf({ kind }: Node): number {
    const { listIndent, itemIndent, quoteIndent } = this.context.dimensions;
    if (kind === 'list') return listIndent + itemIndent;
    if (kind === 'quote') return quoteIndent;
    return kind === 'callout' || kind === 'code' ? this.typeface.size * PANEL_PADDING : 0;
  }

  private widen(least: number, most: number): void {
    this.range.least = Math.max(this.range.least, least);
    this.range.most = Math.max(this.range.most, most);
  }
}

/** Narrow columns get all that they want, and the wide ones share the rest equally. */
function share(columns: readonly WidthRange[], room: number): number[] {
  const widthsAt = (level: number): number[] =>
    columns.map(({ least, most }) => Math.max(least, Math.min(most, level)));
  let [low, high] = [0, room];
  while (high - low > 0.001) {
    const middle = (low + high) / 2;
    if (sum(widthsAt(middle)) <= room) low = middle;
    else high = middle;
  }
  return widthsAt(low);
}

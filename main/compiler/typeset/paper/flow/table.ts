import type { Table, TableRow } from '../../../document/model';
import { STYLE_BITS } from '../../runs';
import type { Line } from '../model/line';
import { type Box, type StructureElement, type Ink, INKS } from '../model/page';
import { naturalWidth, prepare, widestWord } from '../text/prepare';
import { StyledText } from '../text/collect';
import type { Typeface } from '../design/typefaces';
import { type FlowContext, scaled } from './context';
import { BREAK_COSTS, element, type Frame, type Galley, Strip } from './galley';

/** In ems. */
const PADDING = { across: 0.55, down: 0.3 };
const NARROWEST_COLUMN = 2.5;
/** The sizes to try, as shares of the body's, until no word need be broken. */
const SCALES = [0.92, 0.83, 0.75, 0.67];
const RULES = { heavy: 0.9, light: 0.4 };

/** The widths of a column's widest word, and of its widest cell on one line. */
interface WidthRange {
  least: number;
  most: number;
}

interface Grid {
  readonly size: number;
  /** Of the text in each column, without padding. */
  readonly widths: readonly number[];
}

/** Adds a table with rules between its rows. Its header repeats on each page that it runs on to. */
export function addTable(context: FlowContext, galley: Galley, table: Table, frame: Frame): void {
  const { size, widths } = chooseGrid(context, table, frame.width);
  const [across, down] = [size * PADDING.across, size * PADDING.down];
  let width = 0;
  const lefts = widths.map((column) => frame.x + (width += column + 2 * across) - column - across);
  const box = (y: number, height: number, ink: Ink): Box => ({ x: frame.x, y, width, height, ink });
  const tag = element('Table', frame.parent);
  const shortRow = context.dimensions.text.height / 3;
  const headerRows = table.rows.findIndex((row) => !row.header);
  const header: Strip[] = [];

  table.rows.forEach((row, at) => {
    const rowTag = element('TR', tag);
    const tags = row.cells.map((): StructureElement => element(row.header ? 'TH' : 'TD', rowTag));
    const typeface = typefaceOf(context, row, size);
    const cells = row.cells.map((cell, column) =>
      context.typesetter.paragraph(
        cell.inlines,
        typeface,
        { width: widths[column] ?? 0, align: 'left' },
        row,
      ),
    );
    const slices = heightOf(cells) <= shortRow ? [cells] : lineByLine(cells);
    const isLast = at === table.rows.length - 1;
    if (table.rows[at - 1]?.header) galley.breakCost(BREAK_COSTS.never);
    else if (at > 0)
      galley.breakCost(at <= headerRows + 1 || isLast ? BREAK_COSTS.inCode : BREAK_COSTS.inParagraph);

    slices.forEach((slice, part) => {
      const [opens, closes] = [part === 0, part === slices.length - 1];
      if (!opens) galley.breakCost(BREAK_COSTS.inCode);
      const top = opens ? down : 0;
      const strip = galley.add(top + heightOf(slice) + (closes ? down : 0), row);
      slice.forEach((lines, column) => {
        let y = top;
        for (const line of lines) {
          strip.place(line, lefts[column] ?? 0, y + line.ascent, tags[column]);
          y += line.height;
        }
      });

      const isStrong = isLast || at === headerRows - 1;
      const thickness = isLast ? RULES.heavy : RULES.light;
      strip.boxes = [
        ...(row.header ? [box(0, strip.height, INKS.tint)] : []),
        ...(at === 0 && opens ? [box(0, RULES.heavy, INKS.text)] : []),
        ...(closes ? [box(strip.height - thickness, thickness, isStrong ? INKS.text : INKS.hairline)] : []),
      ];
      if (at < headerRows) header.push(asFurniture(strip));
      else if (header.reduce((height, each) => height + each.height, 0) <= shortRow) strip.header = header;
    });
  });
}

function typefaceOf({ typefaces }: FlowContext, row: TableRow, size: number): Typeface {
  return typefaces.get('base', size, { style: row.header ? STYLE_BITS.strong : 0 });
}

function heightOf(cells: readonly (readonly Line[])[]): number {
  return cells.reduce((most, lines) => Math.max(most, sum(lines.map((line) => line.height))), 0);
}

/** A tall row as slices of one line from each cell, so that a page can end within it. */
function lineByLine(cells: readonly (readonly Line[])[]): Line[][][] {
  const length = cells.reduce((most, lines) => Math.max(most, lines.length), 0);
  return Array.from({ length }, (_, at) => cells.map((lines) => lines.slice(at, at + 1)));
}

/** A copy to repeat, which neither the index nor a screen reader should meet a second time. */
function asFurniture(strip: Strip): Strip {
  const copy = new Strip(strip.height, 0, BREAK_COSTS.never, strip.panels, undefined);
  copy.boxes = strip.boxes;
  for (const { line, x, baseline } of strip.lines) copy.place({ ...line, terms: [] }, x, baseline, undefined);
  return copy;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function chooseGrid(context: FlowContext, table: Table, width: number): Grid {
  const largest = width / (table.columns * NARROWEST_COLUMN);
  let grid: Grid = { size: largest, widths: [] };
  for (const scale of SCALES) {
    const size = Math.min(scaled(context.body.size, scale), largest);
    const room = width - table.columns * 2 * size * PADDING.across;
    const columns = measureColumns(context, table, size, room);
    const fits = sum(columns.map(({ least }) => least)) <= room;
    grid = {
      size,
      widths: share(fits ? columns : columns.map(({ least }) => ({ least: 0, most: least })), room),
    };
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
    columns.forEach((column, at) => {
      const styled = new StyledText(typefaceOf(context, row, size));
      context.typesetter.add(styled, row.cells[at]?.inlines ?? [], room / table.columns);
      const prepared = prepare(styled);
      column.least = Math.max(column.least, widestWord(prepared));
      column.most = Math.max(column.most, naturalWidth(prepared));
    });
  }
  return columns;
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

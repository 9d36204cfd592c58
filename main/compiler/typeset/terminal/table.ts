import type { Cell, Table } from '../../document/model';
import type { Alignment } from '../../syntax/paragraph';
import { columnsOf, repeatAcross, spaces } from '../width';
import type { Chunk } from './output';

const GUTTER = 2;
/** A column that wraps is hard to read at less than this. */
const COMFORTABLE_WIDTH = 12;
/** Wide enough to measure a cell without wrapping it, and yet finite, since a rule fills it. */
const UNWRAPPED_WIDTH = 2000;

/** The share of a column's spare width that goes before its text. */
const LEADING_SHARE: Readonly<Record<Alignment, number>> = { left: 0, centre: 0.5, right: 1 };

/** Gives a cell's lines at a width. What cannot break sticks out. */
export type SetCell = (width: number) => string[];

/** The columns between which a table stands, and the pattern that underlines its headers. */
interface TableArea {
  readonly left: number;
  readonly right: number;
  readonly rule: string;
}

/** A chunk a row. Headers are underlined, and if any cell wraps, blank lines keep the rows apart. */
export function setTable(
  table: Table,
  prepare: (cell: Cell) => SetCell,
  { left, right, rule }: TableArea,
): Chunk[] {
  const setters = table.rows.map((row) => row.cells.map(prepare));
  const widths = shareWidth(setters, table.columns, right - left - GUTTER * (table.columns - 1));
  const cells = setters.map((row) =>
    row.map((set, at) => aligned(set(widths[at] ?? 0), widths[at] ?? 0, table.alignments[at] ?? 'left')),
  );
  const spaced = cells.some((row) => row.some((lines) => lines.length > 1));

  const setLine = (parts: readonly string[]): string => {
    // Padding after the last text would only be trimmed, and one huge word can make it huge on every line.
    const last = parts.map(Boolean).lastIndexOf(true);
    const padded = parts
      .slice(0, last + 1)
      .map((part, at) => (at < last ? part + spaces((widths[at] ?? 0) - columnsOf(part)) : part));
    return `${(spaces(left) + padded.join(spaces(GUTTER))).trimEnd()}\n`;
  };
  const underline = setLine(widths.map((width) => ruleAcross(rule, width)));

  return table.rows.map((row, index) => {
    const own = cells[index] ?? [];
    const height = own.reduce((tallest, lines) => Math.max(tallest, lines.length), 1);
    const next = table.rows[index + 1];
    let text = '';
    for (let line = 0; line < height; line++) text += setLine(own.map((lines) => lines[line] ?? ''));
    if (row.header && !next?.header) text += underline;
    if (!next || (!row.header && (spaced || next.header))) text += '\n';
    return { text, span: row };
  });
}

function aligned(lines: readonly string[], width: number, alignment: Alignment): string[] {
  return lines.map(
    (line) => line && spaces(Math.floor((width - columnsOf(line)) * LEADING_SHARE[alignment])) + line,
  );
}

/** Exactly as wide as the column, whatever the pattern's length. */
function ruleAcross(rule: string, width: number): string {
  const characters = [...(repeatAcross(rule, width) || '-'.repeat(width))];
  let excess = columnsOf(characters.join('')) - width;
  while (excess > 0) excess -= columnsOf(characters.pop() ?? '');
  return characters.join('');
}

/**
 * Narrow columns keep their natural width, and the wide ones share what is left in proportion to their
 * need. No column is narrower than its longest word, even if the table then sticks out.
 */
function shareWidth(rows: readonly (readonly SetCell[])[], columns: number, room: number): number[] {
  const widestAt = (width: number): number[] =>
    Array.from({ length: columns }, (_, at) =>
      rows
        .flatMap((row) => row[at]?.(width) ?? [])
        .reduce((most, line) => Math.max(most, columnsOf(line)), 0),
    );
  const natural = widestAt(UNWRAPPED_WIDTH);
  if (sum(natural) <= room) return natural;

  const least = widestAt(0);
  const fair = Math.max(COMFORTABLE_WIDTH, Math.floor(room / columns));
  const comfortable = natural.map((width, at) =>
    width <= fair ? width : Math.max(least[at] ?? 0, COMFORTABLE_WIDTH),
  );
  const base = sum(comfortable) <= room ? comfortable : least;
  let spare = Math.max(0, room - sum(base));
  let need = sum(natural) - sum(base);
  return base.map((width, at) => {
    const wanted = (natural[at] ?? 0) - width;
    const extra = wanted > 0 ? Math.round((spare * wanted) / need) : 0;
    spare -= extra;
    need -= wanted;
    return width + extra;
  });
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

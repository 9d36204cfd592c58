import type { Table } from '../../document/model';
import { columnsOf, repeatAcross, spaces } from '../width';
import type { Flow } from './flow';
import type { InlineSetter } from './inline-setter';
import type { Chunk } from './output';

const GUTTER = 2;
/** A column that wraps is hard to read at less than this. */
const COMFORTABLE_WIDTH = 12;

/** The columns between which a table stands, and the pattern that underlines its headers. */
interface TableArea {
  readonly left: number;
  readonly right: number;
  readonly rule: string;
}

/** A chunk a row. Headers are underlined, and if any cell wraps, blank lines keep the rows apart. */
export function setTable(table: Table, inlines: InlineSetter, { left, right, rule }: TableArea): Chunk[] {
  const flows = table.rows.map((row) => row.cells.map((cell) => inlines.flow(cell.inlines)));
  const widths = shareWidth(flows, table.columns, right - left - GUTTER * (table.columns - 1));
  const cells = flows.map((row) => row.map((flow, at) => flow.lines(widths[at] ?? 0, widths[at] ?? 0)));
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
function shareWidth(rows: readonly (readonly Flow[])[], columns: number, room: number): number[] {
  const widest = (measure: (flow: Flow) => number): number[] =>
    Array.from({ length: columns }, (_, at) =>
      rows.reduce((most, row) => Math.max(most, row[at] ? measure(row[at]) : 0), 0),
    );
  const natural = widest((flow) => columnsOf(flow.text));
  if (sum(natural) <= room) return natural;

  const least = widest((flow) => flow.narrowest);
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

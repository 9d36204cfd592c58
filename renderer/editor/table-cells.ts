import type { CommandShapes, Stretch } from '../../shared/language';
import { colourText } from './colouring';

const ROW_COMMANDS = ['\\th', '\\tr'];
const CELL_BREAK = '\\|';

export interface Row extends Stretch {
  /** Without the white space around them. */
  readonly cells: readonly Stretch[];
}

function trimmed(text: string, start: number, end: number): Stretch {
  const cell = text.slice(start, end);
  const from = start + (cell.trim() ? cell.search(/\S/) : Number(cell.startsWith(' ')));
  return { start: from, end: from + cell.trim().length };
}

/** What the colouring shows as structure, and each blank line: all that can end a cell. */
function* boundaries(text: string, commands: CommandShapes): Generator<{ offset: number; mark: string }> {
  for (const { line, offset, tokens } of colourText(text, commands)) {
    if (line.trim() === '') yield { offset, mark: '' };
    for (const [position, { startIndex, scopes }] of tokens.entries()) {
      const mark = line.slice(startIndex, tokens[position + 1]?.startIndex);
      if (scopes === 'structure') yield { offset: offset + startIndex, mark };
    }
  }
  yield { offset: text.length, mark: '' };
}

function* rowsOf(text: string, commands: CommandShapes): Generator<Row> {
  let row: { start: number; cells: Stretch[] } | undefined;
  let cellStart = 0;
  for (const { offset, mark } of boundaries(text, commands)) {
    const cell = row && trimmed(text, cellStart, offset);
    if (row && cell) {
      row.cells.push(cell);
      if (mark !== CELL_BREAK) yield { ...row, end: cell.end };
    }
    if (mark !== CELL_BREAK) row = ROW_COMMANDS.includes(mark) ? { start: offset, cells: [] } : undefined;
    cellStart = offset + mark.length;
  }
}

/** The rows of the table that has a row at `offset`. Empty if there is none. */
export function rowsAround(text: string, offset: number, commands: CommandShapes): Row[] {
  const tables: Row[][] = [];
  for (const row of rowsOf(text, commands)) {
    const table = tables.at(-1);
    if (table && text.slice(table.at(-1)?.end, row.start).trim() === '') table.push(row);
    else tables.push([row]);
  }
  return tables.find((rows) => rows.some(({ start, end }) => start <= offset && offset <= end)) ?? [];
}

import type { Table } from '../../document/model';
import type { Chunk } from '../../typeset/terminal/output';
import { columnsOf } from '../../typeset/width';
import type { CellSetter } from './cells';
import { canWrap, onOneLine, printedText } from './roff-text';

/** What is left of an 80-column terminal between a page's margins, with one indent to spare. */
const ROOM = 64;
const GUTTER = 3;
const ALIGNMENT_KEYS = { left: 'l', centre: 'c', right: 'r' };

/**
 * A table for the tbl preprocessor, a chunk a row. mandoc ignores requests within a cell, so each further line of
 * a cell takes a further line of the table, and then an empty line parts the rows.
 */
export function setTbl(table: Table, setter: CellSetter): Chunk[] {
  const contents = table.rows.map((row) => row.cells.map((cell) => setter.lines(cell)));
  const wraps = wrappingColumns(contents, table.columns);
  const isSpaced = contents.some((cells) => cells.some((lines) => lines.length > 1));

  const rows = table.rows.map((row, index) => {
    const cells = contents[index] ?? [];
    const next = table.rows[index + 1];
    const height =
      cells.reduce((most, lines) => Math.max(most, lines.length), 1) +
      Number(isSpaced && !!next && !row.header);
    const lines = Array.from({ length: height }, (_, line) =>
      cells.map((own, at) => entry(own[line] ?? '', wraps[at])).join('\t'),
    );
    const rule = row.header && next?.header === false ? '_\n' : '';
    return { text: `${lines.join('\n')}\n${rule}`, span: row, headers: lines.map(() => row.header) };
  });

  const headers = rows.flatMap((row) => row.headers);
  // The last line of the layout serves all the lines after it.
  const layout = headers
    .slice(0, headers.lastIndexOf(true) + 2)
    .map((header) =>
      table.alignments
        .map((to, at) => `${ALIGNMENT_KEYS[to]}${header ? 'b' : ''}${wraps[at] ? 'x' : ''}`)
        .join(' '),
    );
  return [{ text: `.TS\n${layout.join('\n')}.\n`, span: table }, ...rows, { text: '.TE\n', span: table }];
}

function entry(roff: string, wraps = false): string {
  // \& keeps a cell such as _ or T} from meaning anything to tbl.
  const text = onOneLine(roff)
    .replaceAll('\t', ' ')
    .replace(/^(\\&)?/, '\\&');
  // Without .na, groff would stretch the spaces of a narrow column to justify it.
  return wraps && canWrap(text) ? `T{\n.na\n${text}\nT}` : text;
}

/** None if the table fits. Otherwise all but those that need less than an equal share. */
function wrappingColumns(rows: readonly string[][][], columns: number): boolean[] {
  const widths = Array.from({ length: columns }, (_, at) =>
    rows
      .flatMap((cells) => cells[at] ?? [])
      .reduce((most, line) => Math.max(most, columnsOf(printedText(line))), 0),
  );
  const room = ROOM - GUTTER * (columns - 1);
  const fits = widths.reduce((total, width) => total + width, 0) <= room;
  return widths.map((width) => !fits && width > room / columns);
}

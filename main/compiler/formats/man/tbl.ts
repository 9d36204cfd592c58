import type { Document, Table } from '../../document/model';
import { plainText } from '../../document/plain-text';
import type { Chunk } from '../../typeset/terminal/output';
import { columnsOf } from '../../typeset/width';
import { onOneLine, type RoffText } from './roff-text';

/** What is left of an 80-column terminal between a page's margins, with one indent to spare. */
const ROOM = 64;
const GUTTER = 3;

/** A table for the tbl preprocessor, a chunk a row. */
export function setTbl(table: Table, document: Document, roff: RoffText): Chunk[] {
  const wraps = wrappingColumns(table, document);
  const lastHeader = table.rows.map((row) => row.header).lastIndexOf(true);
  // The last line of the layout serves all the rows after it.
  const layout = table.rows
    .slice(0, lastHeader + 2)
    .map(({ header }) => wraps.map((wrapping) => `l${header ? 'b' : ''}${wrapping ? 'x' : ''}`).join(' '));

  const rows = table.rows.map((row, index) => {
    const cells = row.cells.map(({ inlines }, at) => {
      // \& keeps a cell such as _ or T} from meaning anything to tbl.
      const cell = onOneLine(roff.inlines(inlines))
        .replaceAll('\t', ' ')
        .replace(/^(\\&)?/, '\\&');
      // Without .na, groff would stretch the spaces of a narrow column to justify it.
      return wraps[at] && /[ -]/.test(cell) ? `T{\n.na\n${cell}\nT}` : cell;
    });
    const rule = row.header && table.rows[index + 1]?.header === false ? '_\n' : '';
    return { text: `${cells.join('\t')}\n${rule}`, span: row };
  });
  return [{ text: `.TS\n${layout.join('\n')}.\n`, span: table }, ...rows, { text: '.TE\n', span: table }];
}

/** None if the table fits. Otherwise all but those that need less than an equal share. */
function wrappingColumns({ rows, columns }: Table, document: Document): boolean[] {
  const widths = Array.from({ length: columns }, (_, at) =>
    rows.reduce(
      (most, { cells }) => Math.max(most, columnsOf(plainText(cells[at]?.inlines ?? [], document))),
      0,
    ),
  );
  const room = ROOM - GUTTER * (columns - 1);
  const fits = widths.reduce((total, width) => total + width, 0) <= room;
  return widths.map((width) => !fits && width > room / columns);
}

import type { Reporter } from '../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import type { Columns, Row } from '../syntax/paragraph';
import type { Block, Cell, Table, TableRow } from './model';
import { findAll } from './walk';

const EMPTY: Cell = { inlines: [], blocks: [] };

/** Collects the rows and cells of one table. */
export class TableBuilder {
  private readonly rows: (TableRow & { end: number; cells: Cell[] })[] = [];
  private columns: Columns | undefined;

  align(columns: Columns): void {
    this.columns = columns;
  }

  addRow({ file, start, end, header, cells }: Row): void {
    this.rows.push({
      kind: 'tableRow',
      file,
      start,
      end,
      header,
      cells: cells.map((inlines) => ({ ...EMPTY, inlines })),
    });
  }

  /** Adds a `\cell` to the last row. Before any row, it starts one. */
  addCell(span: Span, blocks: readonly Block[], report: Reporter): void {
    if (this.rows.length === 0) this.addRow({ kind: 'row', ...span, header: false, cells: [] });
    const row = this.rows.at(-1);
    const [inner] = findAll('table', blocks);
    if (inner) {
      report.error('table-in-cell', inner, {
        message: 'a cell cannot hold a table',
        hint: 'Use a list, or put the inner table after this one and refer to it.',
      });
    } else if (row && row.cells.length < LIMITS.tableColumns) {
      row.cells.push({ ...EMPTY, blocks });
      if (row.file === span.file) row.end = span.end;
    } else {
      report.error('column-limit', row, {
        message: `this row has more than ${LIMITS.tableColumns} cells`,
        hint: 'Start each row with \\tr.',
      });
    }
  }

  /** Pads short rows with empty cells. Nothing if there is no cell. */
  finish({ file, start, end }: Span, report: Reporter): Table | undefined {
    const { rows } = this;
    const columns = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
    if (columns === 0) return undefined;
    for (const row of rows.filter(({ cells }) => cells.length < columns)) {
      report.warn('ragged-table', row, {
        message: `this row has ${row.cells.length} of the table's ${columns} cells`,
        hint: 'Put \\| between cells, even empty ones.',
      });
      while (row.cells.length < columns) row.cells.push(EMPTY);
    }
    const typed = this.columns?.alignments ?? [];
    if (typed.length > columns) {
      report.warn('ragged-table', this.columns, {
        message: `this aligns ${typed.length} columns, but the table has ${columns}`,
        hint: 'Give one pair of braces for each column.',
      });
    }
    const alignments = Array.from({ length: columns }, (_, column) => typed[column] ?? 'left');
    return { kind: 'table', file, start, end, columns, alignments, rows };
  }
}

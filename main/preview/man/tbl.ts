import { BOLD, type ManRun, ROMAN, type RoffTextReader } from './roff-text-reader';

export interface ManCell {
  readonly align: 'left' | 'center' | 'right';
  readonly runs: readonly ManRun[];
}

interface ColumnFormat {
  readonly align: ManCell['align'];
  readonly bold: boolean;
}

export interface ManRow {
  /** Whether every column is set in bold, or a line is drawn below. */
  header: boolean;
  readonly cells: readonly ManCell[];
}

export interface ManTable {
  readonly boxed: boolean;
  readonly rows: readonly ManRow[];
}

function readFormat(keys: string): ColumnFormat {
  return { align: /^r/i.test(keys) ? 'right' : /^c/i.test(keys) ? 'center' : 'left', bold: /b/i.test(keys) };
}

/** Reads the lines between `.TS` and `.TE`: options, column formats, then data. */
export function readTable(lines: readonly string[], text: RoffTextReader): ManTable {
  let at = 0;
  const options = lines[0]?.trimEnd().endsWith(';') ? (lines[at++] ?? '') : '';
  const separator = /tab ?\((.)\)/.exec(options)?.[1] ?? '\t';
  const rows: ManRow[] = [];
  let formats = readFormats();

  /** The format of each column, for each row to come. The last applies to all the rest. */
  function readFormats(): ColumnFormat[][] {
    const found: ColumnFormat[][] = [];
    while (at < lines.length) {
      const line = (lines[at++] ?? '').trimEnd();
      for (const row of line.replace(/\([^)]*\)/g, '').split(',')) {
        found.push((row.match(/[lrcna][^lrcna]*/gi) ?? []).map(readFormat));
      }
      if (line.endsWith('.')) break;
    }
    return found;
  }

  /** A cell that ends its line with `T{` goes on until a line that starts with `T}`. */
  function readCells(first: string): string[] {
    const cells = first.split(separator);
    while (cells.at(-1) === 'T{') {
      const block: string[] = [];
      while (at < lines.length && !lines[at]?.startsWith('T}')) block.push(lines[at++] ?? '');
      const following = (lines[at++] ?? '').split(separator).slice(1);
      cells.splice(-1, 1, block.filter((line) => !line.startsWith('.')).join(' '), ...following);
    }
    return cells;
  }

  while (at < lines.length) {
    const data = lines[at++] ?? '';
    const above = rows.at(-1);
    if (data === '.T&') formats = readFormats();
    else if (data === '_' || data === '=') {
      if (above && rows.length === 1) above.header = true;
    } else if (!/^\.\D/.test(data)) {
      const format = (formats.length > 1 ? formats.shift() : formats[0]) ?? [];
      const cells = readCells(data).map((cell, column): ManCell => {
        text.setFont(format[column]?.bold ? BOLD : ROMAN);
        return { align: format[column]?.align ?? 'left', runs: text.read(cell) };
      });
      rows.push({ header: format.length > 0 && format.every(({ bold }) => bold), cells });
    }
  }
  text.setFont(ROMAN);
  return { boxed: /box/.test(options), rows };
}

import { BOLD, type ManRun, ROMAN, type RoffTextReader } from './roff-text-reader';

export interface ManRow {
  /** Whether every column is set in bold, or a line is drawn below. */
  header: boolean;
  readonly cells: readonly (readonly ManRun[])[];
}

export interface ManTable {
  readonly boxed: boolean;
  readonly rows: readonly ManRow[];
}

/** Reads the lines between `.TS` and `.TE`: options, column formats, then data. */
export function readTable(lines: readonly string[], text: RoffTextReader): ManTable {
  let at = 0;
  const options = lines[0]?.trimEnd().endsWith(';') ? (lines[at++] ?? '') : '';
  const separator = /tab ?\((.)\)/.exec(options)?.[1] ?? '\t';
  const rows: ManRow[] = [];
  let formats = readFormats();

  /** Whether each column is bold, for each row to come. The last applies to all the rest. */
  function readFormats(): boolean[][] {
    const found: boolean[][] = [];
    while (at < lines.length) {
      const line = (lines[at++] ?? '').trimEnd();
      for (const row of line.replace(/\([^)]*\)/g, '').split(',')) {
        found.push((row.match(/[lrcna][^lrcna]*/gi) ?? []).map((column) => /b/i.test(column)));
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
      const bold = (formats.length > 1 ? formats.shift() : formats[0]) ?? [];
      const cells = readCells(data).map((cell, column) => {
        text.setFont(bold[column] ? BOLD : ROMAN);
        return text.read(cell);
      });
      rows.push({ header: bold.length > 0 && bold.every(Boolean), cells });
    }
  }
  text.setFont(ROMAN);
  return { boxed: /box/.test(options), rows };
}

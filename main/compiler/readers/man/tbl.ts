// The tables of tbl(1).
import type { Alignment } from '../../syntax/paragraph';
import { withHeader } from '../table-headers';
import type { Block, Cell, Origin, Row, Table } from '../tree';
import type { Line } from './roff';

interface Column {
  /** l, r, c, n or a; s and ^ for a cell that the one before or above spans; _ for a rule. */
  readonly key: string;
  readonly font: string;
}

type GrowingCell = { -readonly [K in keyof Cell]: Cell[K] };

const ALIGNMENTS: Readonly<Record<string, Alignment>> = { c: 'centre', r: 'right', n: 'right' };
const COLUMN = /([lrcnas^_=-])((?:f\(..|f[A-Z]{1,2}|f.|w\([^)]*\)|[pv][-+]?\d|[^lrcnas^_=-])*)/gi;
const RULE = /^\\?[_=]$/;

const asTyped = ({ request, text }: Line): string =>
  request === undefined ? text : `.${request}${text && ' '}${text}`;

function readFormat(typed: string): Column[][] {
  const rows = typed.split(/[\n,]/).map((row) =>
    [...row.matchAll(COLUMN)].map(([, key = '', options = '']) => {
      const letters = options.replace(/w\([^)]*\)/gi, '').toUpperCase();
      return { key: key.toLowerCase(), font: /F\(?C/.test(letters) ? 'CR' : letters.replace(/[^BI]/g, '') };
    }),
  );
  return rows.filter((row) => row.some(({ key }) => !'_=-'.includes(key)));
}

/** The entries of the row that starts at `lines[start]`, and where the next starts. An entry in T{ and T} is many lines. */
function readEntries(lines: readonly Line[], start: number, tab: string): [entries: Line[][], next: number] {
  const entries: Line[][] = [];
  let at = start;
  for (let line = lines[at++], isFirst = true; line; isFirst = false) {
    const { number } = line;
    const texts = asTyped(line)
      .split(tab)
      .slice(isFirst ? 0 : 1);
    const opensBlock = texts.at(-1)?.trim() === 'T{';
    for (const text of opensBlock ? texts.slice(0, -1) : texts) entries.push([{ number, text: text.trim() }]);
    if (!opensBlock) break;
    const from = at;
    while (at < lines.length && !asTyped(lines[at] as Line).startsWith('T}')) at++;
    entries.push(lines.slice(from, at));
    line = lines[at++];
  }
  return [entries, at];
}

/** `lines` are those between `.TS` and `.TE`. `readCell` sets lines in a font. */
export function readTable(
  lines: readonly Line[],
  origin: Origin,
  readCell: (lines: readonly Line[], font: string) => Block[],
): Table {
  const options = lines[0] && /;\s*$/.test(lines[0].text) ? lines[0].text : undefined;
  const tab = /tab ?\((.)\)/i.exec(options ?? '')?.[1] ?? '\t';
  const rows: Row[] = [];
  /** The cell that reaches down to the last row, in each column. */
  const above: GrowingCell[] = [];
  let at = options === undefined ? 0 : 1;
  const nextFormat = (): Column[][] => {
    let typed = '';
    for (let line = ''; at < lines.length && !line.endsWith('.'); typed += `${line}\n`)
      line = asTyped(lines[at++] as Line).trimEnd();
    return readFormat(typed);
  };
  let format = nextFormat();
  let isFirstRuled = false;
  for (let line = lines[at]; line; line = lines[at]) {
    const isData = line.request === undefined ? !RULE.test(line.text.trim()) : /^\d/.test(line.request);
    if (!isData) {
      at++;
      isFirstRuled ||= line.request === undefined && rows.length === 1;
      if (line.request === 'T&') format = nextFormat();
      continue;
    }
    const columns = (format.length > 1 ? format.shift() : format[0]) ?? [];
    const [entries, next] = readEntries(lines, at, tab);
    at = next;
    const cells: GrowingCell[] = [];
    for (let column = 0, used = 0; used < entries.length || columns[column]?.key === 's'; column++) {
      const { key = 'l', font = '' } = columns[column] ?? {};
      const entry = key === 's' ? [] : (entries[used++] ?? []);
      const typed = entry.length === 1 ? entry[0]?.text : undefined;
      const [before, upper] = [cells.at(-1), above[column]];
      if (key === 's' && before) before.columnSpan = (before.columnSpan ?? 1) + 1;
      else if (upper && (typed === '\\^' || (key === '^' && !typed)))
        upper.rowSpan = (upper.rowSpan ?? 1) + 1;
      else
        cells.push(
          (above[column] = {
            blocks: RULE.test(typed ?? '') ? [] : readCell(entry, font),
            alignment: ALIGNMENTS[key],
          }),
        );
    }
    if (cells.some(({ blocks }) => blocks.length > 0)) rows.push({ header: false, cells });
  }
  return { kind: 'table', rows: withHeader(rows, isFirstRuled), origin };
}

// Changes to a table that is already there.
import type { Span } from '../../compiler/source/source-file';
import type { Alignment, Paragraph, Row } from '../../compiler/syntax/paragraph';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { columnsOf } from '../../compiler/typeset/width';
import { typedParagraphs } from '../conditionals';
import { constructsIn, enclosuresOf, nameEnd } from '../constructs';
import { type Edit, Refusal, replace, replaceAround, replaceWithParagraphs, textOf, trimmed } from '../edits';
import { comesFromMacro, contains } from '../places';
import { blocksAround, type BracedBlock } from './blocks';

/** The table at the cursor, and its paragraphs, hidden or not. */
function tableAt(parsed: ParsedFile, at: Span): { table: BracedBlock; paragraphs: Paragraph[] } {
  const table = blocksAround(parsed, at).find(({ opening }) => opening.type === 'table');
  if (!table) throw new Refusal('Put the cursor in a table first.');
  return { table, paragraphs: typedParagraphs(parsed).filter((each) => contains(table, each)) };
}

/** What follows a row's command, and the markup of each cell on one line. */
function typedCells(row: Row): { body: Span; cells: string[] } {
  const { file, end } = trimmed(row);
  const constructs = constructsIn(row);
  const [command] = constructs;
  const bars = constructs.filter((each) => each.name === '|' && enclosuresOf(constructs, each).length === 0);
  const starts = [command ? nameEnd(command) : row.start, ...bars.map((bar) => bar.end)];
  const cells = starts.map((start, at) => textOf(trimmed({ file, start, end: bars[at]?.start ?? end })));
  return {
    body: { file, start: starts[0] ?? end, end },
    cells: cells.map((cell) => cell.replace(/[ \t\n]+/g, ' ')),
  };
}

function padded(cell: string, width: number, alignment: Alignment): string {
  const room = width - columnsOf(cell);
  const before = { left: 0, centre: room >> 1, right: room }[alignment];
  return ' '.repeat(before) + cell + ' '.repeat(room - before);
}

/** Puts each row on one line, with its bars under those of the others. Only white space changes. */
export function alignTable(parsed: ParsedFile, at: Span): Edit[] {
  const { paragraphs } = tableAt(parsed, at);
  const alignments = paragraphs.find((each) => each.kind === 'columns')?.alignments ?? [];
  const rows = paragraphs
    .filter((each): each is Row => each.kind === 'row' && !comesFromMacro(parsed, each))
    .map(typedCells);
  const widths: number[] = [];
  for (const { cells } of rows)
    cells.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, columnsOf(cell))));
  return rows.flatMap(({ body, cells }) => {
    const parts = cells.map((cell, column) =>
      padded(cell, widths[column] ?? 0, alignments[column] ?? 'left'),
    );
    const text = ` ${parts.join(' \\| ')}`.replace(/ +$/, '');
    return text === textOf(body) ? [] : replace(body, text);
  });
}

/** Selects the first alignment of the table's `\columns`, which is written if there is none. */
export function alignColumns(parsed: ParsedFile, at: Span): Edit[] {
  const { table, paragraphs } = tableAt(parsed, at);
  const columns = paragraphs.find((each) => each.kind === 'columns');
  const typed = columns && constructsIn(columns)[0]?.groups[0];
  if (typed) return [replaceAround(typed, '', textOf(typed))];
  const count = paragraphs.reduce(
    (most, each) => Math.max(most, each.kind === 'row' ? each.cells.length : 0),
    1,
  );
  const { file, end } = trimmed(table.opening);
  return [
    replaceWithParagraphs({ file, start: end, end }, '\\columns{', 'left', `}${'{left}'.repeat(count - 1)}`),
  ];
}

/** Makes the last cell of the row at the cursor a `\cell`, which can hold lists and paragraphs. */
export function makeBlockCell(parsed: ParsedFile, at: Span): Edit[] {
  const row = tableAt(parsed, at).paragraphs.find(
    (each): each is Row => each.kind === 'row' && contains(each, at),
  );
  if (!row || row.cells.length === 0 || comesFromMacro(parsed, row))
    throw new Refusal('Put the cursor in a row that has a cell of plain text.');
  const { body, cells } = typedCells(row);
  const kept = cells
    .slice(0, -1)
    .map((cell) => ` ${cell}`)
    .join(' \\|');
  return [replaceAround(body, `${kept}\n\\cell{\n\n`, cells.at(-1) ?? '', '\n\n}')];
}

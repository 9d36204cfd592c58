// Fits blocks to what the markup can hold.
import { unhandled } from '../../../../shared/unhandled';
import { findLanguage } from '../../code/languages';
import { LIMITS } from '../../limits';
import type { CodeRun } from '../../syntax/paragraph';
import { IMPORT_LIMITS, ImportError, tooDeep } from '../reader';
import {
  type Block,
  type Captioned,
  type Cell,
  type Code,
  type Descriptions,
  type Heading,
  type Inline,
  isMark,
  type List,
  loss,
  paragraph,
  type Row,
  type Table,
} from '../tree';
import { fitInlines, INVISIBLE, type Place, type PlacePicture, shows, withoutNumber } from './fit-inlines';

interface Scope {
  readonly placePicture: PlacePicture;
  readonly depth: number;
  readonly inCell: boolean;
  /** Each is reported once. */
  readonly unknownLanguages: Set<string>;
}

/**
 * The result has headings only at the top, nothing empty, tables that are full grids with no table in them, and
 * captions that each have one block to name. Its lists all count from 1, and no two of a kind are neighbours.
 */
export function fitBlocks(blocks: readonly Block[], placePicture: PlacePicture, isInBlock = false): Block[] {
  return fit(blocks, { placePicture, depth: isInBlock ? 1 : 0, inCell: false, unknownLanguages: new Set() });
}

const inner = (scope: Scope): Scope => ({ ...scope, depth: scope.depth + 1 });

const fitText = (inlines: readonly Inline[], scope: Scope, place: Place = 'paragraph'): Inline[] =>
  fitInlines(inlines, place, scope.placePicture);

function fit(blocks: readonly Block[], scope: Scope): Block[] {
  if (scope.depth > IMPORT_LIMITS.nesting) throw tooDeep(undefined);
  const fitted = resumeNumbering(blocks).flatMap((block) => fitBlock(block, scope));
  return joinLists(attachIndexTerms(fitted));
}

function fitBlock(block: Block, scope: Scope): Block[] {
  switch (block.kind) {
    case 'heading':
      return fitHeading(block, scope);
    case 'paragraph':
      return asParagraph(fitText(block.inlines, scope));
    case 'code':
      return fitCode(block, scope);
    case 'list':
      return fitList(block, scope);
    case 'descriptions':
      return fitDescriptions(block, scope);
    case 'aside': {
      const blocks = fit(block.blocks, inner(scope));
      return blocks.every(isMark) ? blocks : [{ ...block, blocks }];
    }
    case 'table':
      return fitTable(block, scope);
    case 'captioned':
      return fitCaptioned(block, scope);
    case 'rule':
    case 'anchor':
    case 'loss':
      return [block];
    default:
      return unhandled(block);
  }
}

function asParagraph(inlines: readonly Inline[]): Block[] {
  if (inlines.some(shows)) return [paragraph(inlines)];
  const terms = inlines.filter((node) => !isMark(node));
  return [...inlines.filter(isMark), ...(terms.length > 0 ? [paragraph(terms)] : [])];
}

/** A paragraph of nothing but index terms would leave a gap, so they join the next paragraph or heading. */
function attachIndexTerms(blocks: readonly Block[]): Block[] {
  const attached: Block[] = [];
  let waiting: Inline[] = [];
  let lastWithText = -1;
  const attachBack = (): void => {
    const last = attached[lastWithText];
    if (last && 'inlines' in last)
      attached[lastWithText] = { ...last, inlines: [...last.inlines, ...waiting] };
    else if (waiting.length > 0) attached.push(paragraph(waiting));
    waiting = [];
  };
  for (const block of blocks) {
    if (block.kind === 'paragraph' && !block.inlines.some(shows)) {
      for (const term of block.inlines) waiting.push(term);
    } else if (block.kind === 'paragraph' && !isFigure(block)) {
      lastWithText =
        attached.push(waiting.length > 0 ? paragraph([...waiting, ...block.inlines]) : block) - 1;
      waiting = [];
    } else {
      if (waiting.length > 0 && !isMark(block)) attachBack();
      if (attached.push(block) && block.kind === 'heading') lastWithText = attached.length - 1;
    }
  }
  if (waiting.length > 0) attachBack();
  return attached;
}

function isFigure(block: Block): boolean {
  const inlines = block.kind === 'paragraph' ? block.inlines.filter((node) => !isMark(node)) : [];
  return inlines.length === 1 && inlines[0]?.kind === 'image';
}

function fitHeading(heading: Heading, scope: Scope): Block[] {
  if (scope.depth > 0) {
    const bold = fitText([{ kind: 'styled', style: 'strong', children: heading.inlines }], scope);
    return [
      loss(heading.origin, 'a heading within a list, quotation or table is bold text'),
      ...asParagraph(bold),
    ];
  }
  const inlines = fitText(heading.inlines, scope, 'label');
  return inlines.some(shows) ? [{ ...heading, inlines }] : asParagraph(inlines);
}

function fitCode(code: Code, { unknownLanguages }: Scope): Block[] {
  const runs: CodeRun[] = code.runs.map(({ text, style }) => ({
    text: text.replace(/\r\n?/g, '\n').replace(INVISIBLE, '').replaceAll('\xa0', ' '),
    style,
  }));
  if (runs.every(({ text }) => text.trim() === '')) return [];
  const typed = code.language?.toLowerCase();
  const known = typed && findLanguage(typed);
  const fitted: Code = { ...code, runs, language: known && known !== 'text' ? typed : undefined };
  if (known || !typed || unknownLanguages.has(typed)) return [fitted];
  unknownLanguages.add(typed);
  return [loss(code.origin, `code in "${typed}" has no colours, since Plaice lacks that language`), fitted];
}

/** Where a list takes up the numbers of an earlier one, what stands between belongs to that one's last item. */
function resumeNumbering(blocks: readonly Block[]): Block[] {
  const result: Block[] = [];
  let open: { at: number; next: number; items: (readonly Block[])[] } | undefined;
  for (const block of blocks) {
    if (block.kind !== 'list' || block.start === undefined) {
      if (block.kind === 'heading') open = undefined;
      result.push(block);
    } else if (open?.next === block.start && block.start > 1) {
      open.items.push([...(open.items.pop() ?? []), ...result.splice(open.at + 1)]);
      for (const item of block.items) open.items.push(item);
      open.next += block.items.length;
    } else {
      open = { at: result.length, next: block.start + block.items.length, items: [...block.items] };
      result.push({ ...block, items: open.items });
    }
  }
  return result;
}

function fitList(list: List, scope: Scope): Block[] {
  const items = list.items.map((item) => fit(item, inner(scope)));
  if (items.every((item) => item.every(isMark))) return items.flat();
  const { start, origin } = list;
  if (start === undefined || start === 1) return [{ ...list, items }];
  return [loss(origin, `a list that started at ${start} starts at 1`), { ...list, start: 1, items }];
}

function fitDescriptions(list: Descriptions, scope: Scope): Block[] {
  const entries = list.entries.map(({ term, blocks }) => ({
    term: fitText(term, scope),
    blocks: fit(blocks, inner(scope)),
  }));
  if (entries.some(({ term }) => term.some(shows))) return [{ ...list, entries }];
  return entries.flatMap(({ term, blocks }) => [...asParagraph(term), ...blocks]);
}

/** The markup reads neighbouring lists of one kind as one list. */
function joinLists(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  let last: Block | undefined;
  for (const block of blocks) {
    if (block.kind === 'list' && last?.kind === 'list' && last.start === block.start) {
      if (block.start) joined.push(loss(block.origin, 'a numbered list runs on from the one before it'));
      for (const item of block.items) (last.items as (readonly Block[])[]).push(item);
    } else if (block.kind === 'descriptions' && last?.kind === 'descriptions') {
      for (const entry of block.entries) (last.entries as (typeof entry)[]).push(entry);
    } else {
      joined.push(block);
      if (!isMark(block)) last = block;
    }
  }
  return joined;
}

const NO_CELL: Cell = { blocks: [] };

/** Gives each place that a cell spans an empty cell, and every row the same length. */
function asGrid({ rows, origin }: Table): Row[] {
  const rowsLeft: number[] = [];
  const grid = rows.map(({ header, cells: given }) => {
    const cells: Cell[] = [];
    const passSpanned = (): void => {
      while ((rowsLeft[cells.length] ?? 0) > 0) cells.push(NO_CELL);
    };
    for (const cell of given) {
      passSpanned();
      const span = Math.min(cell.columnSpan ?? 1, LIMITS.tableColumns);
      for (let part = 0; part === 0 || (part < span && cells.length < LIMITS.tableColumns); part++)
        rowsLeft[cells.push(part === 0 ? cell : NO_CELL) - 1] = cell.rowSpan ?? 1;
    }
    rowsLeft.length = Math.min(rowsLeft.length, LIMITS.tableColumns);
    rowsLeft.forEach((left, column) => (rowsLeft[column] = left - 1));
    if (cells.length > LIMITS.tableColumns) {
      const rest = cells.splice(LIMITS.tableColumns - 1).flatMap(({ blocks }) => blocks);
      cells.push({
        blocks: [loss(origin, `cells past column ${LIMITS.tableColumns} share one cell`), ...rest],
      });
    }
    return { header, cells };
  });
  const columns = grid.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (columns * grid.length > IMPORT_LIMITS.cells)
    throw new ImportError(origin, `a table has more than ${IMPORT_LIMITS.cells} cells`, 'Split the table.');
  for (const { cells } of grid) while (cells.length < columns) cells.push(NO_CELL);
  return grid;
}

function fitTable(table: Table, scope: Scope): Block[] {
  const { origin } = table;
  const cells = table.rows.flatMap((row) => row.cells);
  if (scope.inCell) {
    const blocks = cells.flatMap((cell) => fit(cell.blocks, inner(scope)));
    return [loss(origin, 'a table within a table is a paragraph for each cell'), ...blocks];
  }
  const within = { ...scope, depth: scope.depth + 2, inCell: true };
  const rows = asGrid(table).map(({ header, cells }) => ({
    header,
    cells: cells.map(({ blocks, alignment }) => ({ blocks: fit(blocks, within), alignment })),
  }));
  const blank = (row: Row): boolean => row.cells.every(({ blocks }) => blocks.every(isMark));
  if (rows.every(blank)) return rows.flatMap((row) => row.cells.flatMap(({ blocks }) => blocks));
  // Markdown demands a header, so a table that wants none has an empty one.
  const kept = rows.filter((row) => !row.header || row.cells.some(({ blocks }) => blocks.length > 0));
  const merges = cells.some(({ columnSpan = 1, rowSpan = 1 }) => columnSpan > 1 || rowSpan > 1);
  const note = merges ? [loss(origin, 'merged cells are split, with their text in the first')] : [];
  return [...note, { ...table, rows: kept }];
}

function fitCaptioned(node: Captioned, scope: Scope): Block[] {
  const blocks = fit(node.blocks, scope);
  const last = blocks.filter((block) => !isMark(block)).at(-1);
  const whole = fitText(node.caption, scope, 'label');
  if (!whole.some(shows)) return [...blocks, ...asParagraph(whole)];
  if (!last || !(last.kind === 'table' || last.kind === 'code' || isFigure(last))) {
    const message = 'a caption of something other than one picture, table or listing is a paragraph';
    return [...blocks, loss(node.origin, message), paragraph(whole)];
  }
  const caption = fitInlines(withoutNumber(whole), 'label', (image) => image);
  return [...blocks.filter((block) => block !== last), { ...node, blocks: [last], caption }];
}

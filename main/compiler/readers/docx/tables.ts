import type { Alignment } from '../../syntax/paragraph';
import { type Block, type Cell, type Inline, type Origin, type Row, type Table } from '../tree';
import type { Styles } from './styles';
import { child, type Element, findAll, integerOf, switchOf, valueOf } from './xml';

const ALIGNMENTS = new Map<string | undefined, Alignment>([
  ['center', 'centre'],
  ['right', 'right'],
  ['end', 'right'],
]);
/** The bit of `tblLook` that gives the first row the style's look for a header. */
const FIRST_ROW = 0x20;

export function readTable(
  table: Element,
  styles: Styles,
  blocksOf: (cell: Element) => Block[],
  origin: Origin,
): Table {
  const look = child(table, 'tblPr', 'tblLook')?.attributes;
  const hasHeader = look?.firstRow
    ? /^(1|true)$/.test(look.firstRow)
    : Number.parseInt(look?.val ?? '', 16) & FIRST_ROW;
  const all = findAll(table, 'tr');
  const rows = all.map((row, at): Row => {
    const cells = findAll(row, 'tc');
    const isStyledAsHeader = cells.every((cell) => {
      const first = child(cell, 'p');
      return first && styles.paragraph(first).role === 'tableHeading';
    });
    const header =
      switchOf(child(row, 'trPr'), 'tblHeader') ??
      (isStyledAsHeader || (at === 0 && all.length > 1 && Boolean(hasHeader)));
    const skipped = integerOf(valueOf(row, 'trPr', 'gridBefore')) ?? 0;
    const read = cells.map((cell): Cell => {
      const blocks = blocksOf(cell);
      return {
        blocks: header ? blocks.map(withoutBold) : blocks,
        alignment: ALIGNMENTS.get(valueOf(cell, 'p', 'pPr', 'jc')),
        columnSpan: Math.max(integerOf(valueOf(cell, 'tcPr', 'gridSpan')) ?? 1, 1),
      };
    });
    // A cell that is merged with the one above is still there, and empty.
    return { header, cells: skipped > 0 ? [{ blocks: [], columnSpan: skipped }, ...read] : read };
  });
  return { kind: 'table', rows, origin };
}

/** A header is bold by itself. */
function withoutBold(block: Block): Block {
  return block.kind === 'paragraph' ? { ...block, inlines: notBold(block.inlines) } : block;
}

export function notBold(inlines: readonly Inline[]): Inline[] {
  return inlines.flatMap((node) =>
    node.kind === 'styled' && node.style === 'strong' ? node.children : node,
  );
}

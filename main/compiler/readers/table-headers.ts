import { type Cell, type Inline, paragraph, type Row, wordsOf } from './tree';

const isStrong = (node: Inline): boolean => node.kind === 'styled' && node.style !== 'emphasis';

const isBold = ({ blocks }: Cell): boolean =>
  blocks.every(
    (block) =>
      block.kind === 'paragraph' && block.inlines.every((node) => isStrong(node) || wordsOf([node]) === ''),
  );

/** A header is bold already. */
function unbolded(cell: Cell): Cell {
  const plain = (node: Inline): readonly Inline[] =>
    node.kind === 'styled' && node.style === 'strong' ? node.children : [node];
  return {
    ...cell,
    blocks: cell.blocks.map((block) =>
      block.kind === 'paragraph' ? paragraph(block.inlines.flatMap(plain)) : block,
    ),
  };
}

/** Makes the first row a header if it `isRuledOff`, or if it is all in bold and the second is not. */
export function withHeader(rows: readonly Row[], isRuledOff = false): readonly Row[] {
  const [first, second] = rows;
  if (!first || !second || !(isRuledOff || (first.cells.every(isBold) && !second.cells.every(isBold))))
    return rows;
  return [{ header: true, cells: first.cells.map(unbolded) }, ...rows.slice(1)];
}

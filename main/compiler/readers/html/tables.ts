import type { Alignment } from '../../syntax/paragraph';
import type { Block, Cell, Row } from '../tree';
import {
  attribute,
  childElements,
  descendants,
  type Element,
  hasClass,
  isHeading,
  parentOf,
  styleOf,
} from './dom';
import { isNavigation } from './navigation';

const ALIGNMENTS = new Map<string, Alignment>([
  ['center', 'centre'],
  ['right', 'right'],
]);

const cellsOf = (row: Element): Element[] =>
  childElements(row).filter((cell) => /^t[dh]$/.test(cell.tagName) && !hasClass(cell, /^linenos$/));

function rowsOf(table: Element): Element[] {
  const rows = childElements(table).flatMap((part) => (part.tagName === 'tr' ? [part] : childElements(part)));
  return rows.filter(({ tagName }) => tagName === 'tr');
}

/** Whether a table only places things on the page, and so is no table to a reader. */
export function isLayout(table: Element): boolean {
  if (attribute(table, 'role') === 'presentation') return true;
  const rows = rowsOf(table).map(cellsOf);
  if (rows.flat().some(({ tagName }) => tagName === 'th')) return false;
  if (rows.every((cells) => cells.length <= 1)) return true;
  return descendants(table).some(
    (inner) => isHeading(inner) || (inner.tagName === 'table' && !isNavigation(inner)),
  );
}

export function readRows(table: Element, blocksOf: (cell: Element) => Block[]): Row[] {
  const readCell = (cell: Element): Cell => {
    const span = (name: string): number => Math.max(1, Number.parseInt(attribute(cell, name) ?? '') || 1);
    const alignment = ALIGNMENTS.get(
      styleOf(cell, 'text-align') ?? attribute(cell, 'align')?.toLowerCase() ?? '',
    );
    return { blocks: blocksOf(cell), alignment, columnSpan: span('colspan'), rowSpan: span('rowspan') };
  };
  return rowsOf(table).flatMap((row) => {
    const cells = cellsOf(row);
    const header = parentOf(row)?.tagName === 'thead' || cells.every(({ tagName }) => tagName === 'th');
    return cells.length > 0 ? [{ header, cells: cells.map(readCell) }] : [];
  });
}

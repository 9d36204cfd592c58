import type { Alignment } from '../../../syntax/paragraph';
import type { HelpParagraph } from '../model/model';
import type { FieldWriter } from './fields';

const BITS = {
  spacingBelowFollows: 0x0004,
  leftIndentFollows: 0x0010,
  firstlineIndentFollows: 0x0040,
  tabinfoFollows: 0x0200,
  rightAlignedParagraph: 0x0400,
  centerAlignedParagraph: 0x0800,
};
/** How a biased char holds zero. */
const BIASED_ZERO = 0x80;
/** Deeper text would be off the edge of any window. */
const MAX_INDENT = 12;

// In half-points.
export const SPACING_BELOW = { paragraph: 12, row: 4 };
const INDENT_STEP = 72;
const MARKER_WIDTH = 36;

export type ParagraphFormat = Pick<HelpParagraph, 'role' | 'indent' | 'marker'>;

/** Writes the Paragraphinfo structure. Only a paragraph in a cell has an alignment. */
export function writeParagraphInfo(
  out: FieldWriter,
  { role, indent, marker }: ParagraphFormat,
  spacingBelow: number,
  alignment?: Alignment,
): void {
  const leftIndent = Math.min(indent, MAX_INDENT) * INDENT_STEP;
  const hangs = marker !== undefined;
  // In a table, Wine keeps the indents of the paragraph before unless it is given new ones.
  const isInCell = alignment !== undefined;
  const bits =
    (spacingBelow ? BITS.spacingBelowFollows : 0) |
    (leftIndent || isInCell ? BITS.leftIndentFollows : 0) |
    (hangs || isInCell ? BITS.firstlineIndentFollows : 0) |
    (hangs ? BITS.tabinfoFollows : 0) |
    (alignment === 'right' && role !== 'rule' ? BITS.rightAlignedParagraph : 0) |
    (role === 'rule' || alignment === 'centre' ? BITS.centerAlignedParagraph : 0);

  out.u8(0).u8(BIASED_ZERO).u16(0); // unknownUnsignedChar, unknownBiasedChar, id
  out.u16(bits);
  if (spacingBelow) out.compressedShort(spacingBelow);
  if (leftIndent || isInCell) out.compressedShort(leftIndent);
  if (hangs || isInCell) out.compressedShort(hangs ? -MARKER_WIDTH : 0); // FirstlineIndent
  if (hangs) {
    out
      .compressedShort(1) // NumberOfTabStops
      .compressedUnsignedShort(leftIndent); // TabStop
  }
}

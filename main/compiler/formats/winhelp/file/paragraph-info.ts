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
export const SPACING_BELOW = 12;
const INDENT_STEP = 72;
const MARKER_WIDTH = 36;

export type ParagraphFormat = Pick<HelpParagraph, 'role' | 'indent' | 'marker'>;

/** Writes the Paragraphinfo structure. */
export function writeParagraphInfo(
  out: FieldWriter,
  { role, indent, marker }: ParagraphFormat,
  spacingBelow: number,
  alignment: Alignment = 'left',
): void {
  const leftIndent = Math.min(indent, MAX_INDENT) * INDENT_STEP;
  const hangs = marker !== undefined;
  const bits =
    (spacingBelow ? BITS.spacingBelowFollows : 0) |
    (leftIndent ? BITS.leftIndentFollows : 0) |
    (hangs ? BITS.firstlineIndentFollows | BITS.tabinfoFollows : 0) |
    (alignment === 'right' && role !== 'rule' ? BITS.rightAlignedParagraph : 0) |
    (role === 'rule' || alignment === 'centre' ? BITS.centerAlignedParagraph : 0);

  out.u8(0).u8(BIASED_ZERO).u16(0); // unknownUnsignedChar, unknownBiasedChar, id
  out.u16(bits);
  if (spacingBelow) out.compressedShort(spacingBelow);
  if (leftIndent) out.compressedShort(leftIndent);
  if (hangs) {
    out
      .compressedShort(-MARKER_WIDTH) // FirstlineIndent
      .compressedShort(1) // NumberOfTabStops
      .compressedUnsignedShort(leftIndent); // TabStop
  }
}

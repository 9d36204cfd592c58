import type { HelpParagraph } from '../model';
import { byte, type Bytes, compressedShort, compressedUnsignedShort, short } from './fields';

const BITS = {
  spacingBelowFollows: 0x0004,
  leftIndentFollows: 0x0010,
  firstlineIndentFollows: 0x0040,
  tabinfoFollows: 0x0200,
  centerAlignedParagraph: 0x0800,
};
/** unknownUnsignedChar, unknownBiasedChar and id, all zero. */
const UNUSED_FIELDS = byte(0) + byte(0x80) + short(0);
/** Deeper text would be off the edge of any window. */
const MAX_INDENT = 12;

// In half-points.
export const SPACING_BELOW = { paragraph: 12, row: 4 };
const INDENT_STEP = 72;
const MARKER_WIDTH = 36;

export type Look = Pick<HelpParagraph, 'role' | 'indent' | 'marker'>;

/** A manual has thousands of paragraphs, and only a dozen looks. */
const made = new Map<number, Bytes>();

/** The Paragraphinfo structure. */
export function paragraphInfo({ role, indent, marker }: Look, spacingBelow: number): Bytes {
  const steps = indent < MAX_INDENT ? indent : MAX_INDENT;
  const isCentred = role === 'rule';
  const hangs = marker !== undefined;
  const key = (spacingBelow << 8) | (steps << 2) | (isCentred ? 2 : 0) | (hangs ? 1 : 0);
  let info = made.get(key);
  if (!info) made.set(key, (info = makeInfo(steps * INDENT_STEP, isCentred, hangs, spacingBelow)));
  return info;
}

function makeInfo(leftIndent: number, isCentred: boolean, hangs: boolean, spacingBelow: number): Bytes {
  let bits = isCentred ? BITS.centerAlignedParagraph : 0;
  let fields = '';
  if (spacingBelow) {
    bits |= BITS.spacingBelowFollows;
    fields += compressedShort(spacingBelow);
  }
  if (leftIndent) {
    bits |= BITS.leftIndentFollows;
    fields += compressedShort(leftIndent);
  }
  if (hangs) {
    bits |= BITS.firstlineIndentFollows | BITS.tabinfoFollows;
    fields +=
      compressedShort(-MARKER_WIDTH) + // FirstlineIndent
      compressedShort(1) + // NumberOfTabStops
      compressedUnsignedShort(leftIndent); // TabStop
  }
  return [UNUSED_FIELDS, short(bits), fields].join('');
}

// The second phase of setting a paragraph: its text is shaped and measured, whatever the width of its lines.
import { UNSPACED } from '../fonts/scripts';
import { type Direction, KEY_PADDING, NO_CLUSTER, type ShapedText } from '../model/line';
import { ArrayPool } from './array-pool';
import { type DirectedText, resolveDirections } from './bidi';
import { findBreakPoints } from './break-points';
import type { Segment, StyledText } from './collect';
import { shapeText } from './shape';

/** How far a space, and the gap after an ideograph or a Thai letter, widen at a stretch ratio of 1. In ems. */
export const WORD_STRETCH = 0.16;
const LETTER_STRETCH = 0.02;

const SPACE = 0x20;
const LENGTHS = new ArrayPool(Float64Array);

export interface PreparedText extends DirectedText {
  readonly styled: StyledText;
  readonly shaped: ShapedText;
  /** By offset in the text: the natural position of each cluster, and of the end. */
  readonly positions: Float64Array;
  /** By offset in the text: how far all that comes before can stretch. */
  readonly stretches: Float64Array;
  /** The offset at which the text ends, before any final space. */
  readonly end: number;
}

/** With no `base` direction, the text's first letter decides. */
export function prepare(styled: StyledText, base?: Direction): PreparedText {
  const { text } = styled;
  const { direction, isMixed, segments } = resolveDirections(styled, base);
  const shaped = shapeText(styled, segments);
  const { clusters, kerns } = shaped;
  const positions = LENGTHS.take(text.length + 1);
  const stretches = LENGTHS.take(text.length + 1);
  let x = 0;
  let stretch = 0;

  for (const segment of segments) {
    const { start, end, font, picture, decoration } = segment;
    const known = font.face.clusters;
    const scale = font.size / 1000;
    const letterStretch = letterStretchOf(styled, segment);
    const padding = decoration === 'key' ? font.size * KEY_PADDING : 0;
    for (let at = start; at < end; at++) {
      x += (kerns[at] ?? 0) * scale;
      positions[at] = x;
      stretches[at] = stretch;
      if (at === start) x += padding;
      const index = clusters[at] ?? NO_CLUSTER;
      const cluster = index === NO_CLUSTER ? undefined : known[index];
      if (!cluster) continue;
      x += cluster.advance * scale;
      stretch += letterStretch;
      if (cluster.code === SPACE) stretch += font.size * WORD_STRETCH;
    }
    x += picture ? picture.width : padding;
  }
  positions[text.length] = x;
  stretches[text.length] = stretch;
  const hasFinalSpace = text.endsWith(' ') && segments.at(-1)?.wrapping === 'anywhere';
  const end = hasFinalSpace ? text.length - 1 : text.length;
  return { styled, direction, isMixed, segments, shaped, positions, stretches, end };
}

/** How far the gap after each cluster of a segment can widen. */
export function letterStretchOf(
  { text, needsShaping }: StyledText,
  { start, end, wide, font }: Segment,
): number {
  return wide || (needsShaping && UNSPACED.test(text.slice(start, end))) ? font.size * LETTER_STRETCH : 0;
}

export function widthBetween({ positions }: PreparedText, start: number, end: number): number {
  return (positions[end] ?? 0) - (positions[start] ?? 0);
}

export function stretchBetween({ stretches }: PreparedText, start: number, end: number): number {
  return (stretches[end] ?? 0) - (stretches[start] ?? 0);
}

/** The width of the longest line, if lines end only where they must. */
export function naturalWidth(prepared: PreparedText): number {
  let widest = 0;
  let start = 0;
  for (const end of prepared.styled.lineBreaks) {
    widest = Math.max(widest, widthBetween(prepared, start, end));
    start = end + 1;
  }
  return Math.max(widest, widthBetween(prepared, start, prepared.end));
}

/** The width of the widest part that has no break point in it. */
export function widestWord(prepared: PreparedText): number {
  let widest = 0;
  let wordStart = 0;
  for (const { start, end } of findBreakPoints(prepared.styled)) {
    widest = Math.max(widest, widthBetween(prepared, wordStart, end));
    wordStart = start;
  }
  return widest;
}

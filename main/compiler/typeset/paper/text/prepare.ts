// The second phase of setting a paragraph: its text is shaped and measured, whatever the width of its lines.
import { type BreakPoint, findBreakPoints } from './break-points';
import type { StyledText } from './collect';
import { GlyphBuffer } from './shape';

/** How far a space, and the gap after an ideograph, widen at a stretch ratio of 1. In ems. */
export const WORD_STRETCH = 0.16;
export const LETTER_STRETCH = 0.02;

const SPACE = 0x20;

export interface PreparedText {
  readonly styled: StyledText;
  readonly buffer: GlyphBuffer;
  /** By offset in the text: the natural position of each glyph's first character, and of the end. */
  readonly positions: Float64Array;
  /** By offset in the text: how far all that comes before can stretch. */
  readonly stretches: Float64Array;
  readonly breakPoints: readonly BreakPoint[];
  /** The offset at which the text ends, before any final space. */
  readonly end: number;
}

export function prepare(styled: StyledText): PreparedText {
  const { text, segments } = styled;
  const buffer = new GlyphBuffer(text);
  const { codes, kerns } = buffer.glyphs;
  const positions = new Float64Array(text.length + 1);
  const stretches = new Float64Array(text.length + 1);
  let x = 0;
  let stretch = 0;

  for (const { start, end, font, wide, picture } of segments) {
    const first = buffer.length;
    const scale = font.size / 1000;
    if (picture) x += picture.width;
    else buffer.shape(start, end, font);
    for (let index = first; index < buffer.length; index++) {
      const code = codes[index] ?? 0;
      const offset = buffer.clusters[index] ?? 0;
      x += (kerns[index] ?? 0) * scale;
      positions[offset] = x;
      stretches[offset] = stretch;
      x += font.face.advance(code) * scale;
      if (code === SPACE) stretch += font.size * WORD_STRETCH;
      else if (wide) stretch += font.size * LETTER_STRETCH;
    }
    positions[end] = x;
    stretches[end] = stretch;
  }
  const breakPoints = findBreakPoints(styled);
  return { styled, buffer, positions, stretches, breakPoints, end: breakPoints.at(-1)?.end ?? 0 };
}

export function widthBetween({ positions }: PreparedText, start: number, end: number): number {
  return (positions[end] ?? 0) - (positions[start] ?? 0);
}

export function stretchBetween({ stretches }: PreparedText, start: number, end: number): number {
  return (stretches[end] ?? 0) - (stretches[start] ?? 0);
}

/** The width of the whole on one line. */
export function naturalWidth(prepared: PreparedText): number {
  return widthBetween(prepared, 0, prepared.end);
}

/** The width of the widest part that has no break point in it. */
export function widestWord(prepared: PreparedText): number {
  let widest = 0;
  let wordStart = 0;
  for (const { start, end } of prepared.breakPoints) {
    widest = Math.max(widest, widthBetween(prepared, wordStart, end));
    wordStart = start;
  }
  return widest;
}

// The Unicode bidirectional algorithm, applied to the segments of a paragraph and the items of its lines.
import type { Bidi } from 'bidi-js';
import { RIGHT_TO_LEFT } from '../fonts/scripts';
import type { Direction } from '../model/line';
import type { Segment, StyledText } from './collect';

/** A segment that runs in one direction: right to left if its embedding level is odd. */
export interface DirectedSegment extends Segment {
  readonly level?: number;
}

export interface DirectedText {
  readonly direction: Direction;
  /** Whether any of it may run right to left. */
  readonly isMixed: boolean;
  readonly segments: readonly DirectedSegment[];
}

/** A cache of the library, which most manuals never need. */
let loaded: Bidi | undefined;

function bidi(): Bidi {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (loaded ??= (require('bidi-js/dist/bidi.js') as () => Bidi)());
}

/** Cuts the segments wherever the level changes. With no `base`, the first letter decides the direction. */
export function resolveDirections(styled: StyledText, base: Direction | undefined): DirectedText {
  if (base !== 'rtl' && (styled.isEveryday || !RIGHT_TO_LEFT.test(styled.text)))
    return { direction: 'ltr', isMixed: false, segments: styled.segments };
  const { levels, paragraphs } = bidi().getEmbeddingLevels(withCodeAsLetters(styled), base);
  const segments = styled.segments.flatMap((segment) => {
    const parts: DirectedSegment[] = [];
    for (let start = segment.start, end = start + 1; end <= segment.end; end++) {
      if (end < segment.end && levels[end] === levels[start]) continue;
      parts.push({ ...segment, start, end, level: levels[start] ?? 0 });
      start = end;
    }
    return parts;
  });
  return { direction: base ?? (paragraphs[0]?.level === 1 ? 'rtl' : 'ltr'), isMixed: true, segments };
}

/**
 * The text, with Latin letters in place of its code and keys, so that the punctuation of `--help` or `f()` stays
 * where it was typed. A footnote's mark is made neutral, so that it follows its word.
 */
function withCodeAsLetters({ text, segments }: StyledText): string {
  return segments
    .map(({ start, end, isCode, decoration }) => {
      const part = text.slice(start, end);
      if (decoration === 'raised' && part.length === 1) return '*';
      return (isCode || decoration === 'key') && !RIGHT_TO_LEFT.test(part) ? 'a'.repeat(part.length) : part;
    })
    .join('');
}

/** The character that shows this one in right-to-left text, such as ) for (. */
export function mirrored(code: number): number {
  return bidi().getMirroredCharacter(String.fromCodePoint(code))?.codePointAt(0) ?? code;
}

/** Rule L2: from the highest level down, reverses each stretch of items that is at that level or above. */
export function inVisualOrder<T>(items: readonly T[], levels: readonly number[]): T[] {
  const order = items.map((item, at) => ({ item, level: levels[at] ?? 0 }));
  for (let level = levels.reduce((most, each) => Math.max(most, each), 0); level > 0; level--) {
    for (let start = 0, end = 0; end <= order.length; end++) {
      if ((order[end]?.level ?? -1) >= level) continue;
      order
        .slice(start, end)
        .reverse()
        .forEach((entry, at) => (order[start + at] = entry));
      start = end + 1;
    }
  }
  return order.map(({ item }) => item);
}

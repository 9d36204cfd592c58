import type { Span } from '../../../source/source-file';
import type { IndexTerm } from '../../../syntax/inline';
import { withLast } from '../compact';
import { Line, Piece } from '../model';
import { chooseBreaks, type Shape, withEmergencyBreaks } from './line-breaks';
import { LETTER_STRETCH, measure, type Measured, naturalWidth, widthBetween, WORD_STRETCH } from './measure';
import { inVisualOrder } from './scripts';
import type { Fragment, StyledText } from './styled-text';

/** A line that needs more stretch than this looks better left short. */
const MOST_STRETCH = 4;
/** The share of the font size that lies above the baseline. */
const ASCENT = 0.78;
/** Ideographs fill their squares, and need more room between lines than Latin letters. In ems. */
const WIDE_LEADING = 0.4;
const PICTURE_GAP = 1;
const NO_PIECES: readonly Piece[] = [];
const NO_TERMS: readonly IndexTerm[] = [];

/** Cuts measured text into lines, from the first to the last. */
export class LineCutter {
  private readonly height: number;
  private readonly ascent: number;
  private fragment = 0;
  private term = 0;

  constructor(
    private readonly measured: Measured,
    leading: number,
  ) {
    const { typeface, hasWide } = measured.styled;
    const gap = hasWide ? Math.max(leading, typeface.size * WIDE_LEADING) : leading;
    this.height = Math.max(typeface.size + gap, typeface.size / 2);
    this.ascent = typeface.size * ASCENT + (this.height - typeface.size) / 2;
  }

  /** The line from `start` to `end`, beginning at `left` and stretched by `ratio`. */
  cut(start: number, end: number, left = 0, ratio = 0): Line {
    const { styled, positions, stretches } = this.measured;
    const origin = (positions[start] ?? 0) + ratio * (stretches[start] ?? 0) - left;
    let pieces = NO_PIECES;
    let { ascent } = this;
    let descent = this.height - ascent;
    let x = left;

    for (; this.fragment < styled.fragments.length; this.fragment++) {
      const next = styled.fragments[this.fragment] as Fragment;
      const { font, link, picture } = next;
      const from = Math.max(next.start, start);
      const to = Math.min(next.end, end);
      if (from < to) {
        const width = (positions[to] ?? 0) + ratio * (stretches[to] ?? 0) - origin - x;
        const letterSpace = next.wide ? ratio * font.size * LETTER_STRETCH : 0;
        // The space that ends a line takes no room, but tells a screen reader where the word ends.
        const typed = styled.text.slice(from, to === end && styled.text.startsWith(' ', end) ? to + 1 : to);
        const text = styled.needsShaping ? inVisualOrder(typed) : typed;
        pieces = withLast(
          pieces,
          new Piece(x, width, font, text, ratio * font.size * WORD_STRETCH, letterSpace, link, picture),
        );
        x += width;
        if (picture) {
          ascent = Math.max(ascent, picture.height - picture.depth + PICTURE_GAP);
          descent = Math.max(descent, picture.depth + PICTURE_GAP);
        }
      }
      if (next.end > end) break;
    }
    return new Line(pieces, x, ascent + descent, ascent, this.termsBefore(end));
  }

  private termsBefore(end: number): readonly IndexTerm[] {
    const { styled, breaks } = this.measured;
    const limit = end === breaks.lastEnd ? Infinity : end;
    const first = this.term;
    while (this.term < styled.terms.length && (styled.terms[this.term]?.offset ?? 0) < limit) this.term++;
    return first === this.term ? NO_TERMS : styled.terms.slice(first, this.term).map(({ term }) => term);
  }
}

/** The text on one line, however long. */
export function setLine(styled: StyledText, leading = 0): Line {
  const measured = measure(styled);
  return new LineCutter(measured, leading).cut(0, measured.breaks.lastEnd);
}

/** At least one line, none wider than the shape. A word that had to be cut adds a warning to `styled`. */
export function setLines(styled: StyledText, shape: Shape, leading: number, source?: Span): Line[] {
  const measured = measure(styled);
  const { width, align, indent = 0 } = shape;
  const room = { first: width - Math.max(indent, 0), other: width + Math.min(indent, 0) };
  const fits = naturalWidth(measured) <= room.first;
  const points = fits ? measured.breaks : withEmergencyBreaks(measured, room);
  const chosen = fits ? [points.count - 1] : chooseBreaks(measured, points, room, align === 'justify');
  if (points.count > measured.breaks.count) {
    styled.diagnostics.push({
      severity: 'warning',
      code: 'too-wide',
      span: source,
      message: 'a word is wider than the line, so it was broken',
      hint: 'Shorten it, or put \\u200b{} where it may break.',
    });
  }

  const cutter = new LineCutter(measured, leading);
  const lines: Line[] = [];
  for (let at = 0, start = 0; at < chosen.length; at++) {
    const point = chosen[at] ?? 0;
    const end = points.ends[point] ?? 0;
    const available = at === 0 ? room.first : room.other;
    const slack = available - widthBetween(measured, start, end);
    const stretch = (measured.stretches[end] ?? 0) - (measured.stretches[start] ?? 0);
    const isFilled = align === 'justify' && stretch > 0 && (slack < 0 || at < chosen.length - 1);
    const ratio = isFilled && slack <= stretch * MOST_STRETCH ? Math.max(slack / stretch, -1) : 0;
    lines.push(cutter.cut(start, end, width - available + (align === 'right' ? slack : 0), ratio));
    start = points.starts[point] ?? 0;
  }
  return lines;
}

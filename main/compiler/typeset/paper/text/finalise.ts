// The last phase of setting a paragraph: each line gets its glyph runs, its pictures and its height.
import type { Footnote, IndexTerm } from '../../../syntax/inline';
import type { Font } from '../fonts/face';
import type { GlyphRun, Line, LineItem } from '../model/line';
import { type DirectedSegment, inVisualOrder } from './bidi';
import { letterStretchOf, type PreparedText, stretchBetween, widthBetween, WORD_STRETCH } from './prepare';
import { isRightToLeft } from './shape';

/** The share of the font size that lies above the baseline. */
const ASCENT = 0.78;
/** Ideographs fill their squares, and need more room between lines than Latin letters. In ems. */
const WIDE_LEADING = 0.4;
/** Scripts that stack marks above and below their letters need more still. */
const SHAPED_LEADING = 0.6;
const PICTURE_GAP = 1;
const HYPHEN = 0x2d;
/** Shared by the many lines that have no index terms or footnotes. */
const NONE: readonly never[] = [];

/** How a line is fitted to its place. */
export interface Fit {
  /** The room before its start. */
  readonly indent: number;
  /** The share of their stretch by which its spaces widen. */
  readonly ratio: number;
  /** The font of the hyphen that it ends with. */
  readonly hyphen: Font | undefined;
}

export const NATURAL_FIT: Fit = { indent: 0, ratio: 0, hyphen: undefined };

/** Makes the lines of a prepared text. They must be asked for in order. */
export class LineMaker {
  private readonly height: number;
  private readonly ascent: number;
  private nextSegment = 0;
  private nextTerm = 0;

  constructor(
    private readonly prepared: PreparedText,
    leading: number,
  ) {
    const { typeface, hasWide, needsShaping } = prepared.styled;
    const least = typeface.size * (needsShaping ? SHAPED_LEADING : WIDE_LEADING);
    const gap = hasWide || needsShaping ? Math.max(leading, least) : leading;
    this.height = Math.max(typeface.size + gap, typeface.size / 2);
    this.ascent = typeface.size * ASCENT + (this.height - typeface.size) / 2;
  }

  /** The line of the text from `start` to `end`. */
  make(start: number, end: number, { indent, ratio, hyphen }: Fit = NATURAL_FIT): Line {
    const { prepared } = this;
    const { segments, isMixed, styled } = prepared;
    const items: LineItem[] = [];
    const levels: number[] = [];
    let footnotes: readonly Footnote[] = NONE;
    let { ascent } = this;
    let descent = this.height - ascent;
    const endsAtSpace = start < end && styled.text[end] === ' ' && !isMixed;
    let x = indent;

    for (let segment; (segment = segments[this.nextSegment]); this.nextSegment++) {
      const { link, picture } = segment;
      const from = Math.max(segment.start, start);
      const to = Math.min(segment.end, end);
      // The space that ends a line takes no room, but tells a screen reader where the word ends.
      const showsSpace = segment.start <= end && end < segment.end && endsAtSpace;
      if (from < to || (showsSpace && items.at(-1)?.kind === 'glyphs')) {
        const width = widthBetween(prepared, from, to) + ratio * stretchBetween(prepared, from, to);
        if (picture) {
          items.push({ kind: 'picture', ...picture, x, link });
          ascent = Math.max(ascent, picture.height - picture.depth + PICTURE_GAP);
          descent = Math.max(descent, picture.depth + PICTURE_GAP);
        } else {
          items.push(this.glyphRun(segment, from, showsSpace ? to + 1 : to, x, width, ratio));
        }
        if (isMixed) levels.push(segment.level ?? 0);
        if (link?.kind === 'footnote' && from === segment.start && !footnotes.includes(link))
          footnotes = [...footnotes, link];
        x += width;
      }
      if (segment.end > end) break;
    }

    const last = items.at(-1);
    if (hyphen && last?.kind === 'glyphs') {
      const run = hyphenAfter(last, hyphen);
      items.push(run);
      levels.push(levels.at(-1) ?? 0);
      x += run.width;
    }
    return {
      // An array that has grown by `push` has spare room, which its copy lacks, and a manual has many lines.
      items: isMixed
        ? laidFrom(prepared.direction === 'rtl' ? 0 : indent, inVisualOrder(items, levels))
        : items.slice(),
      width: x,
      height: ascent + descent,
      ascent,
      terms: this.termsBefore(end),
      footnotes,
    };
  }

  private glyphRun(
    segment: DirectedSegment,
    start: number,
    end: number,
    x: number,
    width: number,
    ratio: number,
  ): GlyphRun {
    const { shaped, styled } = this.prepared;
    const { font, link, ink, decoration } = segment;
    return {
      kind: 'glyphs',
      x,
      width,
      link,
      font,
      text: styled.text.slice(start, end),
      shaped,
      start,
      end,
      rightToLeft: isRightToLeft(segment),
      wordSpace: ratio * font.size * WORD_STRETCH,
      letterSpace: ratio * letterStretchOf(styled, segment),
      ink,
      decoration,
    };
  }

  /** The index terms before `end` that no earlier line has taken. The last line takes all that are left. */
  private termsBefore(end: number): readonly IndexTerm[] {
    const { terms } = this.prepared.styled;
    const limit = end === this.prepared.end ? Infinity : end;
    const first = this.nextTerm;
    while ((terms[this.nextTerm]?.offset ?? Infinity) < limit) this.nextTerm++;
    return this.nextTerm === first ? NONE : terms.slice(first, this.nextTerm).map(({ term }) => term);
  }
}

/**
 * It copies as a plain hyphen, which readers drop when they join a word across lines. Poppler and PDF.js do not
 * do that for a soft hyphen.
 */
function hyphenAfter(run: GlyphRun, font: Font): GlyphRun {
  const { index = 0, advance = 0 } = font.face.character(HYPHEN) ?? {};
  const shaped = { clusters: Int32Array.of(index), kerns: Int16Array.of(0) };
  const width = (advance * font.size) / 1000;
  return { ...run, x: run.x + run.width, width, font, text: '-', shaped, start: 0, end: 1, letterSpace: 0 };
}

/** The items, each moved to start where the one before it ends. */
function laidFrom(left: number, items: readonly LineItem[]): LineItem[] {
  let x = left;
  return items.map((item) => {
    const moved = { ...item, x };
    x += item.width;
    return moved;
  });
}

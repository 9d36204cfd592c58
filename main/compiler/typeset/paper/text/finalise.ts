// The last phase of setting a paragraph: each line gets its glyph runs, its pictures and its height.
import type { IndexTerm } from '../../../syntax/inline';
import { inVisualOrder } from '../fonts/scripts';
import type { GlyphRun, Line, LineItem } from '../model/line';
import type { Segment } from './collect';
import { LETTER_STRETCH, type PreparedText, stretchBetween, widthBetween, WORD_STRETCH } from './prepare';
import { GlyphBuffer } from './shape';

/** The share of the font size that lies above the baseline. */
const ASCENT = 0.78;
/** Ideographs fill their squares, and need more room between lines than Latin letters. In ems. */
const WIDE_LEADING = 0.4;
const PICTURE_GAP = 1;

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
    const { typeface, hasWide } = prepared.styled;
    const gap = hasWide ? Math.max(leading, typeface.size * WIDE_LEADING) : leading;
    this.height = Math.max(typeface.size + gap, typeface.size / 2);
    this.ascent = typeface.size * ASCENT + (this.height - typeface.size) / 2;
  }

  /** The line of the text from `start` to `end`, beginning at `left` and stretched by `ratio`. */
  make(start: number, end: number, left = 0, ratio = 0): Line {
    const { prepared } = this;
    const { segments, text } = prepared.styled;
    const items: LineItem[] = [];
    let { ascent } = this;
    let descent = this.height - ascent;
    let x = left;

    for (let segment; (segment = segments[this.nextSegment]); this.nextSegment++) {
      const { link, picture } = segment;
      const from = Math.max(segment.start, start);
      const to = Math.min(segment.end, end);
      if (from < to) {
        const width = widthBetween(prepared, from, to) + ratio * stretchBetween(prepared, from, to);
        if (picture) {
          items.push({ kind: 'picture', ...picture, x, link });
          ascent = Math.max(ascent, picture.height - picture.depth + PICTURE_GAP);
          descent = Math.max(descent, picture.depth + PICTURE_GAP);
        } else {
          // The space that ends a line takes no room, but tells a screen reader where the word ends.
          const run = this.glyphRun(segment, from, to === end && text[end] === ' ' ? to + 1 : to, {
            x,
            width,
            ratio,
          });
          items.push(prepared.styled.needsShaping ? reordered(run) : run);
        }
        x += width;
      }
      if (segment.end > end) break;
    }
    // An array that has grown by `push` has spare room, which its copy lacks, and a manual has many lines.
    return { items: items.slice(), width: x, height: ascent + descent, ascent, terms: this.termsBefore(end) };
  }

  private glyphRun(
    { font, link, wide }: Segment,
    from: number,
    to: number,
    { x, width, ratio }: { x: number; width: number; ratio: number },
  ): GlyphRun {
    const { buffer, styled } = this.prepared;
    return {
      kind: 'glyphs',
      x,
      width,
      link,
      font,
      text: styled.text.slice(from, to),
      glyphs: buffer.glyphs,
      start: buffer.indexAt(from),
      end: buffer.indexAt(to),
      wordSpace: ratio * font.size * WORD_STRETCH,
      letterSpace: wide ? ratio * font.size * LETTER_STRETCH : 0,
    };
  }

  /** The index terms before `end` that no earlier line has taken. The last line takes all that are left. */
  private termsBefore(end: number): IndexTerm[] {
    const { terms } = this.prepared.styled;
    const limit = end === this.prepared.end ? Infinity : end;
    const taken: IndexTerm[] = [];
    for (let next; (next = terms[this.nextTerm]) && next.offset < limit; this.nextTerm++)
      taken.push(next.term);
    return taken;
  }
}

/** The run with its right-to-left phrases reversed. They are not kerned, so it keeps its width. */
function reordered(run: GlyphRun): GlyphRun {
  const visual = inVisualOrder(run.text);
  const buffer = new GlyphBuffer(visual);
  buffer.shape(0, visual.length, run.font);
  return { ...run, glyphs: buffer.glyphs, start: 0, end: buffer.length };
}

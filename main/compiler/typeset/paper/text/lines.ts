// Takes collected text through the other phases: prepare, break and finalise.
import type { Span } from '../../../source/source-file';
import type { Direction, Line } from '../model/line';
import { breakLines } from './break';
import { hyphenWidth } from './break-points';
import type { StyledText } from './collect';
import { LineMaker } from './finalise';
import { prepare, stretchBetween, widthBetween } from './prepare';

export interface ParagraphShape {
  readonly width: number;
  /** Left is the side on which lines start, so it means right in right-to-left text. So does `indent`. */
  readonly align: 'justify' | 'left' | 'centre' | 'right';
  /** The room that the first line gives up on its left. Negative for a hanging indent on the others. */
  readonly indent?: number;
  /** Whether its words may be hyphenated, as those of prose are. */
  readonly hyphenate?: boolean;
}

/** A line that needs more stretch than this looks better left short. */
const MOST_STRETCH = 4;
/** The share of a line's slack that goes before it. */
const SLACK_BEFORE = { justify: 0, left: 0, centre: 0.5, right: 1 };

/** The text on one line, however long, in the direction of its first letter. */
export function setLine(styled: StyledText, leading = 0): Line {
  const prepared = prepare(styled);
  return new LineMaker(prepared, leading).make(0, prepared.end);
}

/** At least one line, none wider than the shape. A word that had to be cut adds a warning to `styled`. */
export function setLines(
  styled: StyledText,
  shape: ParagraphShape,
  leading: number,
  source?: Span,
  direction?: Direction,
): Line[] {
  const { width, align, indent = 0, hyphenate = false } = shape;
  const widths = { first: width - Math.max(indent, 0), other: width + Math.min(indent, 0) };
  const prepared = prepare(styled, direction);
  const { ends, cutsWord } = breakLines(prepared, widths, {
    justified: align === 'justify',
    hyphenates: hyphenate,
  });
  if (cutsWord) {
    styled.diagnostics.push({
      severity: 'warning',
      code: 'too-wide',
      span: source,
      message: 'a word is wider than the line, so it was broken',
      hint: 'Shorten it, or put \\u200b{} where it may break.',
    });
  }

  const maker = new LineMaker(prepared, leading);
  let nextForced = 0;
  return ends.map((point, at) => {
    const { end, hyphen } = point;
    const start = ends[at - 1]?.start ?? 0;
    const available = at === 0 ? widths.first : widths.other;
    const slack = available - widthBetween(prepared, start, end) - hyphenWidth(point);
    const stretch = stretchBetween(prepared, start, end);
    const isForced = end === styled.lineBreaks[nextForced] && point.start > end;
    if (isForced) nextForced++;
    const isLast = isForced || at === ends.length - 1;
    const isFilled = align === 'justify' && stretch > 0 && (slack < 0 || !isLast);
    const ratio = isFilled && slack <= stretch * MOST_STRETCH ? Math.max(slack / stretch, -1) : 0;
    return maker.make(start, end, { indent: width - available + slack * SLACK_BEFORE[align], ratio, hyphen });
  });
}

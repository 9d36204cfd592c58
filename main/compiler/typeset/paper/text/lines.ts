// Takes collected text through the other phases: prepare, break and finalise.
import type { Span } from '../../../source/source-file';
import type { Line } from '../model/line';
import { breakLines } from './break';
import type { StyledText } from './collect';
import { LineMaker } from './finalise';
import { prepare, stretchBetween, widthBetween } from './prepare';

export interface ParagraphShape {
  readonly width: number;
  readonly align: 'justify' | 'left' | 'right';
  /** The room that the first line gives up on its left. Negative for a hanging indent on the others. */
  readonly indent?: number;
}

/** A line that needs more stretch than this looks better left short. */
const MOST_STRETCH = 4;

/** The text on one line, however long. */
export function setLine(styled: StyledText, leading = 0): Line {
  const prepared = prepare(styled);
  return new LineMaker(prepared, leading).make(0, prepared.end);
}

/** At least one line, none wider than the shape. A word that had to be cut adds a warning to `styled`. */
export function setLines(styled: StyledText, shape: ParagraphShape, leading: number, source?: Span): Line[] {
  const { width, align, indent = 0 } = shape;
  const widths = { first: width - Math.max(indent, 0), other: width + Math.min(indent, 0) };
  const prepared = prepare(styled);
  const { ends, cutsWord } = breakLines(prepared, widths, align === 'justify');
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
  return ends.map(({ end }, at) => {
    const start = ends[at - 1]?.start ?? 0;
    const available = at === 0 ? widths.first : widths.other;
    const slack = available - widthBetween(prepared, start, end);
    const stretch = stretchBetween(prepared, start, end);
    const isFilled = align === 'justify' && stretch > 0 && (slack < 0 || at < ends.length - 1);
    const ratio = isFilled && slack <= stretch * MOST_STRETCH ? Math.max(slack / stretch, -1) : 0;
    return maker.make(start, end, width - available + (align === 'right' ? slack : 0), ratio);
  });
}

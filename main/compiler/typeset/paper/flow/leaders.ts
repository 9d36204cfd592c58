import { Line, Piece } from '../model';
import { setLine } from '../text/lines';
import { StyledText } from '../text/styled-text';
import type { Typeface } from '../typefaces';

/** Rows of dots that line up from one entry to the next. */
export class Leaders {
  private readonly pair: Line;

  constructor(
    private readonly typeface: Typeface,
    private readonly separation: number,
  ) {
    this.pair = setLine(new StyledText(typeface).add('..'));
  }

  /** The dots between two positions. Absent when too few fit to lead the eye. */
  between(left: number, right: number): Line | undefined {
    const { pair, separation } = this;
    const [dots] = pair.pieces;
    const clearance = this.typeface.size * 0.4;
    const first = Math.ceil((left + clearance) / separation);
    const count = Math.floor((right - clearance - pair.width / 2) / separation) - first + 1;
    if (!dots || count < 2) return undefined;
    const { face, size } = dots.font;
    const dot = '.'.charCodeAt(0);
    const letterSpace = separation - ((face.advance(dot) + face.kern(dot, dot)) * size) / 1000;
    const piece = new Piece(
      first * separation,
      count * separation,
      dots.font,
      '.'.repeat(count),
      0,
      letterSpace,
      undefined,
      undefined,
    );
    return new Line([piece], pair.width, pair.height, pair.ascent, pair.terms);
  }
}

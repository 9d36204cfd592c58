import type { Line } from '../model/line';
import { setLine } from '../text/lines';
import { StyledText } from '../text/collect';
import type { Typeface } from '../design/typefaces';

/** Rows of dots that line up from one entry to the next. */
export class Leaders {
  private readonly pair: Line;
  private readonly dotWidth: number;

  constructor(
    private readonly typeface: Typeface,
    private readonly separation: number,
  ) {
    this.pair = setLine(new StyledText(typeface).add('..'));
    this.dotWidth = setLine(new StyledText(typeface).add('.')).width;
  }

  /** The dots between two positions. Absent when too few fit to lead the eye. */
  between(left: number, right: number): { line: Line; x: number } | undefined {
    const { pair, separation } = this;
    const clearance = this.typeface.size * 0.4;
    const first = Math.ceil((left + clearance) / separation);
    const count = Math.floor((right - clearance - pair.width / 2) / separation) - first + 1;
    if (count < 2) return undefined;
    const line = setLine(new StyledText(this.typeface).add('.'.repeat(count)));
    const letterSpace = separation - (pair.width - this.dotWidth);
    const width = (count - 1) * separation + this.dotWidth;
    const items = line.items.map((item) => ({ ...item, width, letterSpace }));
    return { line: { ...line, width, items }, x: first * separation };
  }
}

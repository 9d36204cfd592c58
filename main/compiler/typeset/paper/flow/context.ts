import type { Document } from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { Design } from '../design/design';
import type { Typeface } from '../design/typefaces';
import type { Line } from '../model/line';
import type { StructureElement } from '../model/page';
import { StyledText } from '../text/collect';
import type { ParagraphShape } from '../text/lines';
import type { Typesetter } from '../text/typesetter';
import type { Frame } from './galley';

/** What every part of the manual is set with. */
export interface FlowContext extends Design {
  readonly document: Document;
  readonly typesetter: Typesetter;
  /** The whole width of the text area, or of a table's cell. */
  readonly frame: Frame;
}

/** A frame within another. Indents stop growing before they leave too little room for text. */
export function inset(
  context: FlowContext,
  frame: Frame,
  left: number,
  right: number,
  parent: StructureElement,
): Frame {
  const spare = Math.max(frame.width - context.frame.width * 0.4, 0);
  const share = left + right > spare ? spare / (left + right) : 1;
  return { x: frame.x + left * share, width: frame.width - (left + right) * share, parent };
}

/** A size for lesser text, to the nearest half point. */
export function scaled(size: number, factor: number): number {
  return Math.max(Math.round(size * factor * 2) / 2, 0.5);
}

/** The lines of some text that has no markup. */
export function setWords(
  { typesetter }: FlowContext,
  text: string,
  typeface: Typeface,
  shape: ParagraphShape,
  source?: Span,
): Line[] {
  return typesetter.lines(new StyledText(typeface).add(text, 0, 'anywhere', source), shape, source);
}

/** The width of what a line shows, without the room that its indent or alignment leaves empty. */
export function inkWidthOf({ items }: Line): number {
  return items.reduce((total, { width }) => total + width, 0);
}

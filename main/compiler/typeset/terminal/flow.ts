import type { Pair } from '../alternatives';
import { columnsAtOffsets, columnsOf } from '../width';
import { GAP, GAP_TAIL, JOINT, LineBreaker, SOLID } from './line-breaks';

/** Holds the place of a dropped character until the breaks are known: it is still a word, of no width. */
export const DROPPED = '\0';

/** The text of a paragraph, and the places where a line may end. */
export class Flow {
  private content = '';
  /** Where `content` may break, in the notation of line-breaks.ts. */
  private shape = '';
  /** What the shape ends with. A space after a gap, or at the start, is not a place to break. */
  private last = GAP;

  /** On one line. */
  get text(): string {
    return withoutDropped(this.content);
  }

  /** The least width at which no line sticks out. */
  get narrowest(): number {
    return this.lines(0, 0).reduce((widest, line) => Math.max(widest, columnsOf(line)), 0);
  }

  /** Adds text with no break in it. Even empty text counts as a word, as an index term does. */
  addWord(text: string): void {
    const word = text === '' && this.last === JOINT ? DROPPED : text;
    this.content += word;
    this.shape += SOLID.repeat(word.length);
    this.last = SOLID;
  }

  addSpace(): void {
    this.addWords(' ', ['', ''], true);
  }

  /** Adds text that may break after hyphens, and perhaps at spaces. The marks cling to its ends. */
  addWords(text: string, [open, close]: Pair, breaksAtSpaces: boolean): void {
    let shape = breaksAtSpaces ? text : text.replaceAll(GAP, SOLID);
    if (this.last === GAP && shape[0] === GAP) shape = SOLID + shape.slice(1);
    this.last = shape[shape.length - 1] ?? SOLID;
    this.content += open + text + close;
    this.shape += open || close ? withMarks(shape, open.length, close.length) : shape;
  }

  lines(firstWidth: number, width: number): string[] {
    const { content } = this;
    const shape =
      this.last === GAP ? this.shape.slice(0, Math.max(0, this.shape.lastIndexOf(GAP))) : this.shape;
    const columns = columnsAtOffsets(content, shape.length);
    const text = content.slice(0, shape.length);
    if (!columns && text.length <= firstWidth) return [text];
    const lines = new LineBreaker(shape, columns, firstWidth, width).lines(text);
    return columns ? lines.map(withoutDropped) : lines;
  }
}

/** A mark on a space goes with it at a break, and a break after a hyphen comes after its mark. */
function withMarks(shape: string, open: number, close: number): string {
  const last = shape[shape.length - 1];
  let closed = shape + (last === GAP ? GAP_TAIL : SOLID).repeat(close);
  if (last === JOINT) closed = shape.slice(0, -1) + SOLID.repeat(close) + JOINT;
  return shape[0] === GAP ? GAP + GAP_TAIL.repeat(open) + closed.slice(1) : SOLID.repeat(open) + closed;
}

function withoutDropped(text: string): string {
  return text.includes(DROPPED) ? text.replaceAll(DROPPED, '') : text;
}

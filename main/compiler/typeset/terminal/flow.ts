import type { Pair } from '../alternatives';
import { columnsAtOffsets } from '../width';
import { splitAtIdeographs } from './ideographs';
import { GAP, GAP_TAIL, JOINT, LineBreaker, SOLID } from './line-breaks';

/** Holds the place of a dropped character until the breaks are known: it is still a word, of no width. */
export const DROPPED = '\0';

/** Where text may break besides after its hyphens. Each allows what the one before does. */
export type Breaks = 'hyphens' | 'spaces' | 'ideographs';

/** Text with no forced break in it. */
interface Passage {
  readonly content: string;
  readonly shape: string;
}

/** The text of a paragraph, and the places where a line may end. */
export class Flow {
  /** What came before the last forced break. */
  private readonly passages: Passage[] = [];
  private content = '';
  /** Where `content` may break, in the notation of line-breaks.ts. */
  private shape = '';
  /** What the shape ends with. A space after a gap, or at the start, is not a place to break. */
  private last = GAP;

  /** On one line. */
  get text(): string {
    return withoutDropped(this.passages.map(({ content }) => `${content} `).join('') + this.content);
  }

  /** Adds text with no break in it. Even empty text counts as a word, as an index term does. */
  addWord(text: string): void {
    const word = text === '' && this.last === JOINT ? DROPPED : text;
    this.content += word;
    this.shape += SOLID.repeat(word.length);
    this.last = SOLID;
  }

  addSpace(): void {
    this.addWords(' ', ['', ''], 'spaces');
  }

  addLineBreak(): void {
    this.passages.push(this.lastPassage());
    [this.content, this.shape, this.last] = ['', '', GAP];
  }

  /** Adds text that may break. The marks cling to its ends. */
  addWords(text: string, [open, close]: Pair, breaks: Breaks): void {
    let shape = breaks === 'hyphens' ? text.replaceAll(GAP, SOLID) : text;
    if (breaks === 'ideographs') shape = withJoints(splitAtIdeographs(shape));
    if (this.last === GAP && shape[0] === GAP) shape = SOLID + shape.slice(1);
    this.last = shape[shape.length - 1] ?? SOLID;
    this.content += open + text + close;
    this.shape += open || close ? withMarks(shape, open.length, close.length) : shape;
  }

  lines(firstWidth: number, width: number): string[] {
    if (this.passages.length === 0) return breakPassage(this.lastPassage(), firstWidth, width);
    const passages = this.content ? [...this.passages, this.lastPassage()] : this.passages;
    return passages.flatMap((passage, at) => breakPassage(passage, at === 0 ? firstWidth : width, width));
  }

  private lastPassage(): Passage {
    const shape =
      this.last === GAP ? this.shape.slice(0, Math.max(0, this.shape.lastIndexOf(GAP))) : this.shape;
    return { content: this.content.slice(0, shape.length), shape };
  }
}

function breakPassage({ content, shape }: Passage, firstWidth: number, width: number): string[] {
  const columns = columnsAtOffsets(content, shape.length);
  if (!columns && content.length <= firstWidth) return [content];
  const lines = new LineBreaker(shape, columns, firstWidth, width).lines(content);
  return columns ? lines.map(withoutDropped) : lines;
}

/** The shape of pieces between which a line may break. */
function withJoints(pieces: readonly string[]): string {
  return pieces.map((piece, at) => (at < pieces.length - 1 ? piece.slice(0, -1) + JOINT : piece)).join('');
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

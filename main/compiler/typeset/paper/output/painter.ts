import { charCodeAt, codePointAt } from '../code-units';
import { type Font, TABLED, UNKNOWN } from '../fonts/face';
import {
  type Ink,
  INKS,
  type Mark,
  type Page,
  type Piece,
  type Rectangle,
  type SizedPicture,
} from '../model';
import { Encodings, type FaceEncoding, type Subfont } from './encodings';
import { ProgramText, writeKern } from './program-text';

/** How far an imitation italic leans, and how thick an imitation bold's outline is, in ems. */
export const SLANT = 0.2;
const EMBOLDENING = 0.028;
/** A string starts a new line after this many bytes, since PostScript lines must be short. */
const LONGEST_RUN = 80;
const LONGEST_LINE = LONGEST_RUN * 1.4;
/** Of `)-999 (`. */
const LONGEST_KERN = 7;
const SPACE = 0x20;

const INK_OPERATORS: Partial<Record<Ink, string>> = {};

/** A press prints grey with black ink alone, and any colour with several. */
function inkOperators(ink: Ink): string {
  const [red, green, blue] = ink.split(' ');
  return red === green && green === blue ? `${red} g ${red} G\n` : `${ink} rg ${ink} RG\n`;
}

/**
 * Paints pages with PDF's operators, with y running down the page. The PostScript prolog defines the same ones,
 * so the two outputs differ only in the abstract methods.
 */
export abstract class Painter {
  readonly encodings = new Encodings();
  private ink: Ink = INKS.text;
  private font: Font | undefined;
  private subfont: Subfont | undefined;
  private wordSpace = 0;
  private letterSpace = 0;

  constructor(protected readonly out = new ProgramText()) {}

  /** Called before each mark, and with nothing before the boxes. */
  protected abstract begin(mark: Mark | undefined): void;
  protected abstract moveTo(x: number, y: number, font: Font): void;
  protected abstract selectFont(subfont: Subfont, font: Font): void;
  protected abstract drawPicture(picture: SizedPicture, area: Rectangle): void;

  protected paint(page: Page): void {
    this.ink = INKS.text;
    this.font = this.subfont = undefined;
    this.wordSpace = this.letterSpace = 0;

    if (page.boxes.length > 0) this.begin(undefined);
    for (const { x, y, width, height, ink } of page.boxes) {
      if (height <= 0) continue;
      this.useInk(ink);
      this.out.number(x).number(y).number(width).number(height).write('re f\n');
    }
    for (const mark of page.marks) {
      const { pieces } = mark;
      this.begin(mark);
      for (let at = 0; at < pieces.length; at++)
        this.paintPiece(pieces[at] as Piece, mark, at > 0 ? pieces[at - 1] : undefined);
    }
  }

  private paintPiece(piece: Piece, mark: Mark, before: Piece | undefined): void {
    const { out } = this;
    const { picture, wordSpace, letterSpace } = piece;
    const x = mark.x + piece.x;
    if (picture) {
      const { width, height, depth } = picture;
      return this.drawPicture(picture, { x, y: mark.baseline + depth - height, width, height });
    }
    this.useInk(mark.ink);
    if (wordSpace !== this.wordSpace) out.number((this.wordSpace = wordSpace)).write('Tw ');
    if (letterSpace !== this.letterSpace) out.number((this.letterSpace = letterSpace)).write('Tc ');
    // Each piece of a line starts where the one before it ends.
    if (!before || before.picture || before.font.slant !== piece.font.slant)
      this.moveTo(x, mark.baseline, piece.font);
    this.show(piece.text, piece.font);
  }

  private show(text: string, font: Font): void {
    const { out } = this;
    const { face } = font;
    const encoding = this.encodings.of(face);
    let lineStart = out.length;
    let before = SPACE;
    this.useFont(encoding.slot(codePointAt.call(text, 0) ?? 0).subfont, font);
    out.write('[(');
    for (let at = 0, { length } = text; at < length;) {
      const code = codePointAt.call(text, at) ?? 0;
      const { subfont, byte } = encoding.slot(code);
      const kern = face.kern(before, code);
      if (kern !== 0) out.length = writeKern(out.reserve(LONGEST_KERN), out.length, kern);
      if (subfont !== this.subfont || out.length - lineStart > LONGEST_LINE) {
        lineStart = out.write(')]TJ\n').length;
        this.useFont(subfont, font);
        out.write('[(');
      }
      out.stringByte(byte);
      at += code > 0xffff ? 2 : 1;
      before = code;
      if (code >= 0x80) continue;
      at = this.copyPlainRun(text, at, encoding, face.kerns, lineStart + LONGEST_LINE);
      before = charCodeAt.call(text, at - 1);
    }
    out.write(')]TJ\n');
  }

  /** Most characters need no escape, change of font or new line. Returns where the next that may is. */
  private copyPlainRun(
    text: string,
    start: number,
    { plain }: FaceEncoding,
    kerns: Uint16Array,
    lineEnd: number,
  ): number {
    const bytes = this.out.reserve(LONGEST_LINE + LONGEST_RUN);
    let { length } = this.out;
    const textEnd = text.length;
    let end = Math.min(textEnd, start + LONGEST_RUN);
    let at = start;
    for (let before = charCodeAt.call(text, at - 1); at < end; at++) {
      const code = charCodeAt.call(text, at);
      if (code >= 0x80 || plain[code] === 0) break;
      const kern = (kerns[before * TABLED + code] ?? 0) + UNKNOWN;
      if (kern !== 0) {
        if (kern === UNKNOWN || length + LONGEST_KERN > lineEnd) break;
        length = writeKern(bytes, length, kern);
        end = Math.min(textEnd, at + 1 + LONGEST_RUN);
      }
      bytes[length++] = before = code;
    }
    this.out.length = length;
    return at;
  }

  private useFont(subfont: Subfont, font: Font): void {
    if (subfont === this.subfont && font === this.font) return;
    if (font !== this.font && font.embolden) this.out.number(font.size * EMBOLDENING).write('w 2 Tr ');
    else if (!font.embolden && this.font?.embolden) this.out.write('0 Tr ');
    this.selectFont((this.subfont = subfont), (this.font = font));
  }

  private useInk(ink: Ink): void {
    if (ink === this.ink) return;
    this.ink = ink;

    this.out.write((INK_OPERATORS[ink] ??= inkOperators(ink)));
  }
}

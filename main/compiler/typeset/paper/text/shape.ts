import type { Font } from '../fonts/face';
import { firstAtLeast } from '../fonts/sfnt-lookups';
import type { ShapedGlyphs } from '../model/line';

const SPACE = 0x20;

/** Turns a text into glyphs, one range of it at a time. This is the only place where text is kerned. */
export class GlyphBuffer {
  readonly glyphs: ShapedGlyphs;
  /** For each glyph, the offset in the text of the first character that it shows. */
  readonly clusters: Uint32Array;
  length = 0;

  constructor(private readonly text: string) {
    this.glyphs = { codes: new Uint32Array(text.length), kerns: new Int16Array(text.length) };
    this.clusters = new Uint32Array(text.length);
  }

  /** Adds the glyphs of the text from `start` to `end`. Ranges must be given in order. */
  shape(start: number, end: number, { face }: Font): void {
    const { text, clusters } = this;
    const { codes, kerns } = this.glyphs;
    let previous = SPACE;
    for (let at = start; at < end; at += previous > 0xffff ? 2 : 1) {
      const code = text.codePointAt(at) ?? 0;
      codes[this.length] = code;
      kerns[this.length] = face.kern(previous, code);
      clusters[this.length++] = at;
      previous = code;
    }
  }

  /** The index of the first glyph that shows text at or after an offset. */
  indexAt(offset: number): number {
    return firstAtLeast(this.length, offset, (index) => this.clusters[index] ?? 0);
  }
}

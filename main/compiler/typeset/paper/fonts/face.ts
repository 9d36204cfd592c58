/** Lengths here are in thousandths of the font size. */
export interface FaceTraits {
  /** The PostScript name. */
  readonly name: string;
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly fixedPitch: boolean;
  readonly serif: boolean;
  readonly bounds: readonly number[];
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
}

/** The three parts of a Type 1 font file. */
export interface Type1Program {
  readonly name: string;
  readonly clearText: Uint8Array;
  readonly encrypted: Uint8Array;
  readonly trailer: Uint8Array;
}

export interface TrueTypeSubset {
  readonly bytes: Uint8Array;
  /** The glyph that each byte selects. */
  readonly glyphs: ReadonlyMap<number, number>;
  /** The offsets at which a table or a glyph starts. */
  readonly boundaries: readonly number[];
}

/** The code point that each byte of an output's strings stands for. */
export type CodePage = ReadonlyMap<number, number>;

/** What an output must carry to show a face. */
type Outlines =
  | { readonly kind: 'resident'; glyphName(code: number): string }
  | {
      readonly kind: 'type1';
      glyphName(code: number): string;
      program(codes: CodePage, name: string): Type1Program;
    }
  | { readonly kind: 'truetype'; subset(codes: CodePage): TrueTypeSubset };

export interface FaceSource {
  readonly traits: FaceTraits;
  readonly outlines: Outlines;
  /** Absent for a character that the face lacks. */
  width(code: number): number | undefined;
  kern(left: number, right: number): number;
}

/** A font file that cannot be used. The message ends the sentence "it …". */
export class FontError extends Error {}

const MISSING = -1;
/** Widths and kerns of characters below this are cached in arrays, and the rest in maps. */
const TABLED = 0x100;
const UNKNOWN = -0x8000;
const SPACE = 0x20;
const HYPHEN = 0x2d;
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => SPACE + at));
const PUNCTUATION = '‘’“”–—•';

/** Text that a face with `hasEverydayText` can show whole, with no search for other fonts. */
export const EVERYDAY_TEXT = new RegExp(`^[ -~${PUNCTUATION}]*$`);

/** A typeface at no particular size. Every character of a manual passes through here, so it caches its metrics. */
export class Face {
  readonly traits: FaceTraits;
  private readonly widths = new Int16Array(TABLED).fill(UNKNOWN);
  private readonly kerns = new Int16Array(TABLED * TABLED).fill(UNKNOWN);
  private readonly rareWidths = new Map<number, number>();
  private readonly rareKerns = new Map<number, Map<number, number>>();

  readonly hasEverydayText: boolean;
  readonly hasLigatures: boolean;

  constructor(readonly source: FaceSource) {
    const hasAll = (text: string): boolean => Array.from(text).every((each) => this.has(each.charCodeAt(0)));
    this.traits = source.traits;
    this.hasEverydayText = hasAll(ASCII + PUNCTUATION);
    this.hasLigatures = !this.traits.fixedPitch && hasAll('\ufb01\ufb02');
  }

  has(code: number): boolean {
    return this.advance(code) !== MISSING;
  }

  advance(code: number): number {
    const known = code < TABLED ? this.widths[code] : this.rareWidths.get(code);
    return known === undefined || known === UNKNOWN ? this.learnWidth(code) : known;
  }

  /** The change to the gap between two characters. None where a line may break, so that widths add up. */
  kern(left: number, right: number): number {
    if ((left | right) >= TABLED) return this.rareKern(left, right);
    const pair = left * TABLED + right;
    if (this.kerns[pair] === UNKNOWN) this.kerns[pair] = this.findKern(left, right);
    return this.kerns[pair] ?? 0;
  }

  private learnWidth(code: number): number {
    const width = Math.min(Math.round(this.source.width(code) ?? MISSING), 0x7fff);
    if (code < TABLED) this.widths[code] = width;
    else this.rareWidths.set(code, width);
    return width;
  }

  private rareKern(left: number, right: number): number {
    let row = this.rareKerns.get(left);
    if (!row) this.rareKerns.set(left, (row = new Map<number, number>()));
    let kern = row.get(right);
    if (kern === undefined) row.set(right, (kern = this.findKern(left, right)));
    return kern;
  }

  private findKern(left: number, right: number): number {
    if (left === SPACE || right === SPACE || left === HYPHEN || this.traits.fixedPitch) return 0;
    return Math.max(-999, Math.min(Math.round(this.source.kern(left, right)), 999));
  }
}

/** A face at a size. `embolden` and `slant` imitate styles that its family lacks. */
export interface Font {
  readonly face: Face;
  readonly size: number;
  readonly embolden: boolean;
  readonly slant: boolean;
}

/** The name by which PostScript and PDF readers recognise any character. */
export function unicodeGlyphName(code: number): string {
  return (code > 0xffff ? 'u' : 'uni') + code.toString(16).toUpperCase().padStart(4, '0');
}

/** Whether a font's own name for itself or a glyph can stand in PostScript and PDF as it is. */
export function isPlainName(name: string): boolean {
  return /^[!-~]{1,100}$/.test(name) && !/[[\](){}<>/%#]/.test(name);
}

/** A font's name as Plaice knows it, whether or not the font or the author put spaces in it. */
export function withoutSpaces(name: string): string {
  return name.replaceAll(' ', '');
}

/** Few fonts say whether they have serifs, but their names usually do. */
export function soundsSerif(name: string): boolean {
  return !/sans|helvetica|arial|arimo|gothic|grotesk|verdana|tahoma|calibri|segoe|roboto|hei/i.test(name);
}

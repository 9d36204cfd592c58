import type { HarfBuzz } from './harfbuzz';
import { isWide } from './scripts';
import type { Sfnt } from './sfnt';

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

/** A glyph at its distance from the origin of its cluster, in the font's own units, with y running up. */
export interface PlacedGlyph {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

/**
 * The least piece of shaped text: a letter, a ligature, or a syllable with its marks. The outputs make each one
 * a single character of an embedded font, so that every reader copies it as its text, whatever its glyphs are.
 */
export interface Cluster {
  /** Counts the clusters of its face, from 0. */
  readonly index: number;
  readonly text: string;
  /** The code point of the one glyph that it shows unmoved, or 0 if HarfBuzz chose its glyphs. */
  readonly code: number;
  readonly glyphs: readonly PlacedGlyph[];
  readonly advance: number;
}

/** The cluster that each byte of an output's strings stands for. */
export type CodePage = ReadonlyMap<number, Cluster>;

/** What an output must carry to show a face. */
type Outlines =
  | { readonly kind: 'resident'; glyphName(cluster: Cluster, byte: number): string }
  | {
      readonly kind: 'type1';
      glyphName(cluster: Cluster, byte: number): string;
      program(clusters: CodePage, name: string): Type1Program;
    }
  | { readonly kind: 'truetype'; subset(clusters: CodePage): TrueTypeSubset };

export interface FaceSource {
  readonly traits: FaceTraits;
  readonly outlines: Outlines;
  /** Present if HarfBuzz can shape with the face. */
  readonly sfnt?: Sfnt;
  /** The groups of letters that are joined if the face has their ligatures. By default, fi and fl. */
  readonly ligatures?: readonly Ligature[] | undefined;
  /** Absent if the face knows its glyphs by name. Their code points then serve as ids. */
  readonly glyphOf?: (code: number) => number;
  /** Absent for a character that the face lacks. */
  width(code: number): number | undefined;
  /** Absent if only HarfBuzz can tell. */
  kern(left: number, right: number): number | undefined;
}

/** Longest first. */
const LIGATURES = { ffi: 0xfb03, ffl: 0xfb04, ff: 0xfb00, fi: 0xfb01, fl: 0xfb02 };
export type Ligature = keyof typeof LIGATURES;

/** Characters and kerns are cached in arrays below this code point or index, and in maps above it. */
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
  readonly hasEverydayText: boolean;
  /** Longest first. Each starts with f. */
  readonly ligatures: readonly Cluster[];
  /** By index. */
  readonly clusters: Cluster[] = [];
  /** Null marks a character that the face lacks. */
  private readonly characters = new Array<Cluster | null | undefined>(TABLED).fill(undefined);
  private readonly rareCharacters = new Map<number, Cluster | null>();
  private readonly composed = new Map<string, Cluster>();
  private readonly kerns = new Int16Array(TABLED * TABLED).fill(UNKNOWN);
  private readonly rareKerns = new Map<number, number>();

  constructor(readonly source: FaceSource) {
    this.traits = source.traits;
    this.hasEverydayText = Array.from(ASCII + PUNCTUATION).every((each) => this.has(each.charCodeAt(0)));
    const wanted: readonly string[] = this.traits.fixedPitch ? [] : (source.ligatures ?? ['fi', 'fl']);
    const found = Object.entries(LIGATURES).flatMap(
      ([letters, code]) => (wanted.includes(letters) && this.character(code)) || [],
    );
    this.ligatures = found.length === wanted.length ? found : [];
  }

  has(code: number): boolean {
    return this.character(code) !== undefined;
  }

  /** The cluster that shows a character by itself. */
  character(code: number): Cluster | undefined {
    const known = code < TABLED ? this.characters[code] : this.rareCharacters.get(code);
    return (known === undefined ? this.learnCharacter(code) : known) ?? undefined;
  }

  /** The one object for a cluster of these contents. */
  cluster(contents: Omit<Cluster, 'index'>): Cluster {
    const key = JSON.stringify([contents.text, contents.code, contents.glyphs, contents.advance]);
    const cluster = this.composed.get(key) ?? this.add(contents);
    this.composed.set(key, cluster);
    return cluster;
  }

  /** The change to the gap between two characters. None where a line may break, so that widths add up. */
  kern(left: Cluster, right: Cluster, harfBuzz: HarfBuzz): number {
    if ((left.index | right.index) >= TABLED) return this.rareKern(left, right, harfBuzz);
    const pair = left.index * TABLED + right.index;
    if (this.kerns[pair] === UNKNOWN) this.kerns[pair] = this.findKern(left.code, right.code, harfBuzz);
    return this.kerns[pair] ?? 0;
  }

  private learnCharacter(code: number): Cluster | null {
    const width = this.source.width(code);
    const character = String.fromCodePoint(code);
    const isLigature = code >= LIGATURES.ff && code <= LIGATURES.ffl;
    const cluster =
      width === undefined
        ? null
        : this.add({
            text: isLigature ? character.normalize('NFKC') : character,
            code,
            glyphs: [{ id: this.source.glyphOf?.(code) ?? code, x: 0, y: 0 }],
            advance: Math.min(Math.round(width), 0x7fff),
          });
    if (code < TABLED) this.characters[code] = cluster;
    else this.rareCharacters.set(code, cluster);
    return cluster;
  }

  private add({ text, code, glyphs, advance }: Omit<Cluster, 'index'>): Cluster {
    const cluster = { index: this.clusters.length, text, code, glyphs, advance };
    this.clusters.push(cluster);
    return cluster;
  }

  private rareKern(left: Cluster, right: Cluster, harfBuzz: HarfBuzz): number {
    if (isWide(left.code) || isWide(right.code)) return 0;
    const pair = left.index * 2 ** 24 + right.index;
    let kern = this.rareKerns.get(pair);
    if (kern === undefined) this.rareKerns.set(pair, (kern = this.findKern(left.code, right.code, harfBuzz)));
    return kern;
  }

  private findKern(left: number, right: number, harfBuzz: HarfBuzz): number {
    const { sfnt } = this.source;
    if (left === SPACE || right === SPACE || left === HYPHEN || this.traits.fixedPitch) return 0;
    if (isWide(left) || isWide(right)) return 0;
    const kern = this.source.kern(left, right) ?? (sfnt ? harfBuzz.kern(sfnt, left, right) : 0);
    return Math.max(-999, Math.min(Math.round(kern), 999));
  }
}

/** A face at a size. `embolden` and `slant` imitate styles that its family lacks. */
export interface Font {
  readonly face: Face;
  readonly size: number;
  readonly embolden: boolean;
  readonly slant: boolean;
}

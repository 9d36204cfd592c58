import type { Picture } from '../../../document/model';
import type { Footnote, Image, IndexTerm, Link, Reference } from '../../../syntax/inline';
import type { Font } from '../fonts/face';

/** A line of a paragraph. It knows nothing of pages, so it can be kept from one layout to the next. */
export interface Line {
  /** From left to right, each starting where the one before it ends. */
  readonly items: readonly LineItem[];
  /** Where its last item ends. */
  readonly width: number;
  readonly height: number;
  /** From its top to its baseline. */
  readonly ascent: number;
  readonly terms: readonly IndexTerm[];
}

export type LineItem = GlyphRun | PictureItem;

interface ItemPlace {
  /** From the start of the line. */
  readonly x: number;
  readonly width: number;
  readonly link: LinkTarget | undefined;
}

/** The glyphs of a whole paragraph. The runs of its lines each show a range of them. */
export interface ShapedGlyphs {
  /** Each glyph, as the code point by which its face knows it. */
  readonly codes: Uint32Array;
  /** The change to the gap before each glyph, in thousandths of the font size. */
  readonly kerns: Int16Array;
}

/** Glyphs in one font, painted exactly as they were measured. */
export interface GlyphRun extends ItemPlace {
  readonly kind: 'glyphs';
  readonly font: Font;
  /** The text that the glyphs show. */
  readonly text: string;
  readonly glyphs: ShapedGlyphs;
  /** The range of `glyphs` that it shows. */
  readonly start: number;
  readonly end: number;
  /** Added to each space. */
  readonly wordSpace: number;
  /** Added to each glyph. */
  readonly letterSpace: number;
}

export interface PictureItem extends ItemPlace, SizedPicture {
  readonly kind: 'picture';
}

export interface SizedPicture {
  readonly picture: Picture;
  readonly image: Image;
  readonly width: number;
  readonly height: number;
  /** How far it reaches below the baseline. */
  readonly depth: number;
}

export type LinkTarget = Reference | Link | Footnote | Destination;

/** A place to jump to. It is filled in when its page is known. */
export class Destination {
  readonly kind = 'destination';

  constructor(
    public page = 0,
    public y = 0,
  ) {}
}

/** The text that a line shows, without its pictures. */
export function textOf({ items }: Line): string {
  return items.map((item) => (item.kind === 'glyphs' ? item.text : '')).join('');
}

import type { Picture } from '../../../document/model';
import type { Footnote, Image, IndexTerm, Link, Reference } from '../../../syntax/inline';
import type { Font } from '../fonts/face';

/** A line of a paragraph. It knows nothing of pages, so it can be kept from one layout to the next. */
export interface Line {
  /** From left to right in either direction of writing, each starting where the one before it ends. */
  readonly items: readonly LineItem[];
  /** From its start to the end of its text, with any indent. Right to left, the indent is on the right. */
  readonly width: number;
  readonly height: number;
  /** From its top to its baseline. */
  readonly ascent: number;
  readonly terms: readonly IndexTerm[];
  /** The footnotes whose marks it holds. */
  readonly footnotes: readonly Footnote[];
}

export type LineItem = GlyphRun | PictureItem;

interface ItemPlace {
  /** From the left of the line. */
  readonly x: number;
  readonly width: number;
  readonly link: LinkTarget | undefined;
}

export type Direction = 'ltr' | 'rtl';

/** Red, green and blue from 0 to 1, as both outputs write them. */
export type Ink = `${number} ${number} ${number}`;

/** `raised` text is a footnote's mark, and `key` is drawn as a keycap. */
export type Decoration = 'underline' | 'key' | 'raised';

/** The room between a key's name and the text on each side of its cap, in ems of the name. */
export const KEY_PADDING = 0.5;

/** The shaped text of a whole paragraph, by offset in its text. The runs of its lines each show a range of it. */
export interface ShapedText {
  /** The index in its face of the cluster that starts at each offset, or `NO_CLUSTER`. */
  readonly clusters: Int32Array;
  /** The change to the gap before each cluster, in thousandths of the font size. */
  readonly kerns: Int16Array;
}

export const NO_CLUSTER = -1;

/** Glyphs in one font, painted exactly as they were measured. */
export interface GlyphRun extends ItemPlace {
  readonly kind: 'glyphs';
  readonly font: Font;
  /** The text that the glyphs show, in reading order. */
  readonly text: string;
  readonly shaped: ShapedText;
  /** The range of `shaped` that it shows. */
  readonly start: number;
  readonly end: number;
  /** Whether that range is painted from its end to its start. */
  readonly rightToLeft: boolean;
  /** Added to each space. */
  readonly wordSpace: number;
  /** Added to each cluster. */
  readonly letterSpace: number;
  /** Absent for text in the ink of what is around it. */
  readonly ink: Ink | undefined;
  readonly decoration: Decoration | undefined;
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

import type { Colour } from '../config/directives/design';
import { brightened, contrast, inkOn, mix, READABLE, readableOn, WHITE } from './colour';

/** Each colour of text is readable on each background: the page, the panel and the three washes. */
export interface Palette {
  readonly page: Colour;
  /** The background of code and of a table's header. */
  readonly panel: Colour;
  /** Hairlines and borders. Not for text. */
  readonly line: Colour;
  readonly text: Colour;
  /** Headings. */
  readonly strong: Colour;
  /** Captions, numbers and running heads. */
  readonly quiet: Colour;
  /** Links, and the label and rule of a note: the author's accent, shaded only as far as reading needs. */
  readonly accent: Colour;
  readonly accentWash: Colour;
  readonly tip: Colour;
  readonly tipWash: Colour;
  readonly warning: Colour;
  readonly warningWash: Colour;
  /** The author's accent exactly, for large areas such as a cover's band. Only `onBrand` is readable on it. */
  readonly brand: Colour;
  readonly onBrand: Colour;
}

export type Scheme = 'light' | 'dark';

const BASES = {
  light: {
    page: WHITE,
    panel: '#f7f8fa',
    line: '#e1e5ea',
    text: '#2a313b',
    strong: '#11161d',
    quiet: '#55606d',
    tip: '#1a6b3c',
    tipWash: '#ebf7ef',
    warning: '#92500a',
    warningWash: '#fdf5e6',
  },
  dark: {
    page: '#12161c',
    panel: '#191f27',
    line: '#2b343f',
    text: '#ced6df',
    strong: '#f2f5f8',
    quiet: '#9ca8b7',
    tip: '#74d19a',
    tipWash: '#15291e',
    warning: '#f0b65c',
    warningWash: '#2b2415',
  },
} as const;

/** How much of the accent a wash holds. */
const WASH = { light: 0.08, dark: 0.11 };

/** A colour that only just passes looks dim on a dark page. */
const ACCENT_CONTRAST = { light: READABLE, dark: 6.5 };

/** How far a dark accent goes towards full brightness before it is mixed with white. */
const BRIGHTENING = 0.85;

export function paletteOf(brand: Colour, scheme: Scheme): Palette {
  const base = BASES[scheme];
  const least = ACCENT_CONTRAST[scheme];
  const isTooDark = scheme === 'dark' && contrast(brand, base.page) < least;
  const start = isTooDark ? mix(brand, brightened(brand), BRIGHTENING) : brand;
  const accentWash = mix(base.page, readableOn(start, [base.page], least), WASH[scheme]);
  const accent = readableOn(
    start,
    [base.page, base.panel, accentWash, base.tipWash, base.warningWash],
    least,
  );
  return { ...base, accent, accentWash, brand, onBrand: inkOn(brand) };
}

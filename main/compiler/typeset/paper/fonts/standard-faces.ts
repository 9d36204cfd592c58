import courier from 'pdfkit/standard-fonts/Courier';
import courierBold from 'pdfkit/standard-fonts/CourierBold';
import courierBoldOblique from 'pdfkit/standard-fonts/CourierBoldOblique';
import courierOblique from 'pdfkit/standard-fonts/CourierOblique';
import helvetica from 'pdfkit/standard-fonts/Helvetica';
import helveticaBold from 'pdfkit/standard-fonts/HelveticaBold';
import helveticaBoldOblique from 'pdfkit/standard-fonts/HelveticaBoldOblique';
import helveticaOblique from 'pdfkit/standard-fonts/HelveticaOblique';
import timesBold from 'pdfkit/standard-fonts/TimesBold';
import timesBoldItalic from 'pdfkit/standard-fonts/TimesBoldItalic';
import timesItalic from 'pdfkit/standard-fonts/TimesItalic';
import timesRoman from 'pdfkit/standard-fonts/TimesRoman';
import { Face } from './face';

type Metrics = typeof courier;

/** The families that every PDF reader and PostScript printer has: regular, italic, bold, bold italic. */
export const STANDARD_FAMILIES: Readonly<Record<string, readonly Metrics[]>> = {
  Times: [timesRoman, timesItalic, timesBold, timesBoldItalic],
  Helvetica: [helvetica, helveticaOblique, helveticaBold, helveticaBoldOblique],
  Courier: [courier, courierOblique, courierBold, courierBoldOblique],
};

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The characters of the metrics, in their order. */
const CODES = [
  ...range(0x20, 0x7e),
  ...Array.from('€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžÿ', (character) => character.charCodeAt(0)),
  ...range(0xa1, 0xac),
  ...range(0xae, 0xfe),
];
const POSITIONS = new Map(CODES.map((code, at) => [code, at]));
const LIGATURES = new Map([
  [0xfb01, 'fi'],
  [0xfb02, 'fl'],
]);

const positioned = timesRoman.glyphNames.split(' ').map((name, at) => [CODES[at] ?? 0, name] as const);

/** The usual name of each character that the standard fonts have. */
export const STANDARD_GLYPH_NAMES: ReadonlyMap<number, string> = new Map([...positioned, ...LIGATURES]);

export function standardFace(family: string, metrics: Metrics): Face {
  const { name } = metrics;
  const serif = family === 'Times';
  // Only Times has an f that collides with the next letter.
  const ligatureWidth = serif ? (name === 'Times-Italic' ? 500 : 556) : undefined;
  const kerns = kernsOf(metrics);
  const positionOf = (code: number, letter: number): number =>
    POSITIONS.get(LIGATURES.get(code)?.charCodeAt(letter) ?? code) ?? NaN;
  return new Face({
    traits: {
      name,
      family,
      bold: name.includes('Bold'),
      italic: /Italic|Oblique/.test(name),
      fixedPitch: family === 'Courier',
      serif,
      bounds: metrics.bbox,
      ascent: metrics.ascender,
      descent: metrics.descender,
      capHeight: metrics.capHeight,
    },
    outlines: { kind: 'resident', glyphName: ({ code }) => STANDARD_GLYPH_NAMES.get(code) ?? '.notdef' },
    width: (code) => (LIGATURES.has(code) ? ligatureWidth : metrics.glyphWidths[POSITIONS.get(code) ?? -1]),
    kern: (left, right) => kerns.get(positionOf(left, 1) * CODES.length + positionOf(right, 0)) ?? 0,
  });
}

export function isStandardName(name: string): boolean {
  return Object.values(STANDARD_FAMILIES).some((family) => family.some((metrics) => metrics.name === name));
}

function kernsOf({ kernPairs }: Metrics): Map<number, number> {
  const kerns = new Map<number, number>();
  let amount = 0;
  for (const entry of kernPairs) {
    let pair = 0;
    if (typeof entry === 'number') amount = entry;
    else for (const step of entry) kerns.set((pair += step), amount);
  }
  return kerns;
}

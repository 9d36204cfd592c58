/** The colour arithmetic that palettes need. Contrast is as WCAG 2 defines it. */
import type { Colour } from '../config/directives/design';

export const WHITE: Colour = '#ffffff';
const BLACK: Colour = '#000000';

/** WCAG's least contrast for text of any size. */
export const READABLE = 4.5;

const SHADE_STEPS = 50;

/** Red, green and blue, each from 0 to 1. */
export function channelsOf(colour: Colour): [red: number, green: number, blue: number] {
  const channel = (at: number): number => Number.parseInt(colour.slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

/** `from`, moved a share of the way to `to`. */
export function mix(from: Colour, to: Colour, share: number): Colour {
  const targets = channelsOf(to);
  return colourOf(channelsOf(from).map((value, at) => value + ((targets[at] ?? 0) - value) * share));
}

/** The same hue and saturation at full brightness. Mixing with white alone would make a dark colour grey. */
export function brightened(colour: Colour): Colour {
  const channels = channelsOf(colour);
  const greatest = Math.max(...channels);
  return greatest > 0 ? colourOf(channels.map((value) => value / greatest)) : WHITE;
}

function colourOf(channels: readonly number[]): Colour {
  const bytes = channels.map((value) => Math.round(value * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function luminance(colour: Colour): number {
  const linear = (value: number): number =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  const [red, green, blue] = channelsOf(colour);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** From 1, for two equally light colours, to 21, for black and white. */
export function contrast(one: Colour, other: Colour): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Black or white, whichever reads better on the background. It always reaches `READABLE`. */
export function inkOn(background: Colour): Colour {
  return contrast(WHITE, background) >= READABLE ? WHITE : BLACK;
}

/** The shade nearest to `colour` that has that contrast with every background. They must all be light, or all dark. */
export function readableOn(
  colour: Colour,
  backgrounds: readonly [Colour, ...Colour[]],
  least = READABLE,
): Colour {
  const ink = inkOn(backgrounds[0]);
  for (let step = 0; step < SHADE_STEPS; step++) {
    const shade = mix(colour, ink, step / SHADE_STEPS);
    if (backgrounds.every((background) => contrast(shade, background) >= least)) return shade;
  }
  return ink;
}

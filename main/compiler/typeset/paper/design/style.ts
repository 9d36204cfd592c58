import type { Colour } from '../../../config/directives/design';
import { channelsOf, mix } from '../../../theme/colour';
import type { Palette } from '../../../theme/palette';
import { type Ink, INKS } from '../model/page';

export interface Inks extends Record<keyof typeof INKS, Ink> {
  readonly heading: Ink;
  /** Numbers, labels and rules that stand out. */
  readonly accent: Ink;
  /** A cover's band, and the text on it. */
  readonly brand: Ink;
  readonly onBrand: Ink;
}

/** How a panel is painted. A part that is absent is left out. */
export interface PanelStyle {
  readonly fill?: Ink;
  /** A bar down the edge where its lines start. */
  readonly bar?: Ink;
  /** Hairlines above and below. */
  readonly rules?: Ink;
  /** Hairlines at the sides. */
  readonly sides?: Ink;
}

export interface TableStyle {
  /** Whether a narrow table is stretched to the width of the text. */
  readonly fillsLine: boolean;
  /** Above and below a cell's text, in ems. */
  readonly padding: number;
  readonly headerFill: Ink | undefined;
  readonly headerText: Ink;
  /** The rules at the top, under the header, between rows and at the bottom. */
  readonly rules: Readonly<Record<'top' | 'header' | 'row' | 'bottom', RuleStyle | undefined>>;
}

export interface RuleStyle {
  readonly thickness: number;
  readonly ink: Ink;
}

/** The part of a theme that no directive sets. */
export interface Style {
  readonly inks: Inks;
  readonly align: 'justify' | 'left' | 'centre' | 'right';
  /** The size of code within text, as a share of that text's. */
  readonly inlineCodeScale: number;
  /** Whether small type has less leading than the body. */
  readonly scalesLeading: boolean;
  readonly sectionNumbers: 'inMargin' | 'inLine';
  /** The room above a `\H` and above a lesser heading, beyond that between paragraphs, in its own ems. */
  readonly spaceAboveSections: readonly [number, number];
  /** Whether the contents reads "Chapter 4: Filling", or has a column of numbers. */
  readonly contents: 'labels' | 'numbers';
  /** Whether dots lead to an index entry's page numbers. If not, they follow a comma. */
  readonly hasIndexLeaders: boolean;
  readonly hasStrongTerms: boolean;
  readonly markerInk: Ink;
  /** The room above and below the lines, and at their sides, is in ems of the body. */
  readonly code: PanelStyle & { readonly padding: number; readonly indent: number };
  readonly table: TableStyle;
  callout(ink: Ink, tint: Ink): PanelStyle;
}

function inkOf(colour: Colour): Ink {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour).map((value) => Math.round(value * 1000) / 1000);
  return `${red} ${green} ${blue}`;
}

/** Text stays pure black, which a press prints with one ink. */
export function inksOf(palette: Palette): Inks {
  const accent = inkOf(palette.accent);
  return {
    ...INKS,
    heading: inkOf(palette.strong),
    link: accent,
    accent,
    quiet: inkOf(palette.quiet),
    // Thin lines and pale tints that show on a screen are lost in print.
    hairline: inkOf(mix(palette.line, palette.quiet, 0.15)),
    tint: inkOf(mix(palette.panel, palette.line, 0.15)),
    note: accent,
    noteTint: inkOf(palette.accentWash),
    tip: inkOf(palette.tip),
    tipTint: inkOf(palette.tipWash),
    warning: inkOf(palette.warning),
    warningTint: inkOf(palette.warningWash),
    brand: inkOf(palette.brand),
    onBrand: inkOf(palette.onBrand),
  };
}

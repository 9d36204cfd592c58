import { STYLE_BITS } from '../../runs';
import { inksOf } from '../design/style';
import { scaled } from '../flow/context';
import { Galley, heightOf, stack } from '../flow/galley';
import { INKS } from '../model/page';
import { addHeads, fitted, footBaseline, heightOfLines, put, putFooter, smallType } from './furniture';
import { fontsOf, sharedDefaults } from './proportions';
import type { PageTheme } from './theme';
import {
  addChapterLabel,
  addCredit,
  addLogo,
  addRuledTitle,
  addTitle,
  addVersions,
  hasCoverVersion,
} from './titling';

/** How far down the paper the cover's band reaches. */
const BAND = 0.6;
/** It runs this far off the paper, so that no white line shows at the edge. */
const BLEED = 3;

/** For reading on a screen or printing on one side: sans-serif type, ragged lines, and a cover in the accent. */
export const MODERN: PageTheme = {
  bodySize: 10.5,
  isTwoSided: false,

  defaults: ({ width, height }, em) => [
    ...sharedDefaults(height, em),
    ['paper-left-margin', width * 0.138],
    ['paper-right-margin', width * 0.138],
    ['paper-top-margin', height * 0.1],
    ['paper-bottom-margin', height * 0.1],
    ['paper-base-fonts', ...fontsOf('SourceSans3', 'Regular')],
    ['paper-title-fonts', ...fontsOf('SourceSans3', 'SemiBold')],
    ['paper-title-font-size', Math.min(em * 3.8, width / 14)],
    ['paper-chapter-fonts', ...fontsOf('SourceSans3', 'SemiBold')],
    ['paper-chapter-font-size', em * 2.7],
    ['paper-chapter-top-space', height * 0.04],
    ['paper-chapter-underline-thickness', 3],
    ['paper-chapter-underline-depth', em * 2.1],
  ],

  style({ light }) {
    const inks = inksOf(light);
    const hairline = { thickness: 0.5, ink: inks.hairline };
    return {
      inks,
      align: 'left',
      inlineCodeScale: 0.9,
      scalesLeading: true,
      sectionNumbers: 'inLine',
      spaceAboveSections: [1, 0.7],
      contents: 'numbers',
      hasIndexLeaders: false,
      hasStrongTerms: true,
      markerInk: inks.accent,
      code: { fill: inks.tint, padding: 0.7, indent: 0.8 },
      callout: (bar, fill) => ({ bar, fill }),
      table: {
        fillsLine: true,
        padding: 0.4,
        headerFill: inks.noteTint,
        headerText: inks.heading,
        rules: { top: hairline, header: { thickness: 1, ink: inks.accent }, row: hairline, bottom: hairline },
      },
    };
  },

  cover(context) {
    const { dimensions, typefaces, style, body, frame } = context;
    const { text, page, sizes } = dimensions;
    const { brand, onBrand, heading } = style.inks;
    const [titles, credits, logo] = [new Galley(), new Galley(), new Galley()];
    addTitle(context, titles, { align: 'left', ink: onBrand });
    titles.skip(sizes.title * 0.3);
    addCredit(context, titles, 'subtitle', typefaces.get('base', scaled(sizes.title, 0.45)), {
      align: 'left',
      ink: onBrand,
    });
    const names = typefaces.get('base', scaled(body.size, 1.35), { style: STYLE_BITS.strong });
    addCredit(context, credits, 'author', names, { align: 'left', ink: heading });
    credits.skip(body.size * 0.4);
    if (hasCoverVersion(context)) addVersions(context, credits, 1.1, 'left');
    addLogo(context, logo, 'left', { width: frame.width * 0.45, height: text.height * 0.11 });

    const edge = page.height * BAND - text.y;
    const gap = page.height * 0.05;
    const [titleTop, logoTop] = [edge - gap - heightOf(titles.strips), text.height - heightOf(logo.strips)];
    if (titleTop < 0 || edge + gap + heightOf(credits.strips) > logoTop) return undefined;
    const band = new Galley().add(0);
    const [x, y] = [-text.x - BLEED, -text.y - BLEED];
    band.boxes = [{ x, y, width: page.width + 2 * BLEED, height: edge - y, ink: brand }];
    return [
      { strip: band, y: 0 },
      ...stack(titles.strips, titleTop),
      ...stack(credits.strips, edge + gap),
      ...stack(logo.strips, logoTop),
    ];
  },

  addOpening(context, galley, opening) {
    const { style, dimensions, body, frame } = context;
    addChapterLabel(context, galley, opening, 0.47, style.inks.accent);
    if (opening.chapter) galley.skip(dimensions.sizes.chapter * 0.1);
    const ruleWidth = Math.min(body.size * 4.5, frame.width);
    addRuledTitle(context, galley, opening, { align: 'left', ruleWidth, spaceAfter: 1.7 });
  },

  furnish(context, strip, { folio, heads, title, footer }) {
    const { typefaces, dimensions, frame } = context;
    const small = smallType(context);
    const baseline = footBaseline(context, heightOfLines(footer.slice(1)));
    const byDefault = folio && title ? [fitted(title, small, frame.width * 0.8)] : [];
    putFooter(context, strip, footer.length > 0 ? footer : byDefault, 'start', baseline);
    const figures = typefaces.get('base', dimensions.sizes.pageNumber, { style: STYLE_BITS.strong });
    if (folio) put(context, strip, fitted(folio, figures), 'end', baseline, INKS.text);
    if (heads) addHeads(context, strip, heads, small);
  },
};

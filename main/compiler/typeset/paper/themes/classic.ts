import { STYLE_BITS } from '../../runs';
import { type Inks, inksOf } from '../design/style';
import { scaled } from '../flow/context';
import { INKS } from '../model/page';
import { addHeads, fitted, footBaseline, heightOfLines, put, putFooter } from './furniture';
import type { PageTheme } from './theme';
import { addChapterLabel, addRuledTitle } from './titling';

const BLACK = INKS.text;
const PLAIN_INKS: Inks = { ...INKS, heading: BLACK, accent: BLACK, brand: BLACK, onBrand: '1 1 1' };

/** Halibut's look. The defaults of the directives are this theme's. */
export const CLASSIC: PageTheme = {
  bodySize: 12,
  isTwoSided: false,
  defaults: () => [],
  cover: () => undefined,

  style({ light, hasOwnAccent }) {
    const { accent, link, note, noteTint } = hasOwnAccent ? inksOf(light) : PLAIN_INKS;
    const heavy = { thickness: 0.9, ink: BLACK };
    return {
      inks: { ...PLAIN_INKS, accent, link, note, noteTint },
      align: 'justify',
      inlineCodeScale: 1,
      scalesLeading: false,
      sectionNumbers: 'inMargin',
      spaceAboveSections: [0.7, 0.4],
      contents: 'labels',
      hasIndexLeaders: true,
      hasStrongTerms: false,
      markerInk: BLACK,
      code: { fill: INKS.tint, padding: 0.45, indent: 0.45 },
      callout: (bar, fill) => ({ bar, fill }),
      table: {
        fillsLine: false,
        padding: 0.3,
        headerFill: INKS.tint,
        headerText: BLACK,
        rules: {
          top: heavy,
          header: { thickness: 0.4, ink: BLACK },
          row: { thickness: 0.4, ink: INKS.hairline },
          bottom: heavy,
        },
      },
    };
  },

  addOpening(context, galley, opening) {
    addChapterLabel(context, galley, opening, 0.7, INKS.quiet);
    if (opening.chapter) galley.skip(context.dimensions.sizes.chapter * 0.3);
    addRuledTitle(context, galley, opening, {
      align: 'left',
      ruleWidth: context.frame.width,
      spaceAfter: 0.75,
    });
  },

  furnish(context, strip, { folio, heads, footer }) {
    const { typefaces, dimensions, body } = context;
    const { pageNumber } = dimensions.sizes;
    const baseline = footBaseline(context, footer.length > 0 ? heightOfLines(footer) + pageNumber / 2 : 0);
    if (folio)
      put(context, strip, fitted(folio, typefaces.get('base', pageNumber)), 'middle', baseline, BLACK);
    putFooter(context, strip, footer, 'middle', baseline + pageNumber / 2 + (footer[0]?.height ?? 0));
    if (!heads) return;
    addHeads(
      context,
      strip,
      heads,
      typefaces.get('base', scaled(body.size, 0.8), { style: STYLE_BITS.emphasis }),
    );
  },
};

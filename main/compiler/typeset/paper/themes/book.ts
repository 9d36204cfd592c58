import { STYLE_BITS } from '../../runs';
import { inksOf } from '../design/style';
import { type FlowContext, scaled } from '../flow/context';
import { BREAK_COSTS, Galley, heightOf, stack, type Strip } from '../flow/galley';
import { INKS } from '../model/page';
import { fitted, footBaseline, headPlace, heightOfLines, put, putFooter } from './furniture';
import { fontsOf, sharedDefaults } from './proportions';
import type { Opening, PageFacts, PageTheme } from './theme';
import {
  addChapterLabel,
  addCredit,
  addLogo,
  addRuledTitle,
  addTitle,
  addVersions,
  hasCoverVersion,
} from './titling';

/** The size of a chapter's number, as a multiple of its title's. */
const NUMERAL = 2.4;

/** For printing on both sides and binding: serif type, justified lines, and sparing colour. */
export const BOOK: PageTheme = {
  bodySize: 10,
  isTwoSided: true,

  defaults: ({ width, height }, em) => [
    ...sharedDefaults(height, em),
    ['paper-left-margin', width * 0.128],
    ['paper-right-margin', width * 0.172],
    ['paper-top-margin', height * 0.105],
    ['paper-bottom-margin', height * 0.115],
    ['paper-base-fonts', ...fontsOf('SourceSerif4', 'Regular')],
    ['paper-title-fonts', ...fontsOf('SourceSerif4', 'Regular')],
    ['paper-title-font-size', Math.min(em * 3.6, width / 15)],
    ['paper-chapter-fonts', ...fontsOf('SourceSerif4', 'Regular')],
    ['paper-chapter-font-size', em * 2.6],
    ['paper-chapter-top-space', height * 0.07],
    ['paper-chapter-underline-thickness', 0.75],
    ['paper-chapter-underline-depth', em * 1.7],
  ],

  style({ light }) {
    const inks = inksOf(light);
    const heavy = { thickness: 0.9, ink: INKS.text };
    return {
      // A wash of red would make a note look like a warning.
      inks: { ...inks, noteTint: inks.tint },
      align: 'justify',
      inlineCodeScale: 0.9,
      scalesLeading: true,
      sectionNumbers: 'inLine',
      spaceAboveSections: [1, 0.7],
      contents: 'numbers',
      hasIndexLeaders: false,
      hasStrongTerms: true,
      markerInk: INKS.text,
      code: { bar: inks.hairline, padding: 0.3, indent: 1.1 },
      callout: (_, fill) => ({ fill }),
      table: {
        fillsLine: true,
        padding: 0.35,
        headerFill: undefined,
        headerText: INKS.text,
        rules: {
          top: heavy,
          header: { thickness: 0.5, ink: INKS.text },
          row: { thickness: 0.25, ink: inks.hairline },
          bottom: heavy,
        },
      },
    };
  },

  cover(context) {
    const { dimensions, typefaces, style, body, frame } = context;
    const { text, sizes } = dimensions;
    const { heading, accent, quiet, brand } = style.inks;
    const [titles, foot] = [new Galley(), new Galley()];
    const addRules = (...thicknesses: number[]): void => {
      for (const height of thicknesses) {
        titles.skip(2);
        titles.add(height).boxes = [{ x: 0, y: 0, width: frame.width, height, ink: brand }];
      }
    };
    addRules(3, 0.6);
    titles.skip(sizes.title);
    addTitle(context, titles, { align: 'centre', ink: heading });
    titles.skip(sizes.title * 0.4);
    const italic = typefaces.get('base', scaled(sizes.title, 0.44), { style: STYLE_BITS.emphasis });
    addCredit(context, titles, 'subtitle', italic, { align: 'centre', ink: quiet });
    titles.skip(sizes.title);
    addRules(0.6, 3);
    titles.skip(sizes.title * 1.2);
    const names = typefaces.get('base', scaled(body.size, 1.45));
    addCredit(context, titles, 'author', names, { align: 'centre', ink: accent });
    addLogo(context, foot, 'centre', { width: frame.width * 0.4, height: text.height * 0.11 });
    foot.skip(body.size * 1.5);
    if (hasCoverVersion(context)) addVersions(context, foot, 1, 'centre');

    const footTop = text.height - heightOf(foot.strips);
    const spare = footTop - heightOf(titles.strips);
    return spare < 0 ? undefined : [...stack(titles.strips, spare * 0.3), ...stack(foot.strips, footTop)];
  },

  addOpening(context, galley, opening) {
    addNumeral(context, galley, opening);
    addRuledTitle(context, galley, opening, {
      align: 'right',
      ruleWidth: context.frame.width,
      spaceAfter: 2.6,
    });
  },

  furnish(context, strip, page) {
    const { typefaces, dimensions } = context;
    const { folio, footer, isVerso } = page;
    const baseline = footBaseline(context, heightOfLines(footer.slice(1)));
    putFooter(context, strip, footer, isVerso ? 'end' : 'start', baseline);
    if (!folio || addHead(context, strip, folio, page)) return;
    const line = fitted(folio, typefaces.get('base', dimensions.sizes.pageNumber));
    put(context, strip, line, isVerso ? 'start' : 'end', baseline, INKS.text);
  },
};

/** The word "Chapter" in small type, and the number in large, at the end of the line. */
function addNumeral(context: FlowContext, galley: Galley, opening: Opening): void {
  const { chapter, tag } = opening;
  const { typefaces, dimensions, frame, style } = context;
  // In some languages the label is not a word and then a number.
  if (!chapter || chapter.label.length === 1)
    return addChapterLabel(context, galley, opening, 0.7, style.inks.accent, 'right');
  const size = dimensions.sizes.chapter;
  const large = typefaces.get('chapter', Math.min(scaled(size, NUMERAL), frame.width / 4));
  const small = typefaces.get('chapter', scaled(size, 0.5), { style: STYLE_BITS.emphasis });
  const number = fitted(`${chapter.number} `, large, frame.width / 2);
  const word = fitted(`${chapter.designation} `, small, frame.width / 2 - small.size);
  const [strip] = galley.addLines([number], frame.width - number.width, tag, {
    source: chapter,
    ink: style.inks.accent,
  });
  strip?.label(word, frame.width - number.width - word.width - small.size * 0.6, tag, style.inks.quiet);
  galley.breakCost(BREAK_COSTS.never);
}

/** The number at the outer edge, and beside it the part on a left-hand page or the section on a right-hand one. */
function addHead(context: FlowContext, strip: Strip, folio: string, { heads, isVerso }: PageFacts): boolean {
  const { typefaces, dimensions, frame, style } = context;
  const size = dimensions.sizes.pageNumber;
  const place = headPlace(context, size);
  if (!heads || !place) return false;
  const number = fitted(folio, typefaces.get('base', size));
  const inset = number.width + size * 1.6;
  const italic = typefaces.get('base', size, { style: STYLE_BITS.emphasis });
  const words = fitted(isVerso ? heads.part : heads.section || heads.part, italic, frame.width - inset);
  put(context, strip, number, isVerso ? 'start' : 'end', place.baseline, INKS.text);
  const x = isVerso ? inset : frame.width - inset - words.width;
  strip.place(words, x, place.baseline, undefined, style.inks.quiet);
  return true;
}

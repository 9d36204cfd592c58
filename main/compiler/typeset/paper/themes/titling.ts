// What the themes' covers and chapter openings are made of.
import { plainText } from '../../../document/plain-text';
import type { Size } from '../../../pictures/header';
import { sizePicture } from '../../../pictures/size';
import type { Image } from '../../../syntax/inline';
import type { Typeface } from '../design/typefaces';
import { withoutMarkers } from '../flow/contents';
import { type FlowContext, scaled, setWords } from '../flow/context';
import { pictureLine } from '../flow/figures';
import { BREAK_COSTS, element, type Galley } from '../flow/galley';
import type { Line } from '../model/line';
import type { Ink } from '../model/page';
import type { ParagraphShape } from '../text/lines';
import type { Opening } from './theme';

/** How the lines of a cover or title page stand. */
export interface Setting {
  readonly align: 'left' | 'centre';
  readonly ink: Ink;
}

/** A logo is decoration, so it has no place in the structure. A small bitmap is enlarged at most this much. */
const MOST_ENLARGEMENT = 2;

export function addLogo(context: FlowContext, galley: Galley, align: Setting['align'], room: Size): void {
  const { identity, document, frame, body } = context;
  const picture = identity.logo;
  const use = document.settings.lastUse('logo');
  const place = use?.directive ?? document.titles[0];
  if (!picture || !place) return;
  const { file, start, end } = place;
  const path = { file, start, end, text: use?.values[0] ?? '' };
  const image: Image = {
    kind: 'image',
    file,
    start,
    end,
    path,
    description: '',
    width: undefined,
    optional: false,
  };
  const amount =
    picture.type === 'svg' ? room.width : sizePicture(picture, undefined, room).width * MOST_ENLARGEMENT;
  const line = pictureLine(body, {
    picture,
    image,
    depth: 0,
    ...sizePicture(picture, { amount, unit: 'pt' }, room),
  });
  galley.addLines([line], align === 'centre' ? (frame.width - line.width) / 2 : 0, undefined);
}

export function titleLines(
  { document, typesetter, typefaces, dimensions }: FlowContext,
  shape: ParagraphShape,
): Line[] {
  const typeface = typefaces.get('title', dimensions.sizes.title);
  return document.titles.flatMap((title) => typesetter.paragraph(title.inlines, typeface, shape, title));
}

export function addTitle(context: FlowContext, galley: Galley, { align, ink }: Setting): void {
  const { frame, document } = context;
  const lines = titleLines(context, { width: frame.width, align });
  galley.addLines(lines, 0, element('Title', frame.parent), { source: document.titles[0], ink });
}

/** Adds the subtitle, or a line for each author. */
export function addCredit(
  context: FlowContext,
  galley: Galley,
  key: 'subtitle' | 'author',
  typeface: Typeface,
  { align, ink }: Setting,
): void {
  const { frame, document, identity } = context;
  const source = document.settings.lastUse(key)?.directive;
  const texts = key === 'author' ? identity.authors : identity.subtitle ? [identity.subtitle] : [];
  for (const text of texts) {
    const lines = setWords(context, text, typeface, { width: frame.width, align }, source);
    galley.addLines(lines, 0, element('P', frame.parent), { source, ink });
  }
}

export function addVersions(
  context: FlowContext,
  galley: Galley,
  scale: number,
  align: Setting['align'],
): void {
  const { document, typesetter, typefaces, body, frame, style } = context;
  const typeface = typefaces.get('base', scaled(body.size, scale));
  for (const source of document.versionIds) {
    const lines = typesetter.paragraph(source.inlines, typeface, { width: frame.width, align }, source);
    galley.addLines(lines.map(withoutMarkers), 0, element('P', frame.parent), {
      source,
      ink: style.inks.quiet,
    });
  }
}

/** One version stamp belongs on the cover. A list of them is small print. */
export function hasCoverVersion({ document }: FlowContext): boolean {
  return document.versionIds.length === 1;
}

/** "Chapter 4", as a line above the title. */
export function addChapterLabel(
  context: FlowContext,
  galley: Galley,
  { chapter, tag }: Opening,
  scale: number,
  ink: Ink,
  align: 'left' | 'right' = 'left',
): void {
  if (!chapter) return;
  const { typefaces, dimensions, frame } = context;
  const typeface = typefaces.get('chapter', scaled(dimensions.sizes.chapter, scale));
  const label = `${plainText(chapter.label, context.document)} `;
  const lines = setWords(context, label, typeface, { width: frame.width, align }, chapter);
  galley.addLines(lines, 0, tag, { source: chapter, ink });
  galley.breakCost(BREAK_COSTS.never);
}

/** An opening's title above a rule, and then the room before its text. */
export function addRuledTitle(
  context: FlowContext,
  galley: Galley,
  opening: Opening,
  look: { readonly align: 'left' | 'right'; readonly ruleWidth: number; readonly spaceAfter: number },
): void {
  const { dimensions, frame, style, body } = context;
  const { ruleDepth, ruleThickness } = dimensions.chapter;
  const lines = opening.setTitle({ width: frame.width, align: look.align });
  const options = { source: opening.source, cost: BREAK_COSTS.never, ink: style.inks.heading };
  galley.addLines(lines, 0, opening.tag, options);
  const last = lines.at(-1);
  const bottom = ruleDepth - (last ? last.height - last.ascent : 0);
  galley.breakCost(BREAK_COSTS.never);
  galley.add(Math.max(bottom, 0)).boxes = [
    { x: 0, y: bottom - ruleThickness, width: look.ruleWidth, height: ruleThickness, ink: style.inks.accent },
  ];
  galley.skip(dimensions.paragraphSpace + body.size * look.spaceAfter);
  galley.breakCost(BREAK_COSTS.never);
}

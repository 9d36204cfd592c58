import type { Footnote } from '../../../syntax/inline';
import type { StructureElement } from '../model/page';
import { StyledText } from '../text/collect';
import { setLine } from '../text/lines';
import { type FlowContext, scaled } from './context';
import { BREAK_COSTS, element, Galley, Strip } from './galley';

const SCALE = 0.83;
/** In ems of a note. */
const HANG = 1.2;
const NOTE_GAP = 0.25;
const RULE = { above: 1.4, below: 0.5, width: 8 };
const RULE_THICKNESS = 0.4;

/** Gives each strip the notes whose marks it holds. */
export function attachFootnotes(context: FlowContext, strips: readonly Strip[]): void {
  if (context.document.footnotes.size === 0) return;
  const notesIn = ({ lines, inner }: Strip): Strip[][] => [
    ...lines.flatMap(({ line, element: parent }) =>
      line.footnotes.map((footnote) => setNote(context, footnote, parent ?? context.frame.parent)),
    ),
    ...(inner ?? []).flatMap(({ strip }) => notesIn(strip)),
  ];
  for (const strip of strips) {
    const notes = notesIn(strip);
    if (notes.length > 0) strip.notes = notes;
  }
}

function setNote(context: FlowContext, footnote: Footnote, parent: StructureElement): Strip[] {
  const { typesetter, typefaces, document, body, frame, style, hyphenates } = context;
  const typeface = typefaces.get('base', scaled(body.size, SCALE));
  const styled = new StyledText(typeface);
  styled.addRaised(String(document.footnotes.get(footnote)?.number ?? 0));
  const number = setLine(styled.add(' '));
  const hang = Math.min(Math.max(typeface.size * HANG, number.width + typeface.size / 4), frame.width / 3);
  const shape = { width: frame.width - hang, align: style.align, hyphenate: hyphenates };
  const lines = typesetter.paragraph(footnote.children, typeface, shape, footnote);

  const galley = new Galley();
  const tag = element('Note', parent);
  galley.anchor(footnote);
  galley.skip(typeface.size * NOTE_GAP);
  galley
    .addLines(lines, hang, element('P', tag), { source: footnote })[0]
    ?.label(number, 0, element('Lbl', tag));
  return galley.strips;
}

/** The short rule that parts a page's notes from its text, with the room around it. */
export function footnoteRule({ body, frame, style }: FlowContext): Strip {
  const em = scaled(body.size, SCALE);
  const strip = new Strip(em * (RULE.above + RULE.below - NOTE_GAP), 0, BREAK_COSTS.free, [], undefined);
  const width = Math.min(em * RULE.width, frame.width);
  strip.boxes = [{ x: 0, y: em * RULE.above, width, height: RULE_THICKNESS, ink: style.inks.quiet }];
  return strip;
}

// What the themes' running heads and feet are made of. Lengths are from the top of the text area.
import type { Typeface } from '../design/typefaces';
import { type FlowContext, scaled, setWords } from '../flow/context';
import type { Strip } from '../flow/galley';
import { type Line, textOf } from '../model/line';
import type { Box, Ink } from '../model/page';
import { StyledText } from '../text/collect';
import { setLine, setLines } from '../text/lines';

export type Side = 'start' | 'middle' | 'end';

const FOOTER = { lines: 2, scale: 0.76, width: 0.85 };
const SHARES: Readonly<Record<Side, number>> = { start: 0, middle: 0.5, end: 1 };
const WHITE = '1 1 1';

/** One line, which ends with an ellipsis if the text is wider than `width`. */
export function fitted(text: string, typeface: Typeface, width = Infinity): Line {
  const whole = setLine(new StyledText(typeface).add(text));
  if (whole.width <= width) return whole;
  const shape = { width: Math.max(width - typeface.size, typeface.size), align: 'left' } as const;
  const [first] = setLines(new StyledText(typeface).add(text), shape, 0);
  return first ? setLine(new StyledText(typeface).add(`${textOf(first).trimEnd()}…`)) : whole;
}

export function put(
  { frame }: FlowContext,
  strip: Strip,
  line: Line,
  side: Side,
  baseline: number,
  ink: Ink,
): void {
  strip.place(line, (frame.width - line.width) * SHARES[side], baseline, undefined, ink);
}

export function addHairline({ frame, style }: FlowContext, strip: Strip, y: number): void {
  addBox(strip, { x: 0, y, width: frame.width, height: 0.4, ink: style.inks.hairline });
}

function addBox(strip: Strip, box: Box): void {
  strip.boxes = [...(strip.boxes ?? []), box];
}

/** Where a running head of this size and its rule go. Absent if the top margin has no room. */
export function headPlace(
  { dimensions }: FlowContext,
  size: number,
): { rule: number; baseline: number } | undefined {
  const margin = dimensions.text.y;
  const rule = -Math.min(size * 1.8, margin / 4);
  const baseline = rule - size * 0.6;
  return margin + baseline < size ? undefined : { rule, baseline };
}

/** Names the part of the manual at the start of the line, and the section at its end. */
export function addHeads(
  context: FlowContext,
  strip: Strip,
  { part, section }: { readonly part: string; readonly section: string },
  typeface: Typeface,
): void {
  const { frame, style } = context;
  const place = headPlace(context, typeface.size);
  if (!place) return;
  const first = fitted(part, typeface, section ? frame.width / 2 : frame.width);
  const second = fitted(section, typeface, frame.width - first.width - 2 * typeface.size);
  put(context, strip, first, 'start', place.baseline, style.inks.quiet);
  put(context, strip, second, 'end', place.baseline, style.inks.quiet);
  addHairline(context, strip, place.rule);
}

/** The baseline of the foot, kept on the paper with `below` to spare, however small the margin is. */
export function footBaseline({ dimensions }: FlowContext, below = 0): number {
  const { text, page, sizes, footerDistance } = dimensions;
  return Math.min(text.height + footerDistance, page.height - text.y - sizes.pageNumber / 4 - below);
}

export function smallType({ typefaces, body }: FlowContext): Typeface {
  return typefaces.get('base', scaled(body.size, FOOTER.scale));
}

/** The lines of `\cfg{footer}`. They leave room for a page number beside them. */
export function setFooter(context: FlowContext): Line[] {
  const { identity, frame, document, typesetter } = context;
  if (identity.footer === undefined) return [];
  const span = document.settings.lastUse('footer')?.directive;
  const shape = { width: frame.width * FOOTER.width, align: 'left' } as const;
  const lines = setWords(context, identity.footer, smallType(context), shape, span);
  if (lines.length > FOOTER.lines) {
    typesetter.diagnostics.push({
      severity: 'warning',
      code: 'too-wide',
      span,
      message: `the footer needs more than ${FOOTER.lines} lines, so its end is left out`,
      hint: 'Shorten it, or put the full text before the first chapter.',
    });
  }
  return lines.slice(0, FOOTER.lines);
}

export function heightOfLines(lines: readonly Line[]): number {
  return lines.reduce((height, line) => height + line.height, 0);
}

export function putFooter(
  context: FlowContext,
  strip: Strip,
  lines: readonly Line[],
  side: Side,
  baseline: number,
): void {
  lines.forEach((line, at) =>
    put(context, strip, line, side, baseline + at * line.height, context.style.inks.quiet),
  );
}

/** A tab that hangs from the top edge of the paper, where it hides nothing. */
export function addDraftMark(context: FlowContext, strip: Strip): void {
  const { typefaces, dimensions, frame, style, body } = context;
  const { locale } = context.settings;
  const line = fitted(
    locale.say('Draft').toLocaleUpperCase(locale.tag ?? 'en'),
    typefaces.get('section', body.size),
    frame.width,
  );
  const height = Math.max(Math.min(body.size * 3, dimensions.text.y * 0.42), body.size * 1.2);
  const width = line.width + body.size * 2.4;
  const y = -dimensions.text.y;
  addBox(strip, { x: (frame.width - width) / 2, y, width, height, ink: style.inks.warning });
  put(context, strip, line, 'middle', y + height - Math.min(body.size * 0.6, height / 4), WHITE);
}

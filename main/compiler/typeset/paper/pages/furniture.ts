import type { Section } from '../../../document/model';
import { plainText } from '../../../document/plain-text';
import { STYLE_BITS } from '../../runs';
import { type FlowContext, scaled } from '../flow/context';
import { type Line, textOf } from '../model/line';
import { type Ink, INKS, type Page } from '../model/page';
import { setLine, setLines } from '../text/lines';
import { StyledText } from '../text/collect';

export type Furniture = Pick<Page, 'boxes' | 'marks'>;

/** "Chapter 4: Filling" or "4.2 Limescale". */
export function fullTitle({ document }: FlowContext, section: Section): string {
  const title = plainText(section.title, document);
  if (!section.number) return title;
  return section.depth === 1
    ? `${plainText(section.label, document)}: ${title}`
    : `${section.number} ${title}`;
}

function put(page: Furniture, line: Line, x: number, baseline: number, ink: Ink): void {
  page.marks.push({ items: line.items, x, baseline, ink, element: undefined });
}

/** Centred in the bottom margin, and kept on the paper however small that is. */
export function addPageNumber({ dimensions, typefaces }: FlowContext, page: Furniture, number: number): void {
  const { text, sizes, footerDistance } = dimensions;
  const line = setLine(new StyledText(typefaces.get('base', sizes.pageNumber)).add(String(number)));
  const baseline = Math.min(
    text.y + text.height + footerDistance,
    dimensions.page.height - sizes.pageNumber / 4,
  );
  put(page, line, text.x + (text.width - line.width) / 2, baseline, INKS.text);
}

/** Names the part of the manual on the left and the section on the right, if the top margin has room. */
export function addRunningHeader(context: FlowContext, page: Furniture, left: string, right: string): void {
  const { text } = context.dimensions;
  const typeface = context.typefaces.get('base', scaled(context.body.size, 0.8), {
    style: STYLE_BITS.emphasis,
  });
  const { size } = typeface;
  const rule = text.y - Math.min(size * 1.8, text.y / 4);
  const baseline = rule - size * 0.6;
  if (baseline < size) return;

  function shortened(title: string, width: number): Line {
    const whole = setLine(new StyledText(typeface).add(title));
    if (whole.width <= width) return whole;
    const [first] = setLines(
      new StyledText(typeface).add(title),
      { width: Math.max(width - size, size), align: 'left' },
      0,
    );
    return first ? setLine(new StyledText(typeface).add(`${textOf(first).trimEnd()}…`)) : whole;
  }

  const part = shortened(left, right ? text.width / 2 : text.width);
  const section = shortened(right, text.width - part.width - 2 * size);
  put(page, part, text.x, baseline, INKS.quiet);
  put(page, section, text.x + text.width - section.width, baseline, INKS.quiet);
  page.boxes.push({ x: text.x, y: rule, width: text.width, height: 0.4, ink: INKS.hairline });
}

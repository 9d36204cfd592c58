import type { Section } from '../../../document/model';
import { StyledText } from '../text/collect';
import { setLine } from '../text/lines';
import type { FlowContext } from './context';
import { BREAK_COSTS, element, type Galley } from './galley';

/** The nearest that a section number may come to the edge of the paper. */
const PAPER_EDGE = 6;
const DEEPEST_TAG = 6;

/** Its number stands before it or, if the theme says so, as far into the margin as the paper allows. */
export function addSectionHeading(context: FlowContext, galley: Galley, section: Section): void {
  const { typesetter, typefaces, dimensions, frame, style } = context;
  const level = Math.max(section.depth - 2, 0);
  const typeface = typefaces.get('section', dimensions.sectionSize(level), { level });
  const tag = element(`H${Math.min(section.depth, DEEPEST_TAG)}`, frame.parent);
  const number = setLine(new StyledText(typeface).add(`${section.number} `));
  const reach = number.width && number.width + dimensions.sectionNumberSpace;
  const margin = style.sectionNumbers === 'inMargin' ? Math.max(dimensions.text.x - PAPER_EDGE, 0) : 0;
  const indent = Math.max(reach - margin, 0);

  galley.skip(dimensions.paragraphSpace + typeface.size * style.spaceAboveSections[level === 0 ? 0 : 1]);
  galley.breakCost(BREAK_COSTS.beforeHeading);
  const options = { source: section, cost: BREAK_COSTS.never, ink: style.inks.heading };
  if (indent > frame.width / 2) {
    const styled = new StyledText(typeface).add(`${section.number} `);
    typesetter.add(styled, section.title, frame.width);
    const lines = typesetter.lines(styled, { width: frame.width, align: 'left' }, section);
    galley.addLines(lines, 0, tag, options);
  } else {
    const shape = { width: frame.width - indent, align: 'left' } as const;
    const lines = typesetter.paragraph(section.title, typeface, shape, section);
    galley.addLines(lines, indent, tag, options)[0]?.label(number, indent - reach, tag, style.inks.accent);
  }
  galley.skip(dimensions.paragraphSpace * 0.6);
  galley.breakCost(BREAK_COSTS.never);
}

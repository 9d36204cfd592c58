import type { Section } from '../../../document/model';
import type { Span } from '../../../source/source-file';

import type { Line } from '../model/line';
import { type StructureElement, INKS } from '../model/page';
import { setLine } from '../text/lines';
import { StyledText } from '../text/collect';
import type { Typeface } from '../design/typefaces';
import { type FlowContext, scaled } from './context';
import { BREAK_COSTS, element, type Galley } from './galley';

/** The nearest that a section number may come to the edge of the paper. */
const PAPER_EDGE = 6;
const DEEPEST_TAG = 6;
const KEPT_WHOLE = BREAK_COSTS.never;

function chapterTypeface({ typefaces, dimensions }: FlowContext): Typeface {
  return typefaces.get('chapter', dimensions.sizes.chapter);
}

/** Opens a page with a heading above a rule. */
export function addOpening(
  context: FlowContext,
  galley: Galley,
  lines: readonly Line[],
  tag: StructureElement,
  source?: Span,
): void {
  const { chapter, paragraphSpace } = context.dimensions;
  galley.addLines(lines, 0, tag, { source, cost: KEPT_WHOLE });
  const last = lines.at(-1);
  const bottom = chapter.ruleDepth - (last ? last.height - last.ascent : 0);
  galley.breakCost(KEPT_WHOLE);
  galley.add(Math.max(bottom, 0)).boxes = [
    {
      x: 0,
      y: bottom - chapter.ruleThickness,
      width: context.frame.width,
      height: chapter.ruleThickness,
      ink: INKS.text,
    },
  ];
  galley.skip(paragraphSpace + context.body.size * 0.75);
  galley.breakCost(KEPT_WHOLE);
}

/** The heading of the contents or the index. */
export function addNamedOpening(context: FlowContext, galley: Galley, key: 'contents' | 'index'): void {
  const { document, typesetter, frame } = context;
  const source = document.settings.lastUse(key)?.directive;
  const styled = new StyledText(chapterTypeface(context)).add(
    document.settings.get(key),
    0,
    'anywhere',
    source,
  );
  const lines = typesetter.lines(styled, { width: frame.width, align: 'left' }, source);
  addOpening(context, galley, lines, element('H1', frame.parent));
}

export function addChapterHeading(context: FlowContext, galley: Galley, chapter: Section): void {
  const { typesetter, typefaces, dimensions, frame } = context;
  const tag = element('H1', frame.parent);
  const shape = { width: frame.width, align: 'left' } as const;
  if (chapter.label.length > 0) {
    const label = new StyledText(typefaces.get('chapter', scaled(dimensions.sizes.chapter, 0.7)));
    typesetter.add(label, chapter.label, frame.width);
    galley.addLines(typesetter.lines(label.add(' '), shape, chapter), 0, tag, {
      source: chapter,
      ink: INKS.quiet,
    });
    galley.skip(dimensions.sizes.chapter * 0.3);
    galley.breakCost(KEPT_WHOLE);
  }
  addOpening(
    context,
    galley,
    typesetter.paragraph(chapter.title, chapterTypeface(context), shape, chapter),
    tag,
    chapter,
  );
}

/** Its number stands in the margin, or as far into it as the paper allows. */
export function addSectionHeading(context: FlowContext, galley: Galley, section: Section): void {
  const { typesetter, typefaces, dimensions, frame } = context;
  const level = Math.max(section.depth - 2, 0);
  const typeface = typefaces.get('section', dimensions.sectionSize(level), { level });
  const tag = element(`H${Math.min(section.depth, DEEPEST_TAG)}`, frame.parent);
  const number = setLine(new StyledText(typeface).add(`${section.number} `));
  const reach = number.width && number.width + dimensions.sectionNumberSpace;
  const indent = Math.max(reach - Math.max(dimensions.text.x - PAPER_EDGE, 0), 0);

  galley.skip(dimensions.paragraphSpace + typeface.size * (level === 0 ? 0.7 : 0.4));
  galley.breakCost(BREAK_COSTS.beforeHeading);
  const options = { source: section, cost: KEPT_WHOLE };
  if (indent > frame.width / 2) {
    const styled = new StyledText(typeface).add(`${section.number} `);
    typesetter.add(styled, section.title, frame.width);
    galley.addLines(
      typesetter.lines(styled, { width: frame.width, align: 'left' }, section),
      0,
      tag,
      options,
    );
  } else {
    const lines = typesetter.paragraph(
      section.title,
      typeface,
      { width: frame.width - indent, align: 'left' },
      section,
    );
    galley.addLines(lines, indent, tag, options)[0]?.label(number, indent - reach, tag);
  }
  galley.skip(dimensions.paragraphSpace * 0.6);
  galley.breakCost(KEPT_WHOLE);
}

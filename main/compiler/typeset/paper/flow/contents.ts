// The rows of the contents and of a list of captions. They are set without their page numbers, which are added when
// a page is made, so a chapter's rows last as long as the chapter does.
import type { CaptionList, Section } from '../../../document/model';
import { plainText } from '../../../document/plain-text';
import type { Span } from '../../../source/source-file';
import { displayForm } from '../../../syntax/index-terms';
import type { Inline } from '../../../syntax/inline';
import { listedCaptions } from '../../plain-forms';
import { STYLE_BITS } from '../../runs';
import type { Design } from '../design/design';
import type { Typeface } from '../design/typefaces';
import { type Line, textOf } from '../model/line';
import { DOCUMENT, INKS } from '../model/page';
import { StyledText } from '../text/collect';
import { setLine } from '../text/lines';
import { type FlowContext, inset, scaled } from './context';
import { type Anchor, BREAK_COSTS, element, type Frame, Galley, INDEX_START } from './galley';
import type { PlacedLine, Strip } from './galley';
import { Leaders } from './leaders';

/** The sizes of chapters, of their sections and of the rest, as shares of the body's. */
const SCALES = { labels: [1, 0.875, 0.79], numbers: [1.1, 0.95, 0.9] };
/** The least room for the numbers of chapters, of their sections and so on, in ems of the body. */
const NUMBER_ROOM = [2, 2.8, 3.6, 4.4];
const CAPTION_LABEL_ROOM = 5.5;
const CONTENTS = element('TOC', DOCUMENT);

interface Row {
  readonly target: Anchor;
  readonly typeface: Typeface;
  /** What stands before the title. */
  readonly prefix: string;
  /** The width of the column that holds the prefix. Without one, the title runs on from it. */
  readonly prefixRoom: number | undefined;
  readonly title: readonly Inline[] | string;
  readonly indent: number;
  /** Set for a chapter, which stands out. */
  readonly isMajor: boolean;
  readonly source: Span | undefined;
}

/** The rows of a chapter and of its sections, down to the depth that the contents shows. */
export function contentsRows(context: FlowContext, chapter: Section): Strip[] {
  const deepest = context.settings.get('paper-contents-depth') ?? Infinity;
  const galley = new Galley();
  const add = (section: Section): void => {
    if (section.depth > deepest) return;
    addSectionRow(context, galley, section);
    section.children.forEach((child, at) => {
      if (at === 0) galley.breakCost(child.depth <= deepest ? BREAK_COSTS.afterColon : BREAK_COSTS.free);
      add(child);
    });
  };
  add(chapter);
  return galley.strips;
}

export function indexRow(context: FlowContext): Strip[] {
  const galley = new Galley();
  addSectionRow(context, galley, undefined);
  return galley.strips;
}

/** With no section, it is the row of the index. */
function addSectionRow(context: FlowContext, galley: Galley, section: Section | undefined): void {
  const { typefaces, dimensions, document, body, style, frame } = context;
  const { depth = 1, number = '', label = [] } = section ?? {};
  const isMajor = depth === 1;
  const hasColumn = style.contents === 'numbers';
  const scales = SCALES[style.contents];
  const size = scaled(body.size, scales[Math.min(depth, scales.length) - 1] ?? 1);
  const runIn = isMajor ? `${plainText(label, document)}: ` : `${number}  `;
  if (isMajor) galley.skip(dimensions.paragraphSpace * (hasColumn ? 1.6 : 0.7));
  addRow(
    context,
    galley,
    { ...frame, parent: CONTENTS },
    {
      target: section?.heading ?? INDEX_START,
      typeface: typefaces.get('base', size, { style: isMajor ? STYLE_BITS.strong : 0 }),
      prefix: number && (hasColumn ? `${number} ` : runIn),
      prefixRoom: hasColumn
        ? body.size * (NUMBER_ROOM[Math.min(depth, NUMBER_ROOM.length) - 1] ?? 0)
        : undefined,
      title: section?.title ?? document.settings.get('index'),
      indent: (depth - 1) * dimensions.contents.indent,
      isMajor,
      source: section,
    },
  );
  if (isMajor && hasColumn) galley.skip(size * 0.15);
}

export function addCaptionList(context: FlowContext, galley: Galley, list: CaptionList, frame: Frame): void {
  const { document, typefaces, body, style } = context;
  const typeface = typefaces.get('base', scaled(body.size, SCALES[style.contents][1] ?? 1));
  const within = { ...frame, parent: element('TOC', frame.parent) };
  for (const { keyword, label, caption } of listedCaptions(document, list)) {
    addRow(context, galley, within, {
      target: keyword,
      typeface,
      prefix: `${plainText(label, document)} `,
      prefixRoom: typeface.size * CAPTION_LABEL_ROOM,
      title: displayForm(caption.inlines),
      indent: 0,
      isMajor: false,
      source: list,
    });
  }
}

function addRow(context: FlowContext, galley: Galley, outer: Frame, row: Row): void {
  const { typesetter, dimensions, body, style } = context;
  const { target, typeface, prefixRoom, title, isMajor, source } = row;
  const tag = element('Link', element('Reference', element('TOCI', outer.parent)));
  const margin = Math.min(Math.max(dimensions.contents.margin, body.size * 2.5), outer.width / 2);
  const frame = inset(context, inset(context, outer, 0, margin, tag), row.indent, 0, tag);

  const withPrefix = (): StyledText => new StyledText(typeface).add(row.prefix, 0, 'none', source);
  const prefix = setLine(withPrefix());
  const column = Math.max(prefixRoom ?? Infinity, prefix.width + typeface.size * 0.6);
  const hasColumn = column <= frame.width / 2;
  const styled = hasColumn ? new StyledText(typeface) : withPrefix();
  if (typeof title === 'string') styled.add(title);
  else typesetter.add(styled, title, typeface.size * 2);
  // The text hangs clear of a section's number.
  const hang = hasColumn ? 0 : Math.min(isMajor ? typeface.size : prefix.width, frame.width / 3);
  const start = hasColumn ? column : 0;
  const shape = { width: frame.width - start, align: 'left', indent: -hang } as const;
  const lines = typesetter.lines(styled, shape, source).map(withoutMarkers);

  const strips = galley.addLines(lines, frame.x + start, tag, { cost: BREAK_COSTS.never });
  if (hasColumn) strips[0]?.label(prefix, frame.x, tag, isMajor ? style.inks.accent : style.inks.quiet);
  const description = (hasColumn ? row.prefix : '') + lines.map(textOf).join('');
  const hasLeaders = !(isMajor && style.contents === 'numbers');
  for (const strip of strips) {
    const pageNumber = strip === strips.at(-1) ? { typeface, hasLeaders } : undefined;
    strip.entry = { target, frame: { ...outer, parent: tag }, description, pageNumber };
  }
}

/** The dots and the page number that end a row. */
export function pageNumberLines(design: Design, { entry, lines }: Strip, label: string): PlacedLine[] {
  const { dimensions, typefaces, body, style } = design;
  const last = lines.at(-1);
  if (!entry?.pageNumber || !last) return [];
  const { frame, pageNumber } = entry;
  const { baseline } = last;
  const end = frame.x + frame.width;
  const line = setLine(new StyledText(pageNumber.typeface).add(label));
  const number = { line, x: end - line.width, baseline, ink: INKS.text, element: frame.parent };
  if (!pageNumber.hasLeaders) return [number];
  const leaders = new Leaders(typefaces.get('base', scaled(body.size, 0.79)), dimensions.leaderSeparation);
  const dots = leaders.between(last.x + last.line.width, end - Math.max(line.width, body.size * 1.5));
  return dots ? [{ ...dots, baseline, ink: style.inks.quiet, element: undefined }, number] : [number];
}

/** Text that is repeated elsewhere is not a place for the index to name, and has no links or notes of its own. */
export function withoutMarkers(line: Line): Line {
  return {
    ...line,
    items: line.items.map((item) => ({ ...item, link: undefined })),
    terms: [],
    footnotes: [],
  };
}

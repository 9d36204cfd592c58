import type { Section } from '../../../document/model';
import { STYLE_BITS } from '../../runs';
import type { Destination, Line } from '../model/line';
import { type StructureElement, INKS } from '../model/page';
import { setLine } from '../text/lines';
import { StyledText } from '../text/collect';
import type { Typeface } from '../design/typefaces';
import { type FlowContext, inset, scaled } from './context';
import { BREAK_COSTS, element, Galley, type Strip } from './galley';
import { addNamedOpening } from './headings';
import { Leaders } from './leaders';

/** The sizes of chapters, of their sections and of the rest, as shares of the body's. */
const SCALES = [1, 0.875, 0.79];

export interface ContentsEntry {
  readonly destination: Destination;
  /** Absent for the index. */
  readonly section: Section | undefined;
}

interface ContentsRow {
  readonly strip: Strip;
  readonly typeface: Typeface;
  readonly destination: Destination;
  readonly tag: StructureElement;
}

/** The table of contents. Its length does not depend on the page numbers, which are added last. */
export class Contents {
  readonly galley = new Galley();
  private readonly rows: ContentsRow[] = [];

  constructor(
    private readonly context: FlowContext,
    entries: readonly ContentsEntry[],
  ) {
    addNamedOpening(context, this.galley, 'contents');
    const tag = element('TOC', context.frame.parent);
    entries.forEach((entry, at) => {
      if (depthOf(entry) === 1) this.galley.skip(context.dimensions.paragraphSpace * 0.7);
      else if (depthOf(entries[at - 1]) < depthOf(entry)) this.galley.breakCost(BREAK_COSTS.afterColon);
      this.add(entry, element('Link', element('TOCI', tag)));
    });
  }

  /** Call once every destination has its page. */
  addPageNumbers(): void {
    const { frame, dimensions, typefaces, body } = this.context;
    const leaders = new Leaders(typefaces.get('base', scaled(body.size, 0.79)), dimensions.leaderSeparation);
    for (const { strip, typeface, destination, tag } of this.rows) {
      const last = strip.lines.at(-1);
      if (!last) continue;
      const number = setLine(new StyledText(typeface).add(String(destination.page + 1)));
      const dots = leaders.between(
        last.x + last.line.width,
        frame.width - Math.max(number.width, body.size * 1.5),
      );
      if (dots) strip.place(dots, 0, last.baseline, undefined, INKS.quiet);
      strip.place(number, frame.width - number.width, last.baseline, tag);
    }
  }

  private add(entry: ContentsEntry, tag: StructureElement): void {
    const { context, galley } = this;
    const { typesetter, typefaces, dimensions, document, body } = context;
    const { section, destination } = entry;
    const depth = depthOf(entry);
    const size = scaled(body.size, SCALES[Math.min(depth, SCALES.length) - 1] ?? 1);
    const typeface = typefaces.get('base', size, { style: depth === 1 ? STYLE_BITS.strong : 0 });
    const margin = Math.min(Math.max(dimensions.contents.margin, body.size * 2.5), context.frame.width / 2);
    const frame = inset(
      context,
      inset(context, context.frame, 0, margin, tag),
      (depth - 1) * dimensions.contents.indent,
      0,
      tag,
    );

    const styled = new StyledText(typeface);
    if (!section) styled.add(document.settings.get('index'));
    else if (depth > 1) styled.add(section.number && `${section.number}  `, 0, 'none');
    else if (section.label.length > 0) {
      typesetter.add(styled, section.label, size);
      styled.add(': ');
    }
    // The text hangs clear of a section's number.
    const hang = Math.min(depth > 1 ? setLine(styled).width : size, frame.width / 3);
    if (section) typesetter.add(styled, section.title, size * 2);

    const lines = typesetter.lines(styled, { width: frame.width, align: 'left', indent: -hang }, section);
    const strips = galley.addLines(lines.map(withoutMarkers), frame.x, tag, { cost: BREAK_COSTS.never });
    for (const strip of strips) strip.link = { target: destination, element: tag };
    const strip = strips.at(-1);
    if (strip) this.rows.push({ strip, typeface, destination, tag });
  }
}

function depthOf(entry: ContentsEntry | undefined): number {
  return entry?.section?.depth ?? 1;
}

/** A heading that is repeated elsewhere is not a place for the index to name, and has no links of its own. */
function withoutMarkers(line: Line): Line {
  return { ...line, items: line.items.map((item) => ({ ...item, link: undefined })), terms: [] };
}

import type { IndexTerm } from '../../../syntax/inline';
import type { FlowContext } from '../flow/context';
import type { Panel, PlacedLine, Strip } from '../flow/galley';
import {
  type Box,
  Destination,
  type Element,
  INKS,
  LinkArea,
  Mark,
  type Page,
  type Piece,
  Region,
} from '../model';
import type { Furniture } from './furniture';
import type { Column } from './page-breaks';

const BAR_WIDTH = 2.5;

/** A column at its place, measured from the top left of the text area. */
export interface PlacedColumn {
  readonly strips: Column;
  readonly x: number;
  readonly y: number;
}

/** A page whose strips are chosen but not yet painted. */
export type Sheet = readonly PlacedColumn[];

function forEachStrip(
  { strips, y }: PlacedColumn,
  margin: number,
  visit: (strip: Strip, top: number) => void,
): void {
  let top = margin + y - (strips[0]?.spaceBefore ?? 0);
  strips.forEach((strip) => {
    top += strip.spaceBefore;
    visit(strip, top);
    top += strip.height;
  });
}

/** Turns sheets into pages, in two steps, since the contents and index need to know where everything is. */
export class PageMaker {
  readonly terms = new Map<IndexTerm, Destination>();

  constructor(private readonly context: FlowContext) {}

  /** Gives the destinations and index terms on a sheet their places. */
  locate(sheet: Sheet, page: number): void {
    const visit = (strip: Strip, y: number): void => {
      const { destinations, lines } = strip;
      if (destinations) for (const destination of destinations) Object.assign(destination, { page, y });
      for (let at = 0; at < lines.length; at++) {
        const { terms } = (lines[at] as PlacedLine).line;
        if (terms.length === 0) continue;
        for (const term of terms) if (!this.terms.has(term)) this.terms.set(term, new Destination(page, y));
      }
    };
    for (const column of sheet) forEachStrip(column, this.context.dimensions.text.y, visit);
  }

  make(sheet: Sheet, furniture: Furniture | undefined): Page {
    const page: Page = { boxes: [], marks: [], links: [], regions: [] };
    for (const column of sheet) this.addColumn(page, column);
    page.boxes.push(...(furniture?.boxes ?? []));
    page.marks.push(...(furniture?.marks ?? []));
    return page;
  }

  private addColumn(page: Page, column: PlacedColumn): void {
    const { text } = this.context.dimensions;
    const left = text.x + column.x;
    const extents = new Map<Panel, Extent>();
    const boxes: Box[] = [];

    forEachStrip(column, text.y, (strip, top) => {
      const { source, link, height, lines } = strip;
      const bottom = top + height;
      if (strip.panels.length > 0) extend(extents, strip.panels, top, bottom);
      if (strip.boxes) for (const box of strip.boxes) boxes.push({ ...box, x: left + box.x, y: top + box.y });
      for (let at = 0; at < lines.length; at++) this.addLine(page, lines[at] as PlacedLine, left, top);
      if (link) page.links.push(new LinkArea(left, top, text.width, height, link.target, link.element));
      const region = page.regions.at(-1);
      if (source && region?.source === source) region.bottom = bottom;
      else if (source) page.regions.push(new Region(source, top, bottom));
    });

    for (const [{ x, width, ink, bar }, { top, bottom }] of extents) {
      const area = { x: left + x, y: top, height: bottom - top };
      page.boxes.push({ ...area, width, ink });
      if (bar) page.boxes.push({ ...area, width: BAR_WIDTH, ink: bar });
    }
    for (const box of boxes) page.boxes.push(box);
  }

  /** Each link and each picture in a line is a mark of its own, with its own element. */
  private addLine(page: Page, placed: PlacedLine, left: number, top: number): void {
    const { line, element, ink } = placed;
    const x = left + placed.x;
    const baseline = top + placed.baseline;
    if (line.pieces.every(isPlain))
      return void page.marks.push(new Mark(line.pieces, x, baseline, ink, element));

    for (const pieces of groupByLink(line.pieces)) {
      const first = pieces[0];
      const last = pieces.at(-1);
      if (!first || !last) continue;
      const { link, picture } = first;
      let tag: Element | undefined = element;
      if (link && element) {
        const target =
          link.kind === 'reference'
            ? this.context.keywords.of(link.keyword.text)
            : link.kind === 'link'
              ? link.url
              : link;
        const width = last.x + last.width - first.x;
        tag = { role: 'Link', parent: element };
        page.links.push(new LinkArea(x + first.x, baseline - line.ascent, width, line.height, target, tag));
      }
      if (picture && tag) tag = { role: 'Figure', parent: tag, description: picture.image.description };
      page.marks.push(new Mark(pieces, x, baseline, link ? INKS.link : ink, tag));
    }
  }
}

interface Extent {
  readonly top: number;
  bottom: number;
}

function extend(extents: Map<Panel, Extent>, panels: readonly Panel[], top: number, bottom: number): void {
  for (const panel of panels) {
    const extent = extents.get(panel);
    if (extent) extent.bottom = bottom;
    else extents.set(panel, { top, bottom });
  }
}

function isPlain({ link, picture }: Piece): boolean {
  return !link && !picture;
}

function groupByLink(pieces: readonly Piece[]): Piece[][] {
  const groups: Piece[][] = [];
  let start = 0;
  pieces.forEach((piece, at) => {
    const next = pieces[at + 1];
    if (next && next.link === piece.link && !next.picture && !piece.picture) return;
    groups.push(pieces.slice(start, (start = at + 1)));
  });
  return groups;
}

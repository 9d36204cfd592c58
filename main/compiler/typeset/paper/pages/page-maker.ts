import { unhandled } from '../../../../../shared/unhandled';
import type { IndexTerm } from '../../../syntax/inline';
import type { FlowContext } from '../flow/context';
import type { Panel, PlacedLine, Strip } from '../flow/galley';
import { Destination, type LineItem, type LinkTarget } from '../model/line';
import { type Box, INKS, type Page } from '../model/page';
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
      for (const { line } of lines)
        for (const term of line.terms)
          if (!this.terms.has(term)) this.terms.set(term, new Destination(page, y));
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
      extend(extents, strip.panels, top, bottom);
      if (strip.boxes) for (const box of strip.boxes) boxes.push({ ...box, x: left + box.x, y: top + box.y });
      for (const line of lines) this.addLine(page, line, left, top);
      if (link) page.links.push({ x: left, y: top, width: text.width, height, ...link });
      const region = page.regions.at(-1);
      if (source && region?.source === source) region.bottom = bottom;
      else if (source) page.regions.push({ source, top, bottom });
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
    // An empty table cell must still have its element.
    if (line.items.length === 0) page.marks.push({ items: [], x, baseline, ink, element });
    for (const items of groupByLink(line.items)) {
      const first = items[0];
      const last = items.at(-1);
      if (!first || !last) continue;
      let tag = element;
      if (first.link && element) {
        tag = { role: 'Link', parent: element };
        page.links.push({
          x: x + first.x,
          y: baseline - line.ascent,
          width: last.x + last.width - first.x,
          height: line.height,
          target: this.resolve(first.link),
          element: tag,
        });
      }
      if (first.kind === 'picture' && tag)
        tag = { role: 'Figure', parent: tag, description: first.image.description };
      page.marks.push({ items, x, baseline, ink: first.link ? INKS.link : ink, element: tag });
    }
  }

  private resolve(link: LinkTarget): Destination | string {
    switch (link.kind) {
      case 'reference':
        return this.context.keywords.of(link.keyword.text);
      case 'footnote':
        return new Destination();
      case 'link':
        return link.url;
      case 'destination':
        return link;
      default:
        return unhandled(link);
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

/** Splits the items wherever the link changes, and on both sides of each picture. */
function groupByLink(items: readonly LineItem[]): (readonly LineItem[])[] {
  const groups: (readonly LineItem[])[] = [];
  let start = 0;
  items.forEach((item, at) => {
    const next = items[at + 1];
    if (item.kind === 'glyphs' && next?.kind === 'glyphs' && next.link === item.link) return;
    groups.push(items.slice(start, at + 1));
    start = at + 1;
  });
  return groups;
}

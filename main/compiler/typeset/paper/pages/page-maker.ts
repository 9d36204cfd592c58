import { unhandled } from '../../../../../shared/unhandled';
import type { Design } from '../design/design';
import { pageNumberLines } from '../flow/contents';
import type { Anchor, Panel, PlacedLine, Strip } from '../flow/galley';
import type { Destination, LineItem, LinkTarget } from '../model/line';
import type { Box, Ink, Page, Rectangle, StructureElement } from '../model/page';
import type { Sheet } from './part';

const BAR_WIDTH = 2.5;
const HAIRLINE = 0.5;

/** What a page must know of the rest of the book. */
export interface Atlas {
  locate(anchor: Anchor): Destination;
  /** The number that is printed on a page. */
  labelOf(page: number): string;
}

interface Extent {
  top: number;
  bottom: number;
  readonly across: number;
}

/** Turns one sheet into a page: it finds where links lead, and mirrors everything in a right-to-left manual. */
export class PageMaker {
  private readonly page: Page = { boxes: [], marks: [], links: [] };
  private readonly panels = new Map<Panel, Extent>();
  private readonly boxes: Box[] = [];

  /** `margin` is the width of the margin where lines start. */
  constructor(
    private readonly design: Design,
    private readonly atlas: Atlas,
    private readonly margin: number,
  ) {}

  make(sheet: Sheet): Page {
    const { page } = this;
    const top = this.design.dimensions.text.y;
    for (const { strips, x } of sheet)
      for (const { strip, y } of strips) this.addStrip(strip, x, top + y, false);
    for (const [panel, extent] of this.panels) page.boxes.push(...boxesOf(panel, extent).map(this.onPaper));
    for (const box of this.boxes) page.boxes.push(this.onPaper(box));
    return page;
  }

  /** The left edge of something that starts `x` into the text area. */
  private leftOf(x: number, width: number): number {
    const { direction, dimensions } = this.design;
    return direction === 'rtl' ? dimensions.page.width - this.margin - x - width : this.margin + x;
  }

  private readonly onPaper = <T extends Rectangle>(area: T): T => ({
    ...area,
    x: this.leftOf(area.x, area.width),
  });

  private addStrip(strip: Strip, across: number, top: number, inRepeat: boolean): void {
    const { height, entry, boxes, inner } = strip;
    const isRepeat = inRepeat || strip.isRepeat;
    for (const panel of strip.panels) {
      const extent = this.panels.get(panel);
      if (extent) extent.bottom = top + height;
      else this.panels.set(panel, { top, bottom: top + height, across });
    }
    if (boxes) for (const box of boxes) this.boxes.push({ ...box, x: across + box.x, y: top + box.y });
    for (const line of strip.lines) this.addLine(line, across, top, isRepeat);
    if (inner) for (const each of inner) this.addStrip(each.strip, across, top + each.y, isRepeat);
    if (!entry || isRepeat) return;

    const { frame, description } = entry;
    const target = this.atlas.locate(entry.target);
    for (const line of pageNumberLines(this.design, strip, this.atlas.labelOf(target.page)))
      this.addLine(line, across, top, false);
    const area = { x: across + frame.x, y: top, width: frame.width, height };
    this.page.links.push({ ...this.onPaper(area), target, description, element: frame.parent });
  }

  /** Each link and each picture in a line is a mark of its own, with its own element. */
  private addLine(placed: PlacedLine, across: number, top: number, isRepeat: boolean): void {
    const { marks, links } = this.page;
    const { line, ink } = placed;
    const element = isRepeat ? undefined : placed.element;
    const x = this.leftOf(across + placed.x, line.width);
    const baseline = top + placed.baseline;
    // An empty table cell must still have its element.
    if (line.items.length === 0) marks.push({ items: [], x, baseline, ink, element });
    for (const items of groupByLink(line.items)) {
      const first = items[0];
      const last = items.at(-1);
      if (!first || !last) continue;
      const { link } = first;
      let tag = element;
      if (tag && (link || first.kind === 'picture')) {
        const width = last.x + last.width - first.x;
        const bounds = { x: x + first.x, y: baseline - line.ascent, width, height: line.height };
        if (link) {
          tag = linkElement(link, tag);
          links.push({ ...bounds, target: this.resolve(link), element: tag, description: describe(items) });
        }
        if (first.kind === 'picture')
          tag = { role: 'Figure', parent: tag, description: describe(items), bounds };
      }
      marks.push({ items, x, baseline, ink: link ? this.linkInk(ink) : ink, element: tag });
    }
  }

  /** A link on a cover's band keeps the only ink that can be read there. */
  private linkInk(around: Ink): Ink {
    const { link, onBrand, text } = this.design.style.inks;
    return around === onBrand && around !== text ? around : link;
  }

  private resolve(link: LinkTarget): Destination | string {
    switch (link.kind) {
      case 'reference':
        return this.atlas.locate(link.keyword.text);
      case 'footnote':
        return this.atlas.locate(link);
      case 'link':
        return link.url;
      case 'destination':
        return link;
      default:
        return unhandled(link);
    }
  }
}

function linkElement({ kind }: LinkTarget, parent: StructureElement): StructureElement {
  return { role: 'Link', parent: kind === 'footnote' ? { role: 'Reference', parent } : parent };
}

function describe(items: readonly LineItem[]): string {
  return items.map((item) => (item.kind === 'glyphs' ? item.text : item.image.description)).join('');
}

function boxesOf(panel: Panel, { top, bottom, across }: Extent): Box[] {
  const { width, fill, bar, rules, sides, isReversed } = panel;
  const area = { x: across + panel.x, y: top, width, height: bottom - top };
  const parts: [Ink | undefined, Partial<Rectangle>][] = [
    [fill, {}],
    [bar, { x: area.x + (isReversed ? width - BAR_WIDTH : 0), width: BAR_WIDTH }],
    [rules, { height: HAIRLINE }],
    [rules, { y: bottom - HAIRLINE, height: HAIRLINE }],
    [sides, { width: HAIRLINE }],
    [sides, { x: area.x + width - HAIRLINE, width: HAIRLINE }],
  ];
  return parts.flatMap(([ink, part]) => (ink ? [{ ...area, ...part, ink }] : []));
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

import { isPlainName } from '../fonts/names';
import type { Destination } from '../model/line';
import type { Layout, Rectangle } from '../model/page';

// Links and bookmarks measure up from the bottom of the page, in PDF and in pdfmarks alike.
// Whole points are near enough.

export function linkRectangle(layout: Layout, { x, y, width, height }: Rectangle): string {
  const top = layout.height - y;
  return `[${Math.floor(x)} ${Math.round(top - height)} ${Math.ceil(x + width)} ${Math.round(top)}]`;
}

/** Scrolls to a destination and leaves the zoom alone. */
export function view(layout: Layout, destination: Destination): string {
  return `/XYZ null ${Math.ceil(layout.height - destination.y)} null`;
}

/** The keywords that can follow `#nameddest=` in a link to the file. */
export function namedDestinations(layout: Layout): [string, Destination][] {
  return [...layout.keywords].filter(([keyword]) => isPlainName(keyword));
}

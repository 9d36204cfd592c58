/** A stretch of a scrolling view, in pixels from the top of what it shows now. */
export interface Extent {
  readonly top: number;
  readonly bottom: number;
}

/** Following the cursor moves the view only when it must. Following a link always does. */
export type Motion = 'ifNeeded' | 'toTop';

const EDGE = 16;
/** How far down the view a paragraph is put, so that what leads up to it shows too. */
const READING_LINE = 0.3;

/** How far down to scroll a view of this height to show an extent. */
export function scrollToShow({ top, bottom }: Extent, height: number, motion: Motion): number {
  if (motion === 'toTop') return top - EDGE;
  const size = bottom - top;
  // Any good part of something too tall to fit will do.
  const isShown =
    size > height - 2 * EDGE ? top < height / 2 && bottom > height / 2 : top >= 0 && bottom <= height;
  if (isShown) return 0;
  return top - Math.max(EDGE, Math.min(height * READING_LINE, height - size - EDGE));
}

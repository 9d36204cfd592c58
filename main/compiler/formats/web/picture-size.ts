import type { Picture } from '../../document/model';
import type { Size } from '../../pictures/header';
import type { Image } from '../../syntax/inline';

const PIXELS_PER_INCH = 96;
const POINTS_PER_INCH = 72;

/**
 * A picture's size in CSS pixels: the width that the author asked for, or else its own. A share is of `line` pixels.
 * A fine resolution shrinks a picture, but a coarse one never enlarges it, as many programs write 72 for "unknown".
 */
export function pictureSize({ width: asked }: Image, picture: Picture, line: number): Size {
  const { x, y } = picture.resolution ?? { x: PIXELS_PER_INCH, y: PIXELS_PER_INCH };
  const own = picture.width * Math.min(1, PIXELS_PER_INCH / x);
  const unit = asked?.unit === '%' ? line / 100 : PIXELS_PER_INCH / POINTS_PER_INCH;
  const width = asked ? asked.amount * unit : own;
  const height = (width * (picture.height / y)) / (picture.width / x);
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

/** The style attribute that keeps a share true whatever the width of the line. */
export function shareStyle({ width }: Image): string {
  return width?.unit === '%' ? ` style="width: ${width.amount}%"` : '';
}

import type { Width } from '../syntax/inline';
import type { PictureHeader, Size } from './header';

export const POINTS_PER_INCH = 72;
/** Programs write 72 pixels per inch when they know nothing, so a resolution below a screen's is not believed. */
export const SCREEN_PIXELS_PER_INCH = 96;
const POINTS_PER_PIXEL = POINTS_PER_INCH / SCREEN_PIXELS_PER_INCH;

/** In points: as wide as the author asked or as its resolution says, and smaller if `room` cannot hold that. */
export function sizePicture(picture: PictureHeader, wanted: Width | undefined, room: Size): Size {
  const { x, y } = picture.resolution ?? { x: SCREEN_PIXELS_PER_INCH, y: SCREEN_PIXELS_PER_INCH };
  const natural = (picture.width * POINTS_PER_INCH) / Math.max(x, SCREEN_PIXELS_PER_INCH);
  const heightPerWidth = picture.height / y / (picture.width / x);
  const asked = wanted && (wanted.unit === '%' ? (room.width * wanted.amount) / 100 : wanted.amount);
  const width = Math.min(asked ?? natural, room.width, room.height / heightPerWidth);
  return { width, height: width * heightPerWidth };
}

/** In whole CSS pixels, as are the limits. Where the line's width is not known, a share of it is not applied. */
export function screenSize(
  picture: PictureHeader,
  wanted: Width | undefined,
  lineWidth = Infinity,
  tallest = Infinity,
): Size {
  const usable = wanted?.unit === '%' && lineWidth === Infinity ? undefined : wanted;
  const { width, height } = sizePicture(picture, usable, {
    width: lineWidth * POINTS_PER_PIXEL,
    height: tallest * POINTS_PER_PIXEL,
  });
  const pixels = (points: number): number => Math.max(1, Math.round(points / POINTS_PER_PIXEL));
  return { width: pixels(width), height: pixels(height) };
}

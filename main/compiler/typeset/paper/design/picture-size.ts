import type { Picture } from '../../../document/model';
import type { Size } from '../../../pictures/header';
import type { Width } from '../../../syntax/inline';

const POINTS_PER_INCH = 72;
/** Pixels per inch. Programs write 72 when they know nothing, so a resolution below a screen's is not believed. */
const SCREEN = 96;

/** In points: as wide as the author asked or as its resolution says, and smaller if `room` cannot hold that. */
export function sizePicture(picture: Picture, wanted: Width | undefined, room: Size): Size {
  const { x, y } = picture.resolution ?? { x: SCREEN, y: SCREEN };
  const natural = (picture.width * POINTS_PER_INCH) / Math.max(x, SCREEN);
  const heightPerWidth = picture.height / y / (picture.width / x);
  const asked = wanted && (wanted.unit === '%' ? (room.width * wanted.amount) / 100 : wanted.amount);
  const width = Math.min(asked ?? natural, room.width, room.height / heightPerWidth);
  return { width, height: width * heightPerWidth };
}

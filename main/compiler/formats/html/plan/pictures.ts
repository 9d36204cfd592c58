/** What Windows' help viewer needs of pictures. */
import type { Picture } from '../../../document/model';

/** In pixels. Some CHM viewers know no style sheets, so there a picture's own size must suit a help window. */
export const WIDEST_IN_CHM = 700;

export const LOGO_BOX = { width: 240, height: 80 };

/** The viewer shows neither SVG nor WebP. */
export function needsRaster({ type }: Picture): boolean {
  return type === 'svg' || type === 'webp';
}

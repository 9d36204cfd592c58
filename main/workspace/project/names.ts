import { relative, sep } from 'node:path';
import { isInside, realLocation } from '../build/paths';

export const isProjectFile = (path: string): boolean => /\.plaice$/i.test(path);

/** Files that sit beside a manual and are never markup, unless a project lists them as sources. */
export const isPlainTextFile = (path: string): boolean =>
  /\.(css|m?js|json|html?|xml|svg|md|po|pot|ya?ml|csv|dic|aff|afm)$/i.test(path);

/** A path as a project in `folder` has it. */
export const nameWithin = (folder: string, path: string): string =>
  relative(folder, path).split(sep).join('/');

/** Whether a path, once its links are followed, is one of `places` or lies within one. */
export function isWithinAny(places: readonly string[], path: string): boolean {
  const real = realLocation(path);
  return places.some((place) => isInside(place, real));
}

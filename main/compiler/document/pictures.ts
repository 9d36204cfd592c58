import type { Reporter } from '../diagnostics/diagnostic';
import { readNamedFile } from '../expand/named-files';
import type { Host } from '../host';
import { PICTURE_TYPES } from '../pictures/header';
import { type InspectedPicture, inspectPicture } from '../pictures/inspect';
import type { Image } from '../syntax/inline';
import type { Picture } from './model';

/** A host returns the same bytes for a file that has not changed, so each is inspected once. */
const inspected = new WeakMap<Uint8Array, InspectedPicture>();

/** Where only descriptions will be shown, a picture that cannot be used is a warning. */
export function loadPictures(
  images: readonly Image[],
  { host, describesPictures }: { readonly host: Host; readonly describesPictures?: boolean | undefined },
  report: Reporter,
): Map<Image, Picture> {
  const pictures = new Map<Image, Picture>();
  const byBytes = new Map<Uint8Array, Picture>();
  const names = new Set<string>();
  for (const image of images) {
    try {
      const bytes = readNamedFile(image.path, host, report, (path, beside) => host.readFile(path, beside));
      const facts = inspected.get(bytes) ?? inspectPicture(bytes);
      inspected.set(bytes, facts);
      const { removed = [], ...source } = facts;
      const picture = byBytes.get(bytes) ?? { ...source, name: freeName(image.path.text, facts.type, names) };
      if (removed.length > 0 && !byBytes.has(bytes) && !describesPictures) {
        report.warn('undrawn-svg', image.path, {
          message: `parts of the picture "${image.path.text}" were left out: ${removed.join(', ')}`,
          hint: 'A picture may not run scripts, hold HTML or fetch files. Save it as plain SVG, with everything embedded.',
        });
      }
      byBytes.set(bytes, picture);
      pictures.set(image, picture);
    } catch (error) {
      const problem = {
        message: `cannot use the picture "${image.path.text}": ${(error as Error).message}`,
        hint: 'Give the path of a PNG, JPEG, GIF, WebP or SVG file, relative to this source file.',
      };
      if (image.optional || describesPictures) report.warn('missing-picture', image, problem);
      else report.error('bad-picture', image, problem);
    }
  }
  return pictures;
}

/** A name that is safe in any address and on any file system, where case may not count. */
function freeName(path: string, type: Picture['type'], taken: Set<string>): string {
  const [, stem = '', typed = ''] = /([^\\/]*?)(\.[^.\\/]*)?$/.exec(path) ?? [];
  const base = stem.replace(/[^\w.-]+/g, '-').replace(/^[.-]+/, '') || 'picture';
  const { extensions } = PICTURE_TYPES[type];
  const extension = `.${extensions.find((each) => typed === `.${each}`) ?? extensions[0]}`;
  let name = base + extension;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base}-${copy}${extension}`;
  taken.add(name.toLowerCase());
  return name;
}

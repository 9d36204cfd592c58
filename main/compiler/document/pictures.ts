import type { Reporter } from '../diagnostics/diagnostic';
import { readNamedFile } from '../expand/named-files';
import type { Host } from '../host';
import type { PictureHeader } from '../pictures/header';
import { inspectPicture } from '../pictures/inspect';
import type { Image } from '../syntax/inline';
import type { Picture } from './model';

/** A host returns the same bytes for a file that has not changed, so each is inspected once. */
const inspected = new WeakMap<Uint8Array, PictureHeader>();

export function loadPictures(
  images: readonly Image[],
  { host }: { readonly host: Host },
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
      const picture = byBytes.get(bytes) ?? {
        ...facts,
        bytes,
        name: freeName(image.path.text, facts.type, names),
      };
      byBytes.set(bytes, picture);
      pictures.set(image, picture);
    } catch (error) {
      const problem = {
        message: `cannot use the picture "${image.path.text}": ${(error as Error).message}`,
        hint: 'Give the path of a PNG or JPEG file, relative to this source file.',
      };
      if (image.optional) report.warn('missing-picture', image, problem);
      else report.error('bad-picture', image, problem);
    }
  }
  return pictures;
}

/** A name that is safe in any address and on any file system, where case may not count. */
function freeName(path: string, type: Picture['type'], taken: Set<string>): string {
  const [, stem = '', typed = ''] = /([^\\/]*?)(\.[^.\\/]*)?$/.exec(path) ?? [];
  const base = stem.replace(/[^\w.-]+/g, '-').replace(/^[.-]+/, '') || 'picture';
  const extension = type === 'png' ? '.png' : typed === '.jpeg' ? typed : '.jpg';
  let name = base + extension;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base}-${copy}${extension}`;
  taken.add(name.toLowerCase());
  return name;
}

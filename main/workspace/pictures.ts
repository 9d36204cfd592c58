// Keeps the pictures that a writer adds beside the source that shows them, so that the folder stays whole.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, parse, relative, sep } from 'node:path';
import { PICTURE_TYPES } from '../compiler/pictures/header';
import { inspectPicture } from '../compiler/pictures/inspect';

const FOLDER = 'images';

function extensionOf(bytes: Uint8Array): string {
  try {
    return `.${PICTURE_TYPES[inspectPicture(bytes).type].extensions[0]}`;
  } catch (error) {
    throw new Error(`The picture cannot be used: ${(error as Error).message}.`, { cause: error });
  }
}

/** Gives the path to write in `source`. No file is overwritten, and the same picture is not saved twice. */
export async function savePicture(
  source: string,
  bytes: Uint8Array,
  name = parse(source).name,
): Promise<string> {
  const extension = extensionOf(bytes);
  const stem = name.replace(/[^\p{L}\p{N}._-]+/gu, '-');
  const folder = join(dirname(source), FOLDER);
  await mkdir(folder, { recursive: true });
  for (let number = 1; ; number++) {
    const file = `${stem}${number > 1 ? `-${number}` : ''}${extension}`;
    if (await holds(join(folder, file), bytes)) return `${FOLDER}/${file}`;
  }
}

/** Writes the bytes if the name is free. False if it is taken by something else. */
async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  try {
    await writeFile(path, bytes, { flag: 'wx', flush: true });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    return (await readFile(path).catch(() => undefined))?.equals(bytes) ?? false;
  }
}

/** A picture that is already in or under the folder of `source` stays where it is. Any other is copied. */
export async function adoptPicture(source: string, picture: string): Promise<string> {
  const bytes = await readFile(picture);
  extensionOf(bytes);
  const parts = relative(dirname(source), picture).split(sep);
  const isOutside = parts[0] === '..' || isAbsolute(parts.join(sep));
  return isOutside ? savePicture(source, bytes, parse(picture).name) : parts.join('/');
}

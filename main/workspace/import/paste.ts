import type { Paste, Pasted } from '../../../shared/ipc/import';
import { isUntitled } from '../../../shared/text';
import { printPasted, readPasted } from '../../compiler/readers/paste';
import { type Image, visit } from '../../compiler/readers/tree';
import { savePicture } from '../pictures';

/** Only pictures that the clipboard itself holds are kept: no file is read, and nothing is fetched. */
export async function convertPaste(paste: Paste): Promise<Pasted> {
  const blocks = await readPasted(paste.format, paste.content);
  const images: Image[] = [];
  visit(blocks, (node) => node.kind === 'image' && images.push(node));
  const saved = new Map<Uint8Array, string | Error>();
  for (const { bytes } of isUntitled(paste.source) ? [] : images)
    saved.set(bytes, await savePicture(paste.source, bytes).catch((error: Error) => error));
  return printPasted(blocks, paste.before, paste.keywords, (image) => {
    const name = saved.get(image.bytes) ?? new Error('this file has not been saved yet');
    if (name instanceof Error) throw name;
    return { ...image, name };
  });
}

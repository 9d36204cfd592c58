import type { FontFile } from '../../../document/model';
import type { WriterContext } from '../../../formats/writer';
import { builtInFaces } from './built-in-faces';
import { withFontkit } from './fontkit';
import { readInputFaces } from './input-faces';

/** The PostScript names of the fonts among the inputs, then of those that are built in. */
export async function listFonts(
  fonts: readonly FontFile[],
  { host, report }: WriterContext,
): Promise<string[]> {
  const inputs = await withFontkit(() => readInputFaces(fonts, report));
  const faces = [...inputs.map(({ traits }) => traits), ...builtInFaces(host)];
  return [...new Set(faces.map(({ name }) => name))];
}

import type { Reporter } from '../../../diagnostics/diagnostic';
import type { FontFile } from '../../../document/model';
import type { Host } from '../../../host';
import { builtInFaces } from './built-in-faces';
import { loadInputFaces } from './font-library';

/** The PostScript names of the fonts among the inputs, then of those that are built in. */
export async function listFonts(
  fonts: readonly FontFile[],
  { host, report }: { readonly host: Host; readonly report: Reporter },
): Promise<string[]> {
  const inputs = await loadInputFaces(fonts, report);
  const faces = [...inputs.map(({ traits }) => traits), ...builtInFaces(host)];
  return [...new Set(faces.map(({ name }) => name))];
}

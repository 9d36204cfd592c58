import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { Host } from '../../compiler/host';
import { readCatalogue } from '../../compiler/translation/read-po';
import { Translation } from '../../compiler/translation/translation';
import type { BuildCache } from './build-cache';

/** The translation that a PO file holds, or the error of reading it. It is parsed again only when the file changes. */
export function loadTranslation(
  name: string,
  host: Host,
  { translations }: BuildCache,
): { translator?: Translation; diagnostics: Diagnostic[] } {
  let bytes: Uint8Array;
  try {
    bytes = host.readFile(name);
  } catch (error) {
    const message = `cannot read "${name}": ${(error as Error).message}`;
    const hint = 'Check the path of the translation. plaice --update-translation makes a new one.';
    return { diagnostics: [{ severity: 'error', code: 'unreadable-input', span: undefined, message, hint }] };
  }
  const known = translations.get(name);
  const isUnchanged = known !== undefined && Buffer.compare(known.bytes, bytes) === 0;
  const translator = isUnchanged ? known.translator : new Translation(readCatalogue(name, bytes));
  translations.set(name, { bytes, translator });
  return { translator, diagnostics: [] };
}

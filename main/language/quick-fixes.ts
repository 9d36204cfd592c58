import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { Document } from '../compiler/document/model';
import type { Format } from '../compiler/formats/registry';
import type { Span } from '../compiler/source/source-file';
import { droppedCharacterCures } from './dropped-characters/cures';
import { type Cure, replace } from './edits';
import { touches } from './places';

/** The cures for the problems at a place. `formats` are the outputs that the writer cares about. */
export function quickFixes(
  document: Document,
  diagnostics: readonly Diagnostic[],
  formats: readonly Format[],
  at: Span,
): Cure[] {
  const isHere = (span: Span | undefined): boolean => span?.file === at.file && touches(span, at);
  const offered = diagnostics
    .filter(({ span, cause }) => isHere(span) || isHere(cause))
    .flatMap(({ fixes = [] }) => fixes)
    .map(({ title, span, replacement }) => ({ title, edits: [replace(span, replacement)] }));
  return [...offered, ...droppedCharacterCures(document, formats, at)];
}

// What follows from a document's editions and formats, and from the files that it includes.
import type { DocumentProblems, HiddenRange, NamedFiles, Problem } from '../../../shared/ipc/document';
import { declaredFlags } from '../../compiler/document/check-flags';
import type { Document } from '../../compiler/document/model';
import { describeFormat, isFormat } from '../../compiler/formats/registry';
import type { SourceFile, Span } from '../../compiler/source/source-file';
import { type Diagnostic, hasErrors, identity } from '../../compiler/diagnostics/diagnostic';
import { checkProgram, decodeProgramFile } from '../../workspace/build/check-program';
import { gatherProblems } from '../../workspace/build/variant-problems';
import { type Compiled, type CompiledVariant, locationOf, problemOf, withShortPaths } from './compiled';
import type { DocumentPlan } from './plan';

/** The project's documents in order, after any file that is being compiled by itself. */
function documentsOf({ plan }: Compiled): DocumentPlan[] {
  return [plan, ...plan.others].sort((a, b) => a.index - b.index);
}

/** Every problem of the project, but for those that the editor's document has in all of its variants. */
export function remainingProblems(compiled: Compiled): DocumentProblems[] {
  return documentsOf(compiled).flatMap((document) => {
    const { index, name } = document;
    const isCurrent = document === compiled.plan;
    const variants = compiled.variantsOf(document);
    const problems = [
      ...variantProblems(variants, isCurrent ? compiled.diagnostics : []),
      ...programProblems(document, variants, compiled),
    ].map((problem) => withShortPaths(problem, compiled.plan.folder));
    return isCurrent && problems.length === 0 ? [] : { index, name, problems };
  });
}

function variantProblems(variants: readonly CompiledVariant[], shown: readonly Diagnostic[]): Problem[] {
  const known = new Set(shown.map(identity));
  const editionOf = ({ edition = '' }: CompiledVariant): string => edition;
  const formatOf = ({ format }: CompiledVariant): string => (format ? describeFormat(format).title : '');
  const partial = new Map<string, string[]>();
  for (const nameOf of [editionOf, formatOf]) {
    const count = new Set(variants.map(nameOf)).size;
    for (const { diagnostic, names } of gatherProblems(variants, nameOf)) {
      const key = identity(diagnostic);
      if (names.size < count) partial.set(key, [...(partial.get(key) ?? []), ...names].filter(Boolean));
    }
  }
  // Each edition and each format may have a problem that some pair of them lacks.
  const pairOf = (variant: CompiledVariant): string => `${editionOf(variant)} ${formatOf(variant)}`.trim();
  return gatherProblems(variants, pairOf).flatMap(({ diagnostic, names }) => {
    if (names.size === variants.length) return known.has(identity(diagnostic)) ? [] : problemOf(diagnostic);
    return { ...problemOf(diagnostic), onlyIn: partial.get(identity(diagnostic)) ?? [...names] };
  });
}

/** Half-typed markup can hide whole sections, so the checks wait until there are no errors. */
function programProblems(
  { checks }: DocumentPlan,
  variants: readonly CompiledVariant[],
  { host }: Compiled,
): Problem[] {
  if (!checks || variants.some(({ diagnostics }) => hasErrors(diagnostics))) return [];
  const read = (path: string): SourceFile => {
    const { content } = host.readText(path, '');
    return 'file' in content ? content.file : decodeProgramFile(path, content);
  };
  return checkProgram(
    variants.map(({ document }) => document),
    checks,
    read,
  ).map(problemOf);
}

export function namedFiles(compiled: Compiled): NamedFiles[] {
  return documentsOf(compiled)
    .filter(({ index }) => index >= 0)
    .map((plan) => {
      const variants = compiled.variantsOf(plan);
      const included = new Set(
        variants.flatMap(({ document }) => [...document.inclusions.keys()].map(({ name }) => name)),
      );
      const named = new Set(variants.flatMap((variant) => [...variant.namedFiles]));
      return { included: [...included], others: [...named].filter((path) => !included.has(path)) };
    });
}

export function knownFlags(compiled: Compiled): string[] {
  const documents = [compiled, ...compiled.others()].map(({ document }) => document);
  const flags = documents.flatMap(({ settings, files }) => {
    const declared = declaredFlags(settings);
    return declared.length > 0 ? declared : files.flatMap(({ flagUses }) => flagUses.map(({ text }) => text));
  });
  return [...new Set(flags)].filter((flag) => !isFormat(flag));
}

/** In a file that is read more than once, text is hidden only if it is hidden each time. */
export function hiddenRanges({ files }: Document): HiddenRange[] {
  const keyOf = ({ file, start, end }: Span): string => `${start} ${end} ${file.name}`;
  const unhiddenReadings = new Map<string, number>();
  const readings = new Map<string, number>();
  for (const { file } of files) readings.set(file.name, (readings.get(file.name) ?? 0) + 1);
  return files
    .flatMap(({ hiddenText }) => hiddenText)
    .filter((text) => {
      const left = (unhiddenReadings.get(keyOf(text)) ?? readings.get(text.file.name) ?? 1) - 1;
      unhiddenReadings.set(keyOf(text), left);
      return left === 0;
    })
    .map((text) => ({ ...locationOf(text), condition: text.condition }));
}

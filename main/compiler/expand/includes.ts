import type { Diagnostic, Reporter } from '../diagnostics/diagnostic';
import type { Host } from '../host';
import { LIMITS } from '../limits';
import type { Charset } from '../source/charsets/charset';
import { placeName, type SourceFile } from '../source/source-file';
import type { Include } from '../syntax/paragraph';
import { readNamedText } from './named-files';
import type { Growth } from './parse-cache';

export interface IncludeContext {
  readonly host: Host;
  readonly inputCharset?: Charset | undefined;
  readonly growth: Growth;
}

const MOST_PLACES_NAMED = 4;

/**
 * The file that an `\include` names, unless that is reported as a mistake. `chain` is the names of the files that
 * lead to it, outermost first.
 */
export function openIncluded(
  include: Include,
  chain: readonly string[],
  { host, inputCharset, growth }: IncludeContext,
  report: Reporter,
): SourceFile | undefined {
  // The limit is reported once, where it is passed.
  if (hasOutgrown(growth)) return undefined;
  let source;
  try {
    source = readNamedText(include.path, host, inputCharset, report);
  } catch (error) {
    return void report.error('bad-include', include, {
      message: `cannot include "${include.path.text}": ${(error as Error).message}`,
      hint: 'Give the path of a source file, relative to this one.',
    });
  }
  const { name, text } = source.file;
  if (chain.includes(name)) {
    return void report.error('include-cycle', include, {
      message: `${name} includes itself: ${[...chain.slice(chain.indexOf(name)), name].join(' > ')}`,
      hint: 'Remove one of these \\include paragraphs.',
    });
  }
  growth.inclusions += chain.length > LIMITS.includeDepth ? Infinity : 1;
  growth.includedText += text.length;
  if (hasOutgrown(growth)) {
    return void report.error('include-limit', include, {
      message: `including "${include.path.text}" takes the document past a limit`,
      hint:
        `Includes may nest ${LIMITS.includeDepth} deep, and a document may have ` +
        `${LIMITS.inclusions} of them, of ${LIMITS.includedText} characters in all.`,
    });
  }
  for (const each of source.diagnostics) report.add(each);
  return source.file;
}

function hasOutgrown({ inclusions, includedText }: Growth): boolean {
  return inclusions > LIMITS.inclusions || includedText > LIMITS.includedText;
}

/** Has each diagnostic in an included file say where that was included. */
export function withInclusions(
  diagnostics: readonly Diagnostic[],
  inclusions: ReadonlyMap<SourceFile, Include>,
): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const places: string[] = [];
    let include = diagnostic.span && inclusions.get(diagnostic.span.file);
    for (; include && places.length < MOST_PLACES_NAMED; include = inclusions.get(include.file))
      places.push(placeName(include));
    if (places.length === 0) return diagnostic;
    return { ...diagnostic, hint: `${diagnostic.hint} This file is included at ${places.join(', from ')}.` };
  });
}

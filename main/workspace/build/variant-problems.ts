import { type Diagnostic, identity } from '../../compiler/diagnostics/diagnostic';

interface Found {
  readonly diagnostics: readonly Diagnostic[];
}

/** Each problem that several variants of a document found, once, with the names of those that found it. */
export function gatherProblems<Variant extends Found>(
  variants: readonly Variant[],
  nameOf: (variant: Variant) => string,
): { diagnostic: Diagnostic; names: Set<string> }[] {
  const gathered = new Map<string, { diagnostic: Diagnostic; names: Set<string> }>();
  for (const variant of variants) {
    for (const diagnostic of variant.diagnostics) {
      const key = identity(diagnostic);
      const entry = gathered.get(key) ?? { diagnostic, names: new Set() };
      // What is a warning for one format may be an error for another.
      if (diagnostic.severity === 'error') entry.diagnostic = diagnostic;
      entry.names.add(nameOf(variant));
      gathered.set(key, entry);
    }
  }
  return [...gathered.values()];
}

/** The same problems, where one that only some of the editions or formats have says which. */
export function mergeNaming<Variant extends Found>(
  kind: 'edition' | 'format',
  variants: readonly Variant[],
  nameOf: (variant: Variant) => string,
): Diagnostic[] {
  const count = new Set(variants.map(nameOf)).size;
  return gatherProblems(variants, nameOf).map(({ diagnostic, names }) => {
    if (names.size === count) return diagnostic;
    const where = `${kind}${names.size > 1 ? 's' : ''} ${[...names].join(', ')}`;
    return { ...diagnostic, hint: `${diagnostic.hint} This is so in the ${where}.` };
  });
}

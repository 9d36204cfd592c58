import type { Document } from '../document/model';

/** Tests a name against `\cfg{check-ignore}`, where a `*` stands for any text. */
export function ignoredNames(documents: readonly Document[]): (name: string) => boolean {
  const patterns = documents.flatMap(({ settings }) =>
    settings.uses('check-ignore').flatMap(({ values }) => values),
  );
  const pieces = [...new Set(patterns)].map((pattern) => pattern.replaceAll('\u2011', '-').split('*'));
  return (name) => pieces.some((each) => matches(name, each));
}

/** A regular expression with many stars could take exponential time. */
function matches(name: string, [first = '', ...rest]: readonly string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return name === first;
  if (!name.startsWith(first)) return false;
  let at = first.length;
  for (const piece of rest) {
    const found = name.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return name.slice(at).endsWith(last);
}

/**
 * The `default` of a switch that must name every member of a union. When a member is added, the type checker
 * reports each switch that lacks it.
 */
export function unhandled(value: never): never {
  const kind = (value as { kind?: string } | undefined)?.kind ?? value;
  throw new Error(`No case handles "${String(kind)}".`);
}

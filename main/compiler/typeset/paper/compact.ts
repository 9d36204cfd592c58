// A layout has several objects for every line, and collecting garbage costs in proportion to their size.

/** `list` with one more item. `push` leaves room for sixteen more, and most lists of a layout hold one. */
export function withLast<T>(list: readonly T[], item: T): readonly T[] {
  if (list.length === 0) return [item];
  return list.length === 1 ? [list[0] as T, item] : list.concat([item]);
}

/**
 * For a class whose constructor only stores its arguments. Once V8 has seen each field hold both a whole number and
 * no number, it neither gives each fraction a box of its own nor starts afresh when a field changes its kind.
 */
export function keepCompact(type: new (...fields: never[]) => object): void {
  new type();
  Reflect.construct(type, new Array<number>(type.length).fill(0));
}

/** The stretch in which two lists differ: `removed` items from `start` on give way to `added` others. */
export interface Splice {
  readonly start: number;
  readonly removed: number;
  readonly added: number;
}

export function spliceBetween<A, B>(
  before: readonly A[],
  after: readonly B[],
  same: (a: A | undefined, b: B | undefined) => boolean,
): Splice {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && same(before[start], after[start])) start++;
  let tail = 0;
  while (start + tail < shortest && same(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  return { start, removed: before.length - start - tail, added: after.length - start - tail };
}

/** Makes `shown` hold what `wanted` holds, touching as little as it can. It takes nodes from `wanted`. */
export function patchChildren(shown: Node, wanted: Node): void {
  const before = [...shown.childNodes];
  const after = [...wanted.childNodes];
  const { start, removed, added } = spliceBetween(
    before,
    after,
    (a, b) => a?.isEqualNode(b ?? null) ?? false,
  );
  const following = before[start + removed] ?? null;
  for (let at = 0; at < Math.max(removed, added); at++) {
    const old = at < removed ? before[start + at] : undefined;
    const fresh = at < added ? after[start + at] : undefined;
    if (old && fresh) patchNode(old, fresh);
    else if (fresh) shown.insertBefore(fresh, following);
    else old?.remove();
  }
}

function patchNode(old: ChildNode, fresh: ChildNode): void {
  if (old.isEqualNode(fresh)) return;
  if (old.cloneNode().isEqualNode(fresh.cloneNode())) patchChildren(old, fresh);
  else old.replaceWith(fresh);
}

import type { Passage } from '../expand/reading-order';
import type { Paragraph } from '../syntax/paragraph';
import { forEachNode, type Node, type NodeOfKind } from './walk';

type NodesByKind = ReadonlyMap<Node['kind'], readonly Node[]>;

const NONE: readonly Node[] = [];

/** Makes a function of a list that works each list out only once. Those of `Inventory.byPassage` outlast edits. */
export function oncePerList<Item, Result>(
  make: (list: readonly Item[]) => Result,
): (list: readonly Item[]) => Result {
  const known = new WeakMap<readonly Item[], Result>();
  return (list) => {
    const result = known.get(list) ?? make(list);
    known.set(list, result);
    return result;
  };
}

/** Paragraphs never change, so those of a file that was not edited are walked only once. */
const byKind = oncePerList((paragraphs: readonly Paragraph[]): NodesByKind => {
  const nodes = new Map<Node['kind'], Node[]>();
  forEachNode(paragraphs, (node) => {
    if (node.kind === 'text') return;
    if (!nodes.get(node.kind)?.push(node)) nodes.set(node.kind, [node]);
  });
  return nodes;
});

/**
 * A document's syntax nodes by kind. Directives, citations and index terms act on the whole document wherever they
 * stand, so they must be known before its tree is built.
 */
export class Inventory {
  private readonly parts: readonly NodesByKind[];

  /** Every paragraph, in reading order. */
  readonly sequence: readonly Paragraph[];

  constructor(passages: readonly Passage[]) {
    this.sequence = joined(passages.map(({ paragraphs }) => paragraphs));
    this.parts = passages.map(({ paragraphs }) => byKind(paragraphs));
  }

  /** In reading order. */
  all<Kind extends Exclude<Node['kind'], 'text'>>(kind: Kind): NodeOfKind<Kind>[] {
    return joined(this.byPassage(kind));
  }

  /** The list of a passage that was not edited is the same object as before, so a cache can be keyed by it. */
  byPassage<Kind extends Exclude<Node['kind'], 'text'>>(kind: Kind): (readonly NodeOfKind<Kind>[])[] {
    return this.parts.map((part) => (part.get(kind) ?? NONE) as readonly NodeOfKind<Kind>[]);
  }
}

/** `flat` takes ten times as long. The limit on inclusions keeps the lists few enough to be arguments. */
function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  return ([] as Item[]).concat(...lists);
}

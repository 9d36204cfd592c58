import type { Passage } from '../expand/reading-order';
import type { Paragraph } from '../syntax/paragraph';
import { forEachNode, type Node, type NodeOfKind } from './walk';

type NodesByKind = ReadonlyMap<Node['kind'], readonly Node[]>;

const NONE: readonly Node[] = [];

/** Paragraphs never change, so those of a file that was not edited are walked only once. */
const sorted = new WeakMap<readonly Paragraph[], NodesByKind>();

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

function byKind(paragraphs: readonly Paragraph[]): NodesByKind {
  const known = sorted.get(paragraphs);
  if (known) return known;
  const nodes = new Map<Node['kind'], Node[]>();
  forEachNode(paragraphs, (node) => {
    if (node.kind === 'text') return;
    if (!nodes.get(node.kind)?.push(node)) nodes.set(node.kind, [node]);
  });
  sorted.set(paragraphs, nodes);
  return nodes;
}

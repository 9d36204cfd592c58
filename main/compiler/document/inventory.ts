import type { Passage } from '../expand/reading-order';
import type { Paragraph } from '../syntax/paragraph';
import { forEachNode, type Node, type NodeOfKind } from './walk';

type NodesByKind = ReadonlyMap<Node['kind'], readonly Node[]>;

/** Paragraphs never change, so those of a file that was not edited are walked only once. */
const sorted = new WeakMap<readonly Paragraph[], NodesByKind>();

/**
 * A document's syntax nodes by kind. Directives, citations and index terms act on the whole document wherever they
 * stand, so they must be known before its tree is built.
 */
export class Inventory {
  private readonly parts: readonly NodesByKind[];

  constructor(passages: readonly Passage[]) {
    this.parts = passages.map(({ paragraphs }) => byKind(paragraphs));
  }

  /** In reading order. */
  all<Kind extends Exclude<Node['kind'], 'text'>>(kind: Kind): NodeOfKind<Kind>[] {
    return this.parts.flatMap((part) => part.get(kind) ?? []) as NodeOfKind<Kind>[];
  }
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

import { unhandled } from '../../../shared/unhandled';
import type { Inline } from '../syntax/inline';
import type { Paragraph } from '../syntax/paragraph';
import type { Block, ListItem, Section, TableRow } from './model';

/** Anything in a parsed file or a resolved document. */
export type Node = Section | Block | ListItem | TableRow | Paragraph | Inline;

export type NodeOfKind<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

/** Visits the nodes and all that they hold, in reading order, each before its contents. */
export function forEachNode(roots: Node | readonly Node[], action: (node: Node) => void): void {
  const visit = (node: Node): void => {
    action(node);
    if (node.kind !== 'text') childrenOf(node).forEach(visit);
  };
  if ('kind' in roots) visit(roots);
  else roots.forEach(visit);
}

/** The nodes that `forEachNode` visits. */
export function walk(roots: Node | readonly Node[]): Node[] {
  const found: Node[] = [];
  forEachNode(roots, (node) => found.push(node));
  return found;
}

/** Those of one kind. */
export function findAll<Kind extends Node['kind']>(
  kind: Kind,
  roots: Node | readonly Node[],
): NodeOfKind<Kind>[] {
  const found: Node[] = [];
  forEachNode(roots, (node) => {
    if (node.kind === kind) found.push(node);
  });
  return found as NodeOfKind<Kind>[];
}

const NONE: readonly Node[] = [];

/**
 * What was typed within a node. Generated text is left out: labels, and the way that the index shows a term,
 * which repeats the text after it.
 */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'text':
    case 'literal':
    case 'indexTerm':
    case 'image':
    case 'lineBreak':
      return NONE;
    case 'styled':
    case 'quoted':
    case 'link':
    case 'footnote':
      return node.children;
    case 'reference':
      return node.children ?? NONE;
    case 'unicode':
      return node.fallback ?? NONE;
    case 'prose':
    case 'heading':
    case 'item':
    case 'caption':
    case 'bibliographyItem':
    case 'bibliographyEntry':
    case 'citationLabel':
    case 'indexMerge':
    case 'indexSee':
      return node.inlines;
    case 'section':
      return [...node.title, ...node.blocks, ...node.children];
    case 'list':
      return node.items;
    case 'listItem':
      return node.continuation ? [...node.inlines, ...node.continuation] : node.inlines;
    case 'quote':
    case 'callout':
      return node.blocks;
    case 'table':
      return node.rows;
    case 'row':
      return node.cells.flat();
    case 'tableRow':
      return node.cells.flatMap(({ inlines, blocks }) => [...inlines, ...blocks]);
    case 'captioned':
      return [node.block, node.caption];
    case 'figure':
      return [node.image];
    case 'code':
    case 'rule':
    case 'columns':
    case 'listOf':
    case 'captionList':
    case 'blockStart':
    case 'blockEnd':
    case 'noCite':
    case 'directive':
    case 'macroDefinition':
    case 'include':
      return NONE;
    default:
      return unhandled(node);
  }
}

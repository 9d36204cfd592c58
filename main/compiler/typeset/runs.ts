import type { Document } from '../document/model';
import { referenceText } from '../document/references';
import type {
  Image,
  IndexTerm,
  Inline,
  Link,
  Literal,
  Reference,
  Style,
  Text,
  Unicode,
} from '../syntax/inline';
import type { CanShow } from './alternatives';

/** Styles nest, so a run's style is a set of these bits. Plain text is 0. */
export const STYLE_BITS: Readonly<Record<Style, number>> = { emphasis: 1, strong: 2, code: 4, weakCode: 8 };

export const CODE_BITS = STYLE_BITS.code | STYLE_BITS.weakCode;

/** A paragraph as a flat sequence, which is how lines get filled. */
export type Run = TextRun | QuoteRun | LinkEdge | IndexRun | ImageRun;

export interface TextRun {
  readonly kind: 'text';
  readonly text: string;
  readonly style: number;
  /** Whether a line may break at its spaces and after its hyphens. */
  readonly breakable: boolean;
  readonly source: Text | Literal | Unicode;
}

export interface QuoteRun {
  readonly kind: 'openQuote' | 'closeQuote';
  readonly style: number;
}

export interface LinkEdge {
  readonly kind: 'linkStart' | 'linkEnd';
  readonly node: Reference | Link;
}

export interface IndexRun {
  readonly kind: 'index';
  readonly node: IndexTerm;
}

export interface ImageRun {
  readonly kind: 'image';
  readonly node: Image;
  readonly style: number;
}

/** Resolves references, and takes a `\u` escape's fallback wherever `canShow` refuses its character. */
export function toRuns(
  inlines: readonly Inline[],
  document: Document,
  canShow: CanShow,
  outerStyle = 0,
): Run[] {
  const first = inlines[0];
  if (inlines.length === 1 && first?.kind === 'text')
    return [{ kind: 'text', text: first.text, style: outerStyle, breakable: true, source: first }];
  const runs: Run[] = [];
  addRuns(runs, inlines, outerStyle, document, canShow);
  return runs;
}

function addRuns(
  runs: Run[],
  nodes: readonly Inline[],
  style: number,
  document: Document,
  canShow: CanShow,
): void {
  // A cold run spends much of its time here, and before the JIT an index is far cheaper than an iterator.
  for (let at = 0, { length } = nodes; at < length; at++) {
    const node = nodes[at] as Inline;
    switch (node.kind) {
      case 'text':
        runs.push({ kind: 'text', text: node.text, style, breakable: true, source: node });
        break;
      case 'styled':
        addRuns(runs, node.children, style | STYLE_BITS[node.style], document, canShow);
        break;
      case 'indexTerm':
        runs.push({ kind: 'index', node });
        break;
      case 'quoted':
        runs.push({ kind: 'openQuote', style });
        addRuns(runs, node.children, style, document, canShow);
        runs.push({ kind: 'closeQuote', style });
        break;
      case 'literal':
      case 'unicode':
        if (node.kind === 'unicode' && node.fallback && !canShow(node.text))
          addRuns(runs, node.fallback, style, document, canShow);
        else runs.push({ kind: 'text', text: node.text, style, breakable: false, source: node });
        break;
      case 'reference':
        runs.push({ kind: 'linkStart', node });
        // A generated label does not take on the style around it.
        addRuns(runs, referenceText(document, node), node.children ? style : 0, document, canShow);
        runs.push({ kind: 'linkEnd', node });
        break;
      case 'link':
        runs.push({ kind: 'linkStart', node });
        addRuns(runs, node.children, style, document, canShow);
        runs.push({ kind: 'linkEnd', node });
        break;
      case 'image':
        runs.push({ kind: 'image', node, style });
        break;
    }
  }
}

/** Text in the pieces that Halibut keeps it in: a new one starts at each space and escape, and after each hyphen. */
export function wordsOf(text: string): string[] {
  return text.match(/[ {}\\]|[^ {}\\-]*-|[^ {}\\-]+/g) ?? [];
}

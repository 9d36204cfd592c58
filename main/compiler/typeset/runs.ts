/**
 * The one inline renderer. It flattens a paragraph's tree of inline markup into runs, and on the way resolves
 * references, takes fallbacks, nests styles and places quotes. Writers read runs and never switch over inline
 * nodes, so a new construct that is given a plain rendering here appears in every format.
 */
import { unhandled } from '../../../shared/unhandled';
import { footnoteMark } from '../document/footnotes';
import type { Document } from '../document/model';
import { referenceText } from '../document/references';
import type { Span } from '../source/source-file';
import type {
  Footnote,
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
import { type CanShow, type Pair, showsEverything } from './alternatives';

/** Styles nest, so a run's style is a set of these bits. Plain text is 0. */
export const STYLE_BITS: Readonly<Record<Style, number>> = {
  emphasis: 1,
  strong: 2,
  code: 4,
  weakCode: 8,
  // A format that has nothing better shows keys and menus as strong text, and underlining as emphasis.
  key: 2,
  menu: 2,
  underline: 1,
};

export const CODE_BITS = STYLE_BITS.code | STYLE_BITS.weakCode;

export type Run = TextRun | QuoteRun | LinkEdge | IndexRun | ImageRun | FootnoteRun | LineBreakRun;

/** The styles in force at a run. */
export interface Styling {
  /** A set of `STYLE_BITS`, which includes the style that the whole paragraph was given. */
  readonly style: number;
  /** The styles typed around the run, outermost first, each once. */
  readonly nesting: readonly Style[];
}

export interface TextRun extends Styling {
  readonly kind: 'text';
  readonly text: string;
  /** Whether a line may break at its spaces and after its hyphens. */
  readonly breakable: boolean;
  readonly source: Text | Literal | Unicode;
}

export interface QuoteRun extends Styling {
  readonly kind: 'openQuote' | 'closeQuote';
}

/** Edges come in properly nested pairs. Their styling is that around the link. */
export interface LinkEdge extends Styling {
  readonly kind: 'linkStart' | 'linkEnd';
  readonly node: Reference | Link;
}

export interface IndexRun {
  readonly kind: 'index';
  readonly node: IndexTerm;
}

export interface ImageRun extends Styling {
  readonly kind: 'image';
  readonly node: Image;
}

/** The mark of a footnote. Its plain form is `footnoteMark`. */
export interface FootnoteRun extends Styling {
  readonly kind: 'footnote';
  readonly node: Footnote;
  readonly number: number;
}

export interface LineBreakRun {
  readonly kind: 'lineBreak';
}

/** Whether a generated label, such as "section 2", takes on the styles around it. In Halibut it stays plain. */
export type LabelStyling = 'plain' | 'styled';

const STEP_JOINTS = { key: /( ?\+ ?)/, menu: /( ?> ?)/ };

const UNSTYLED: Styling = { style: 0, nesting: [] };

/** A `\u` escape gives way to its fallback wherever `canShow` refuses its character. */
export function toRuns(
  inlines: readonly Inline[],
  document: Document,
  canShow: CanShow,
  paragraphStyle = 0,
  labels: LabelStyling = 'plain',
): Run[] {
  const collector = new RunCollector(document, canShow, labels);
  collector.addAll(inlines, { style: paragraphStyle, nesting: UNSTYLED.nesting });
  return collector.runs;
}

/**
 * The words that stand in for a run whose character cannot be shown, if it has a fallback. This is for writers
 * that must mark each word of a fallback by itself, as Halibut does. They pass `showsEverything` to `toRuns`,
 * and then ask this of each text run, including those that it returns.
 */
export function fallbackWords(run: TextRun, document: Document, canShow: CanShow): Run[] | undefined {
  const fallback = fallbackOf(run.source, canShow);
  if (!fallback) return undefined;
  const collector = new RunCollector(document, showsEverything, 'plain');
  collector.addAll(fallback, run);
  return splitIntoWords(collector.runs);
}

/** The same runs, with one for each word and space. */
export function splitIntoWords<R extends Run>(runs: readonly R[]): R[] {
  return runs.flatMap((run): R | R[] =>
    run.kind === 'text' && run.breakable ? wordsOf(run.text).map((text) => ({ ...run, text })) : run,
  );
}

/** Text in the pieces that Halibut keeps it in: a new one starts at each space and escape, and after each hyphen. */
export function wordsOf(text: string): string[] {
  return text.match(/[ {}\\]|[^ {}\\-]+-?|-/g) ?? [];
}

/** What a run shows where there is no markup: a picture is its description, and an invisible run is empty. */
export function textOfRun(run: Run, quotes: Pair): string {
  switch (run.kind) {
    case 'text':
      return run.text;
    case 'openQuote':
      return quotes[0];
    case 'closeQuote':
      return quotes[1];
    case 'image':
      return run.node.description;
    case 'footnote':
      return footnoteMark(run.number);
    case 'lineBreak':
      return ' ';
    case 'linkStart':
    case 'linkEnd':
    case 'index':
      return '';
    default:
      return unhandled(run);
  }
}

function fallbackOf(node: TextRun['source'], canShow: CanShow): readonly Inline[] | undefined {
  return node.kind === 'unicode' && node.fallback && !canShow(node.text) ? node.fallback : undefined;
}

function withStyle(outer: Styling, style: Style): Styling {
  if (outer.nesting.includes(style)) return outer;
  return { style: outer.style | STYLE_BITS[style], nesting: outer.nesting.concat(style) };
}

function cutAtJoints(node: Inline, type: 'key' | 'menu'): Inline[] {
  if (node.kind !== 'text') return [node];
  return node.text
    .split(STEP_JOINTS[type])
    .filter(Boolean)
    .map((text) => ({ ...node, text }));
}

function jointAt({ file, start, end }: Span, type: 'key' | 'menu'): Inline[] {
  const literal = (text: string): Inline => ({ kind: 'literal', file, start, end, text });
  if (type === 'key') return [literal('+')];
  const arrow: Inline = { kind: 'unicode', file, start, end, text: '›', fallback: [literal('>')] };
  return [literal(' '), arrow, { kind: 'text', file, start, end, text: ' ' }];
}

class RunCollector {
  readonly runs: Run[] = [];

  constructor(
    private readonly document: Document,
    private readonly canShow: CanShow,
    private readonly labels: LabelStyling,
  ) {}

  addAll(nodes: readonly Inline[], styling: Styling): void {
    nodes.forEach((node) => this.add(node, styling));
  }

  /** Styles each key or menu choice by itself, and leaves what joins them as the text around them is. */
  private addSteps(nodes: readonly Inline[], type: 'key' | 'menu', outer: Styling): void {
    const inner = withStyle(outer, type);
    let followsStep = false;
    for (const node of nodes.flatMap((each) => cutAtJoints(each, type))) {
      // The second plus of Ctrl++ is a key.
      const joins: boolean = followsStep && node.kind === 'text' && STEP_JOINTS[type].test(node.text);
      if (joins) this.addAll(jointAt(node, type), outer);
      else this.add(node, inner);
      followsStep = !joins;
    }
  }

  private add(node: Inline, styling: Styling): void {
    const { runs } = this;
    const { style, nesting } = styling;
    switch (node.kind) {
      case 'text':
      case 'literal':
      case 'unicode': {
        const fallback = fallbackOf(node, this.canShow);
        if (fallback) return this.addAll(fallback, styling);
        const breakable = node.kind === 'text';
        runs.push({ kind: 'text', text: node.text, style, nesting, breakable, source: node });
        return;
      }
      case 'styled':
        if (node.style === 'key' || node.style === 'menu')
          return this.addSteps(node.children, node.style, styling);
        return this.addAll(node.children, withStyle(styling, node.style));
      case 'quoted':
        runs.push({ kind: 'openQuote', style, nesting });
        this.addAll(node.children, styling);
        runs.push({ kind: 'closeQuote', style, nesting });
        return;
      case 'reference':
      case 'link': {
        const children = node.kind === 'link' ? node.children : referenceText(this.document, node);
        const isPlainLabel = !node.children && this.labels === 'plain';
        runs.push({ kind: 'linkStart', node, style, nesting });
        this.addAll(children, isPlainLabel ? UNSTYLED : styling);
        runs.push({ kind: 'linkEnd', node, style, nesting });
        return;
      }
      case 'indexTerm':
        runs.push({ kind: 'index', node });
        return;
      case 'image':
        runs.push({ kind: 'image', node, style, nesting });
        return;
      case 'footnote':
        runs.push({
          kind: 'footnote',
          node,
          number: this.document.footnotes.get(node)?.number ?? 0,
          style,
          nesting,
        });
        return;
      case 'lineBreak':
        runs.push({ kind: 'lineBreak' });
        return;
      default:
        return unhandled(node);
    }
  }
}

// The paragraphs of a document as its Word file shows them, and where each of their characters was typed.
import { LINE_BREAK, OBJECT } from '../../../shared/review';
import type { Document } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import { forEachNode, type Node } from '../../compiler/document/walk';
import type { Span } from '../../compiler/source/source-file';
import type { Inline, Text } from '../../compiler/syntax/inline';
import type { Code } from '../../compiler/syntax/paragraph';
import { choosePair, showsEverything } from '../../compiler/typeset/alternatives';
import { textOfRun, toRuns } from '../../compiler/typeset/runs';
import { isSpace, skipSpace, textOf } from '../edits';
import { comesFromMacro, parsedFileOf } from '../places';
import type { Line } from './matching';

/** Where one character that shows comes from. */
export interface Source extends Span {
  /** A `typed` character has its span to itself. Any other shares it with the rest of its macro, label or quotation. */
  readonly origin: 'typed' | 'macro' | 'label' | 'quote' | 'elsewhere';
}

export interface Passage extends Line {
  readonly document: Document;
  /** What holds it: for a cell, its row. */
  readonly node: Node;
  /** One for each UTF-16 unit of `text`. */
  sources(): Source[];
}

interface Segment {
  readonly text: string;
  readonly sources: () => Source[];
}

const shared = (text: string, { file, start, end }: Span, origin: Source['origin']): Segment => ({
  text,
  sources: () => new Array<Source>(text.length).fill({ file, start, end, origin }),
});

/** In the order of the Word file, which has the footnotes last. */
export function passagesOf(document: Document): Passage[] {
  const body: Passage[] = [];
  const notes: Passage[] = [];
  const quotes = choosePair(document.settings.get('quotes') ?? ['‘', '’'], showsEverything);
  const labels = new Map<Node, Segment>();

  function add(node: Node, segments: readonly Segment[]): void {
    const text = segments.map((segment) => segment.text).join('');
    const isNote = node.kind === 'footnote';
    const sources = (): Source[] => segments.flatMap((segment) => segment.sources());
    if (text)
      (isNote ? notes : body).push({
        document,
        node,
        text,
        sources,
        isNote,
        isHeading: node.kind === 'section',
      });
  }

  function segmentsOf(inlines: readonly Inline[]): Segment[] {
    let label: Span | undefined;
    const quoted = nodesIn(inlines, 'quoted');
    const breaks = nodesIn(inlines, 'lineBreak');
    const open: Span[] = [];
    return toRuns(inlines, document, showsEverything, 0, 'styled').flatMap((run): Segment | Segment[] => {
      if (run.kind === 'linkStart' && run.node.kind === 'reference' && !run.node.children) label ??= run.node;
      if (run.kind === 'linkEnd' && run.node === label) label = undefined;
      if (label) return shared(textOfRun(run, quotes), label, 'label');
      if (run.kind === 'openQuote') open.push(...quoted.splice(0, 1));
      const quotation = run.kind === 'closeQuote' ? open.pop() : run.kind === 'openQuote' && open.at(-1);
      if (quotation) return shared(textOfRun(run, quotes), quotation, 'quote');
      if (run.kind === 'lineBreak')
        return breaks.splice(0, 1).map((node) => segmentOf(LINE_BREAK, node, document));
      if (run.kind === 'image' || run.kind === 'footnote') return segmentOf(OBJECT, run.node, document);
      return run.kind === 'text' ? segmentOf(run.text, run.source, document) : [];
    });
  }

  const labelOf = (label: readonly Inline[], joint: string, place: Span): Segment =>
    shared(plainText(label, document) + joint, place, 'label');

  forEachNode([...document.titles, ...document.preamble.blocks, ...document.chapters], (node) => {
    if (node.kind === 'section') add(node, segmentsOf(node.title));
    else if (node.kind === 'footnote') add(node, segmentsOf(node.children));
    else if (node.kind === 'figure') add(node, segmentsOf([node.image]));
    else if (node.kind === 'code') add(node, codeSegments(node));
    else if (node.kind === 'callout') add(node, [shared(node.label, { ...node, end: node.start }, 'label')]);
    else if (node.kind === 'tableRow') for (const cell of node.cells) add(node, segmentsOf(cell.inlines));
    else if (node.kind === 'captioned')
      labels.set(node.caption, labelOf(node.label, ': ', node.caption.keyword));
    else if (node.kind === 'bibliographyEntry')
      add(node, [labelOf(node.label, ' ', { ...node, end: node.start }), ...segmentsOf(node.inlines)]);
    else if ('inlines' in node) add(node, [labels.get(node) ?? [], segmentsOf(node.inlines)].flat());
  });
  return [...body, ...notes];
}

/** The nodes behind runs that do not name their own. Those of footnotes and fallbacks make no runs here. */
function nodesIn(inlines: readonly Inline[], kind: 'quoted' | 'lineBreak'): Inline[] {
  return inlines.flatMap((node) => {
    const within = node.kind !== 'footnote' && 'children' in node ? nodesIn(node.children ?? [], kind) : [];
    return node.kind === kind ? [node, ...within] : within;
  });
}

function segmentOf(text: string, node: Inline, document: Document): Segment {
  function sources(): Source[] {
    if (comesFromMacro(parsedFileOf(document, node.file), node)) return shared(text, node, 'macro').sources();
    if (node.kind === 'text') return typedSources(node) ?? shared(text, node, 'elsewhere').sources();
    // An arrow between the choices of a menu has the span of them all, and a date is worked out.
    const isEscape = node.kind === 'literal' ? /^\\[-_]$/.test(textOf(node)) : textOf(node).startsWith('\\');
    return shared(text, node, isEscape ? 'typed' : 'elsewhere').sources();
  }
  return { text, sources };
}

/** Nothing if the text is not simply what its span holds, as it is not for a reminder in a draft. */
function typedSources({ file, start, end, text }: Text): Source[] | undefined {
  const sources: Source[] = [];
  let at = start;
  for (let unit = 0; unit < text.length; unit++) {
    const character = text.charAt(unit);
    if (character !== ' ') at = skipSpace(file.text, at);
    const from = at;
    if (character === ' ' && isSpace(file.text[at])) at = Math.min(skipSpace(file.text, at), end);
    else if (file.text.startsWith(`\\${character}`, at) && '\\{}'.includes(character)) at += 2;
    else if (file.text[at] === character) at++;
    else return undefined;
    sources.push({ file, start: from, end: at, origin: 'typed' });
  }
  return skipSpace(file.text, at) >= end ? sources : undefined;
}

function codeSegments(code: Code): Segment[] {
  return code.lines.flatMap((line, at): Segment[] => {
    const { file, start, text } = line;
    // An `\e` line would no longer match, and a listing's file belongs to the program.
    const isTyped = !code.listing?.path && line.emphasis === undefined && textOf(line) === text;
    const place = code.listing?.path ?? line;
    const typed = (): Source[] =>
      Array.from({ length: text.length }, (_, unit) => ({
        file,
        start: start + unit,
        end: start + unit + 1,
        origin: 'typed',
      }));
    const next = code.lines[at + 1];
    const isPlainBreak =
      isTyped &&
      next &&
      next.emphasis === undefined &&
      /^\n\s*\\c ?$/.test(file.text.slice(line.end, next.start));
    const lineBreak = isPlainBreak
      ? shared(LINE_BREAK, { file, start: line.end, end: next.start }, 'typed')
      : shared(next ? LINE_BREAK : '', place, 'elsewhere');
    return [isTyped ? { text, sources: typed } : shared(text, place, 'elsewhere'), lineBreak];
  });
}

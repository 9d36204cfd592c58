// Where the braces of each `\if` stand, and what lies between them whether it shows or not.
import type { Node } from '../compiler/document/walk';
import type { Span } from '../compiler/source/source-file';
import type { Inline } from '../compiler/syntax/inline';
import type { Paragraph } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { Refusal, textOf } from './edits';
import { contains } from './places';

/** An `\if` with its `\else`. */
export interface Conditional extends Span {
  /** What stands between the braces of each. */
  readonly branches: readonly Span[];
}

const OPENING = /^\\if\{[^{}]*\}\{/;
const INLINE_KINDS: Readonly<Record<Inline['kind'], true>> = {
  text: true,
  literal: true,
  unicode: true,
  styled: true,
  quoted: true,
  reference: true,
  link: true,
  indexTerm: true,
  image: true,
  footnote: true,
  lineBreak: true,
};

/** Those that are typed in a file, inner ones first. Those within hidden text are taken to have one branch. */
export function conditionalsOf({ file, conditionals, hiddenText }: ParsedFile): Conditional[] {
  const hiddenFrom = new Map(hiddenText.map((hidden) => [hidden.start, hidden]));
  const hiddenTo = new Map(hiddenText.map((hidden) => [hidden.end, hidden]));
  return conditionals.flatMap((span) => {
    const opening = OPENING.exec(textOf(span))?.[0];
    if (!opening) return [];
    const [start, end] = [span.start + opening.length, span.end - 1];
    // Of two branches one is always hidden, and the other starts or ends beside it.
    const afterFirst = hiddenFrom.get(span.start)?.end ?? hiddenTo.get(span.end)?.start ?? span.end;
    if (afterFirst <= start || afterFirst >= span.end) return { ...span, branches: [{ file, start, end }] };
    const first = { file, start, end: file.text.lastIndexOf('}', afterFirst - 1) };
    return { ...span, branches: [first, { file, start: file.text.indexOf('{', afterFirst) + 1, end }] };
  });
}

/** The `\only` that stands next after an offset, with nothing but white space before it. */
export function onlyAfter({ file, conditionals }: ParsedFile, offset: number): Span | undefined {
  return conditionals.find(
    ({ start }) =>
      start >= offset && file.text.startsWith('\\only', start) && !/\S/.test(file.text.slice(offset, start)),
  );
}

export function isConditional(parsed: ParsedFile, span: Span): boolean {
  return conditionalsOf(parsed).some(({ branches }) => branches.some((branch) => contains(branch, span)));
}

/** The conditional of which a span has some braces but not all, or between whose branches it stands. */
function partedBy(parsed: ParsedFile, span: Span): Conditional | undefined {
  return conditionalsOf(parsed).find(
    (each) =>
      each.start < span.end &&
      span.start < each.end &&
      !contains(span, each) &&
      !each.branches.some((branch) => contains(branch, span)),
  );
}

export function refuseParting(parsed: ParsedFile, spans: readonly Span[]): void {
  if (spans.some((span) => partedBy(parsed, span)))
    throw new Refusal('That would part an \\if from its braces. Select all of it, or only what it holds.');
}

/** Ends a span early, so that it neither leaves the branch that it starts in nor stops within another. */
export function withinBranches(conditionals: readonly Conditional[], span: Span): Span {
  let { end } = span;
  for (const each of conditionals) {
    const own = each.branches.find((branch) => branch.start <= span.start && span.start <= branch.end);
    if (own) end = Math.min(end, own.end);
    else if (span.start <= each.start && each.start < end && end < each.end) end = each.start;
  }
  return { file: span.file, start: span.start, end };
}

/** The paragraphs that show, and the paragraphs and running text that do not. */
export function typedNodes({ paragraphs, hiddenText }: ParsedFile): Node[] {
  return [...paragraphs, ...hiddenText.flatMap(({ nodes }) => nodes)];
}

/** Every paragraph of a file, hidden or not, in order. */
export function typedParagraphs(parsed: ParsedFile): readonly Paragraph[] {
  if (parsed.hiddenText.length === 0) return parsed.paragraphs;
  return typedNodes(parsed)
    .filter((node): node is Paragraph => !(node.kind in INLINE_KINDS))
    .sort((a, b) => a.start - b.start);
}

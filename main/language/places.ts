// Finds the parts of a document that stand at a place in its source.
import type { Stretch } from '../../shared/language';
import { fileName } from '../../shared/text';
import type { Document, Section } from '../compiler/document/model';
import type { SourceFile, Span } from '../compiler/source/source-file';
import type { Argument, Inline } from '../compiler/syntax/inline';
import type { MacroDefinition, Paragraph } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { Refusal } from './edits';

export function parsedFileOf(document: Document, file: SourceFile): ParsedFile {
  const parsed = document.files.find((each) => each.file === file);
  if (!parsed) throw new Refusal('This file is not part of the document.');
  return parsed;
}

export function contains(outer: Stretch, inner: Stretch): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function touches(a: Stretch, b: Stretch): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** The position of the last of some stretches, which are in order, to start at or before `offset`; else -1. */
export function lastStartingBy(stretches: readonly Stretch[], offset: number): number {
  let low = -1;
  let high = stretches.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((stretches[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The paragraph that holds a place. Between some text and the brace that closes its block, that is the text. */
export function paragraphAt({ paragraphs }: ParsedFile, offset: number): Paragraph | undefined {
  const at = lastStartingBy(paragraphs, offset);
  const [previous, paragraph] = [paragraphs[at - 1], paragraphs[at]];
  if (paragraph?.kind === 'blockEnd' && previous?.end === offset && textsOf(previous).length > 0)
    return previous;
  return paragraph && offset <= paragraph.end ? paragraph : undefined;
}

/** The paragraphs that a selection takes part of, or the one that holds the cursor. */
export function paragraphsIn(parsed: ParsedFile, { start, end }: Stretch): Paragraph[] {
  if (start < end)
    return parsed.paragraphs.filter((paragraph) => paragraph.start < end && start < paragraph.end);
  const paragraph = paragraphAt(parsed, start);
  return paragraph ? [paragraph] : [];
}

/** Whether a span lies within another, in whichever reading of their file. */
export function holds(outer: Span, inner: Span): boolean {
  return outer.file.name === inner.file.name && contains(outer, inner);
}

/** Whether `a` starts before `b` in reading order. */
export function precedes({ readingOrder }: Document, a: Span, b: Span): boolean {
  return readingOrder.compare(a, b) < 0;
}

/** The innermost section that holds a place. Absent in the preamble. */
export function sectionAt({ sections, readingOrder }: Document, at: Span): Section | undefined {
  return sections[readingOrder.lastIndexBy(sections, at)];
}

/** A paragraph's running text: one list, one for each cell, or none. */
export function textsOf(paragraph: Paragraph): readonly (readonly Inline[])[] {
  if (paragraph.kind === 'row') return paragraph.cells;
  return 'inlines' in paragraph ? [paragraph.inlines] : [];
}

/** The comments that have no braces, and so take a whole paragraph. */
export function commentParagraphs({ file, comments }: ParsedFile): Span[] {
  return comments.filter(({ start }) => !file.text.startsWith('\\#{', start));
}

export function isInComment({ file, comments }: ParsedFile, offset: number): boolean {
  const comment = comments[lastStartingBy(comments, offset - 2)];
  // One without braces goes on for as long as its paragraph does.
  return (
    comment !== undefined &&
    (offset < comment.end || (offset === comment.end && file.text[comment.start + 2] !== '{'))
  );
}

/** Whether a node is where a macro is used, and so is typed elsewhere. */
export function comesFromMacro({ macroUses }: ParsedFile, node: Span): boolean {
  return macroUses[lastStartingBy(macroUses, node.start + 1)]?.start === node.start + 1;
}

/** The uses of macros that are typed within a span. */
export function macroUsesIn({ macroUses }: ParsedFile, span: Span): Argument[] {
  return macroUses.filter((use) => contains(span, use));
}

/** The definitions that a use of a macro needs: its own, and those of the macros that it calls. */
export function definitionsNeededBy(document: Document, name: string): MacroDefinition[] {
  const names = new Set([name]);
  const definitions: MacroDefinition[] = [];
  for (const each of names) {
    const definition = document.macros.get(each);
    if (!definition) continue;
    definitions.push(definition);
    for (const use of macroUsesIn(parsedFileOf(document, definition.file), definition.body))
      names.add(use.text);
  }
  return definitions;
}

/** "intro.but, line 12". */
export function describePlace({ file, start }: Span): string {
  return `${fileName(file.name)}, line ${file.positionAt(start).line}`;
}

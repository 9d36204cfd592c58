// Turns a selection into spans of running text that braces can safely go round.
import type { Span } from '../../compiler/source/source-file';
import type { Inline } from '../../compiler/syntax/inline';
import type { Paragraph } from '../../compiler/syntax/paragraph';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { shapeOf } from '../command-shapes';
import { isConditional, onlyAfter } from '../conditionals';
import { type Construct, constructsAround, constructsIn, typedParagraphAt } from '../constructs';
import { Refusal, skipSpaceBack, textOf, trimmed, withSpaceAround } from '../edits';
import {
  commentParagraphs,
  contains,
  isInComment,
  macroUsesIn,
  paragraphAt,
  paragraphsIn,
  textsOf,
  touches,
} from '../places';
import { blocksAround } from './blocks';

const WORD_BEFORE = /[\p{L}\p{N}\p{M}_]+(?:['’-][\p{L}\p{N}\p{M}_]+)*['’-]?$/u;
const WORD_AFTER = /^(?:['’-]?[\p{L}\p{N}\p{M}_]+)*/u;
const LONGEST_WORD = 60;
const LONGEST_PATH = 260;

/** The braces in which a command holds running text, if it has any. */
function textGroupOf({ name, groups }: Construct): Span | undefined {
  const roles = shapeOf(name)?.groups ?? ['text'];
  return groups[roles.findIndex((role) => role !== 'argument' && role !== 'comment')];
}

/** Whether a command starts a paragraph or a cell. */
function startsParagraph({ name }: Construct): boolean {
  return name === '|' || (shapeOf(name)?.place ?? 'inline') !== 'inline';
}

/** Grows a span until it cuts no command, and shrinks it off the command that starts its paragraph. */
function balanced(span: Span, constructs: readonly Construct[]): Span {
  let { start, end } = span;
  for (const construct of constructs) {
    if (construct.start >= end && construct.start >= start) continue;
    if (startsParagraph(construct)) {
      start = Math.max(start, construct.end);
      end = Math.max(start, end);
    }
    if (construct.end <= start) continue;
    const texts = constructs
      .filter((each) => each === construct || each.prefix === construct || each.prefix?.prefix === construct)
      .flatMap((owner) => textGroupOf(owner) ?? []);
    if (texts.some((text) => contains(text, { start, end }))) continue;
    start = Math.min(start, construct.start);
    end = Math.max(end, construct.end);
  }
  return { file: span.file, start, end };
}

function wordAt({ file, start }: Span): Span {
  const before = WORD_BEFORE.exec(file.text.slice(Math.max(0, start - LONGEST_WORD), start))?.[0] ?? '';
  const after = WORD_AFTER.exec(file.text.slice(start, start + LONGEST_WORD))?.[0] ?? '';
  return { file, start: start - before.length, end: start + after.length };
}

/** Where text that may be wrapped starts. A macro that supplies the paragraph's command must stay first. */
function textStart(
  parsed: ParsedFile,
  paragraph: Paragraph,
  inlines: readonly Inline[] = [],
): number | undefined {
  const first = inlines[0];
  const isPlain = paragraph.kind === 'prose' && paragraph.role === 'body';
  if (isPlain || first?.start !== paragraph.start) return first?.start;
  return macroUsesIn(parsed, paragraph)[0]?.end;
}

/** Whether text at a place between paragraphs would leave its neighbours as they are. */
function canStartParagraph(parsed: ParsedFile, offset: number): boolean {
  const { text } = parsed.file;
  const { start, end } = withSpaceAround({ file: parsed.file, start: offset, end: offset });
  const above = text.slice(start, offset).split('\n').length > 2 ? undefined : paragraphAt(parsed, start);
  const below = paragraphAt(parsed, end);
  const joinsAbove =
    above && textsOf(above).length === 0 && above.kind !== 'blockStart' && above.kind !== 'blockEnd';
  const line = { start: offset, end: text.slice(offset, end).includes('\n') ? offset : end };
  const joinsComment = commentParagraphs(parsed).some((comment) => touches(comment, line));
  const partsItem = below?.kind === 'blockStart' && below.type === 'lcont';
  const isInTable = blocksAround(parsed, { file: parsed.file, start, end }).at(0)?.opening.type === 'table';
  const here = { file: parsed.file, start: offset, end: offset };
  const isAtCondition =
    parsed.conditionals.some((each) => touches(each, here)) && !isConditional(parsed, here);
  return (
    !isAtCondition && !onlyAfter(parsed, offset) && !joinsAbove && !joinsComment && !partsItem && !isInTable
  );
}

/** The place in running text that is nearest to the cursor. A new paragraph can be started anywhere blank. */
function inRunningText(parsed: ParsedFile, { file, start: offset }: Span): Span {
  const typed = trimmed(typedParagraphAt(parsed, offset));
  const own = paragraphAt(parsed, offset);
  if (own?.kind === 'code') throw new Refusal('A code paragraph cannot hold other markup.');
  const near = own ? [own] : typed.start < typed.end ? paragraphsIn(parsed, typed) : [];
  const paragraph = near.find((each) => textsOf(each).length > 0);
  const isBarred = near.length > 0 ? !paragraph : !canStartParagraph(parsed, offset);
  if (isInComment(parsed, offset) || isBarred) throw new Refusal('Put the cursor in running text first.');
  const first = paragraph ? (textStart(parsed, paragraph, textsOf(paragraph)[0]) ?? paragraph.end) : offset;
  const start = Math.max(offset, first);
  return { file, start, end: start };
}

/** The nearest place to the cursor at which a command can be put in. */
export function insertionPoint(parsed: ParsedFile, at: Span): Span {
  const cursor = inRunningText(parsed, at);
  const span = balanced(cursor, constructsAround(parsed, cursor.start));
  return { ...span, start: span.end };
}

/** One span a paragraph or cell. With no selection it is the word at the cursor, which may be empty. */
export function textSelections(parsed: ParsedFile, at: Span): Span[] {
  const { file } = at;
  if (at.start === at.end) {
    const cursor = inRunningText(parsed, at);
    const constructs = constructsAround(parsed, cursor.start);
    const word = wordAt(cursor);
    const followsCommand = constructs.some((each) => each.groups.length === 0 && each.end === cursor.start);
    return [balanced(followsCommand ? cursor : word, constructs)];
  }
  const spans = paragraphsIn(parsed, at).flatMap((paragraph) =>
    textsOf(paragraph).flatMap((inlines) => {
      const start = Math.max(at.start, textStart(parsed, paragraph, inlines) ?? Infinity);
      const end = Math.min(at.end, paragraph.kind === 'row' ? (inlines.at(-1)?.end ?? 0) : paragraph.end);
      if (start >= end) return [];
      const span = trimmed(balanced(trimmed({ file, start, end }), constructsAround(parsed, start)));
      return span.start < span.end ? span : [];
    }),
  );
  if (spans.length === 0) throw new Refusal('The selection has no running text in it.');
  return spans;
}

/** The run of characters around the cursor that could be a path, less any punctuation that ends it. */
function pathAt({ file, start }: Span): Span {
  const before = /[^\s{}("“‘]*$/.exec(file.text.slice(Math.max(0, start - LONGEST_PATH), start))?.[0] ?? '';
  const after = /^[^\s{}]*/.exec(file.text.slice(start, start + LONGEST_PATH))?.[0] ?? '';
  const path = (before + after).replace(/(?<!\\)[.,;:!?)"”’]+$/, '');
  return { file, start: start - before.length, end: start - before.length + path.length };
}

/**
 * The selection, or the word at the cursor, if it is plain text that the parser mistakes for faulty markup, as
 * it does `C:\Temp\new`. Text that has a real command with its braces is markup.
 */
export function rawTextAt(parsed: ParsedFile, at: Span): Span | undefined {
  const span = at.start === at.end ? pathAt(at) : trimmed(at);
  const text = textOf(span);
  if (!/[\\{}]/.test(text) || /\n[ \t]*\n/.test(text) || paragraphAt(parsed, span.start)?.kind === 'code')
    return undefined;
  const isMarkup = constructsIn({ ...span, end: span.end + 1 }).some(
    (each) => each.start < span.end && shapeOf(each.name) && each.groups.length > 0,
  );
  const isFaulty = parsed.diagnostics.some(
    ({ severity, span: place, cause }) =>
      severity === 'error' && [place, cause].some((each) => each && contains(span, each)),
  );
  return isFaulty && !isMarkup ? span : undefined;
}

/** Whether a word here would take a capital. */
export function startsSentence(parsed: ParsedFile, offset: number): boolean {
  const { text } = parsed.file;
  const constructs = constructsAround(parsed, offset);
  const before = skipSpaceBack(text, offset);
  const last = constructs.find(({ end }) => end === before);
  if (last?.name === 'I') return startsSentence(parsed, last.start);
  if (before === 0 || (last && startsParagraph(last)) || text.slice(before, offset).split('\n').length > 2)
    return true;
  const ending = text.slice(Math.max(0, before - 6), before);
  return before < offset && /[.!?][)}'"’”]*$/.test(ending) && !/\b(e\.g|i\.e|cf|viz|vs)\.$/.test(ending);
}

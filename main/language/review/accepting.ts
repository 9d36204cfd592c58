// Turns a change to the text of a paragraph into edits of its source that leave the markup around it alone.
import type { Stretch } from '../../../shared/language';
import { LINE_BREAK, PARAGRAPH_END } from '../../../shared/review';
import type { Span } from '../../compiler/source/source-file';
import { type Construct, constructsIn, isIndexCommand, nameEnd } from '../constructs';
import { type Edit, escapeText, isSpace, Refusal, replace, skipSpace, skipSpaceBack, textOf } from '../edits';
import { contains } from '../places';
import { verify } from '../verify';
import { isWord } from './matching';
import { type Passage, passagesOf, type Source } from './passages';

const BY_HAND = 'Make it by hand.';
const ITEM_COMMANDS = { bullet: '\\b ', number: '\\n ', term: '\\dt ', definition: '\\dd ' };

/** As `editsFor`, but it also compiles the result, and refuses unless that reads just as the reviewer wanted. */
export function checkedEdits(passage: Passage, range: Stretch, text: string): Edit[] {
  const edits = editsFor(passage, range, text);
  const before = passagesOf(passage.document);
  const after = passagesOf(verify(passage.document, edits, { allowWarnings: true }));
  const { node } = passage;
  const wanted = passage.text.slice(0, range.start) + text + passage.text.slice(range.end);
  // Numbers in labels may shift, and the notes of deleted text go with it, so only this paragraph is compared.
  const at = before.findIndex((each) => each.node === node && each.text === passage.text);
  const tidy = (words: string): string => (node.kind === 'code' ? words : words.replace(/\s+/g, ' ')).trim();
  const reads = tidy(
    after
      .slice(at, at + wanted.split(PARAGRAPH_END).length)
      .map((each) => each.text)
      .join(PARAGRAPH_END),
  );
  const isJoined =
    range.end > passage.text.length || wanted.split(PARAGRAPH_END).some((part) => !part.trim());
  if (isJoined ? !reads.startsWith(tidy(wanted)) : reads !== tidy(wanted))
    throw new Refusal(`The markup here would not give the reviewer's wording. ${BY_HAND}`);
  return edits;
}

/** The edits that put `text` in place of a range of a passage. Throws a `Refusal` if there can be none. */
export function editsFor(passage: Passage, range: Stretch, text: string): Edit[] {
  const { node } = passage;
  const { length } = passage.text;
  if (range.start === 0 && range.end >= length && text.trim() === '' && node.kind !== 'tableRow')
    return [removeParagraph(passage)];
  const inserted = text.replace(/[\0-\x08\x0b-\x1f\x7f]/g, '');
  const change = narrowed(passage.text, { ...range, end: Math.min(range.end, length) }, inserted);
  const join = range.end > length ? [joinNextParagraph(passage)] : [];
  if (change.start === change.end && !change.text) return join;

  const sources = passage.sources();
  checkOrigins(sources, change, change.text !== '');
  // A footnote's own command is around its text, and no part of it.
  const constructs =
    node.kind === 'code'
      ? []
      : constructsIn(node).filter(({ start }) => node.kind !== 'footnote' || start > node.start);
  const removed = sources.slice(change.start, change.end);
  const at = insertionPoint(passage, sources, change, constructs);
  const markup = asMarkup(
    change.text,
    passage,
    constructs.some((each) => each.start < at && at < each.end),
  );
  const spans = withEmptiedMarkup(removed, constructs, markup ? at : undefined);
  const edits = merged([
    ...spans.map((span) => replace(span, '')),
    replace({ ...node, start: at, end: at }, markup),
  ]);
  return [...edits.map((edit) => (node.kind === 'code' ? edit : keptApart(edit, constructs))), ...join];
}

interface Change extends Stretch {
  readonly text: string;
}

/** Without what the old and the new words share at either end. */
function narrowed(old: string, { start, end }: Stretch, text: string): Change {
  const [removed, added] = [[...old.slice(start, end)], [...text]];
  while (added.length > 0 && added.at(-1) === removed.at(-1))
    end -= (added.pop(), removed.pop())?.length ?? 0;
  let same = 0;
  while (same < added.length && added[same] === removed[same]) start += added[same++]?.length ?? 0;
  return { start, end, text: added.slice(same).join('') };
}

const isSameSpan = (a: Span | undefined, b: Span | undefined): boolean =>
  a !== undefined && a.start === b?.start && a.end === b.end;

/** What was not typed here may be deleted whole, but never reworded. */
function checkOrigins(sources: readonly Source[], { start, end }: Stretch, inserts: boolean): void {
  const key = ({ start, end }: Span): string => `${start} ${end}`;
  const kept = new Set([...sources.slice(0, start), ...sources.slice(end)].map(key));
  const [before, after] = [sources[start - 1], sources[end]];
  const isInside = start === end && before?.origin !== 'quote' && isSameSpan(before, after);
  const fixed = isInside
    ? before
    : sources.slice(start, end).find((source) => {
        if (source.origin === 'typed') return false;
        const isWhole = !kept.has(key(source)) && textOf(source).startsWith('\\');
        return !isWhole || source.origin === 'elsewhere' || (inserts && source.origin !== 'quote');
      });
  if (!fixed) return;
  if (fixed.origin === 'macro')
    throw new Refusal(
      `These words come from ${textOf(fixed)}. Change its definition, or make the change by hand.`,
    );
  if (fixed.origin === 'label') throw new Refusal(`Plaice makes this label, so it cannot be reworded here.`);
  if (fixed.origin === 'quote') throw new Refusal(`These quotation marks come from markup. ${BY_HAND}`);
  throw new Refusal(`These words are not typed here as they show. ${BY_HAND}`);
}

/** New words take the style of those that they replace. Otherwise they stay outside the markup beside them. */
function insertionPoint(
  passage: Passage,
  sources: readonly Source[],
  change: Change,
  constructs: readonly Construct[],
): number {
  const { start, end, text } = change;
  const removed = sources.slice(start, end);
  const [first] = removed;
  if (first) {
    // Where old words had several styles, the new ones take only those that all of them had.
    const around = constructs.find(
      (each) => contains(each, first) && !removed.every((source) => contains(each, source)),
    );
    const isEmptied = around && !sources.slice(0, start).some((source) => contains(around, source));
    const plain = removed.find((source) => !around || !contains(around, source));
    return isEmptied || !plain ? (around ?? first).start : around ? around.end : first.start;
  }
  const [before, after] = [sources[start - 1], sources[start]];
  const continuesLast = isWord(passage.text.charAt(start - 1)) && isWord(text);
  const continuesNext = isWord(passage.text.charAt(start)) && isWord(text.slice(-1));
  const holds = (construct: Construct, source: Source | undefined): boolean =>
    source !== undefined && contains(construct, source);
  const leaves = (own: Source, other: Source | undefined, continues: boolean): Construct | undefined =>
    constructs.find(
      (each) =>
        holds(each, own) &&
        !holds(each, other) &&
        !/^(if|else)$/.test(each.name) &&
        (!continues || isIndexCommand(each)),
    );
  // Both marks of a quotation have the span of all of it, which the words within it are inside.
  const opens = before?.origin === 'quote' && after !== undefined && contains(before, after);
  const isLabel = before?.origin === 'label' && !textOf(before).startsWith('\\');
  if (opens && after.origin === 'quote' && isSameSpan(before, after)) return before.end - 1;
  if (before && !opens && !isLabel && !(continuesNext && !continuesLast))
    return (leaves(before, after, continuesLast) ?? before).end;
  return after ? (leaves(after, before, continuesNext) ?? after).start : passage.node.end;
}

function asMarkup(text: string, { node }: Passage, isInBraces: boolean): string {
  if (node.kind === 'code') return text.replace(/[\n\u2028]/g, '\n\\c ');
  const markup = escapeText(text)
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?\u2028 ?/g, ' \\br ');
  if (!text.includes(PARAGRAPH_END)) return markup;
  const isSplittable =
    node.kind === 'prose' || node.kind === 'section' || (node.kind === 'listItem' && !node.continuation);
  if (isInBraces || !isSplittable || text.includes(LINE_BREAK + PARAGRAPH_END))
    throw new Refusal(`A new paragraph cannot simply start here. ${BY_HAND}`);
  return markup.replace(/ ?\n[ \n]*/g, `\n\n${node.kind === 'listItem' ? ITEM_COMMANDS[node.type] : ''}`);
}

/** The spans to delete, with each command whose text would be left empty, unless new text goes into it. */
function withEmptiedMarkup(
  removed: readonly Span[],
  constructs: readonly Construct[],
  insertion: number | undefined,
): Span[] {
  let spans: Span[] = merged(removed.map((span) => replace(span, '')));
  for (const construct of [...constructs].reverse()) {
    const group = construct.groups.at(-1);
    if (!group || (insertion !== undefined && construct.start < insertion && insertion < construct.end))
      continue;
    if (group.start === group.end || !spans.some((span) => contains(span, group))) continue;
    let whole = construct;
    while (whole.prefix) whole = whole.prefix;
    spans = merged([...spans, whole].map((span) => replace(span, '')));
  }
  return spans;
}

/** Joins edits that touch. */
function merged(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of [...edits].sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && edit.start <= last.end)
      joined[joined.length - 1] = { ...last, end: Math.max(last.end, edit.end), text: last.text + edit.text };
    else if (edit.text || edit.start < edit.end) joined.push(edit);
  }
  return joined;
}

/** Keeps letters from running into a command's name, and spaces that meet from doubling or making a blank line. */
function keptApart(edit: Edit, constructs: readonly Construct[]): Edit {
  const { file, start, end, text } = edit;
  const following = text + file.text.charAt(end);
  const endsName = constructs.some((each) => nameEnd(each) === start && /^[A-Za-z]/.test(each.name));
  if (endsName && /^[A-Za-z\d]/.test(following)) return { ...edit, text: `\\.${text}` };
  if (text.startsWith('\n')) edit = { ...edit, start: skipSpaceBack(file.text, start) };
  const endsInSpace = text ? /\s$|\\[a-z]+ $/.test(text) : start === 0 || isSpace(file.text[start - 1]);
  const next = skipSpace(file.text, end);
  const endsParagraph = /\n\s*\n/.test(file.text.slice(end, next)) || next === file.text.length;
  if (endsInSpace && !endsParagraph) return { ...edit, end: next };
  return endsParagraph && !text ? { ...edit, start: skipSpaceBack(file.text, start) } : edit;
}

function removeParagraph({ node }: Passage): Edit {
  const isPlain =
    node.kind === 'prose' ||
    node.kind === 'code' ||
    node.kind === 'figure' ||
    (node.kind === 'listItem' && !node.continuation);
  if (!isPlain || /\\(if|else|todo|#)\{/.test(node.kind === 'code' ? '' : textOf(node)))
    throw new Refusal(`It removes more than a plain paragraph. ${BY_HAND}`);
  return replace({ ...node, end: skipSpace(node.file.text, node.end) }, '');
}

function joinNextParagraph({ node, document }: Passage): Edit {
  const end = skipSpace(node.file.text, node.end);
  const next = document.sequence.find(({ file, start }) => file === node.file && start === end);
  if (next?.kind !== 'prose' || next.role !== 'body' || (node.kind !== 'prose' && node.kind !== 'listItem'))
    throw new Refusal(`It joins paragraphs of different kinds. ${BY_HAND}`);
  return replace({ ...node, start: node.end, end }, '\n');
}

// Finds where in the sources a reviewer's remark belongs, though they may have changed since it was made.
import { diffArrays } from 'diff';
import type { Stretch } from '../../../shared/language';
import { type Context, PARAGRAPH_END, type Remark } from '../../../shared/review';
import type { Document } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import type { Argument } from '../../compiler/syntax/inline';
import { type Edit, Refusal } from '../edits';
import { everyReading, variantsOf } from '../variants';
import { checkedEdits, editsFor } from './accepting';
import { contextsOf, isWord, Matcher, tokensOf } from './matching';
import { type Passage, passagesOf } from './passages';

/** Comparing takes time that grows with the square of the number of words that differ. */
const MOST_DIFFERENCES = 600;

/** Characters on each side of a change by which it is known once it is made. */
const AROUND = 20;

const NOT_FOUND = 'Its paragraph cannot be found in the sources.';
const MADE = 'This change has been made already.';
const REWRITTEN = 'These words have changed since the review.';
const OBSTACLES: Readonly<Record<NonNullable<Remark['obstacle']>, string>> = {
  generated: 'It is in text that Plaice makes, such as the contents or the index.',
  moved: 'This text was moved. Move it by hand, so that it keeps its markup.',
  table: 'It adds or removes a row of a table. Make it by hand.',
  rich: 'It adds a picture, a note, a link or a reference. Make it by hand.',
  restyled: 'It adds another kind of paragraph. Make it by hand.',
};

export interface Placed {
  readonly span: Span | undefined;
  /** Why a change cannot be accepted, or why a comment is not at its own words. */
  readonly caveat: string | undefined;
}

/** Places remarks in some documents, whichever of their editions was sent for review. */
export class Placer {
  private readonly matcher: Matcher<{ context: Context; passage: Passage; key: string }>;

  constructor(documents: readonly Document[]) {
    const seen = new Set<string>();
    const items = documents.flatMap(variantsOf).flatMap((document) => {
      const passages = passagesOf(document);
      const contexts = contextsOf(passages);
      const own = passages.flatMap((passage, at) => {
        const context = contexts[at];
        const key = JSON.stringify([passage.node.file.name, passage.node.start, context]);
        return context && !seen.has(key) ? { context, passage, key } : [];
      });
      for (const { key } of own) seen.add(key);
      return own;
    });
    // Editions show one paragraph among different neighbours, and it must not compete with itself.
    this.matcher = new Matcher(
      items,
      ({ passage: a }, { passage: b }) =>
        a.document !== b.document &&
        a.node.file.name === b.node.file.name &&
        a.node.start === b.node.start &&
        a.text === b.text,
    );
  }

  place(remark: Remark): Placed {
    const { passage, context } = this.matcher.find(remark) ?? {};
    const obstacle =
      remark.obstacle && (remark.kind === 'change' || !passage) ? OBSTACLES[remark.obstacle] : undefined;
    if (!passage || !context) return { span: undefined, caveat: obstacle ?? NOT_FOUND };
    const { range, isSame } = rangeNow(remark, passage.text);
    const span = spanOf(passage, range);
    if (remark.kind === 'change' && isMade(remark, context)) return { span, caveat: MADE };
    if (obstacle || !isSame) return { span, caveat: obstacle ?? REWRITTEN };
    try {
      if (remark.kind === 'change') editsFor(passage, range, remark.text);
      return { span, caveat: undefined };
    } catch (error) {
      if (error instanceof Refusal) return { span, caveat: error.message };
      throw error;
    }
  }

  /** The edits that make a change. Throws a `Refusal` if it cannot be made, or not with certainty. */
  accept(remark: Remark): Edit[] {
    const passage = this.matcher.find(remark)?.passage;
    const { caveat } = this.place(remark);
    if (!passage || caveat || remark.kind !== 'change')
      throw new Refusal(caveat ?? 'A comment changes nothing.');
    return checkedEdits(passage, rangeNow(remark, passage.text).range, remark.text);
  }
}

/** Every `\todo`, whichever edition shows it. */
export function todosIn(documents: readonly Document[]): Argument[] {
  const all = everyReading(documents).flatMap(({ todos }) => todos);
  return [...new Map(all.map((todo) => [`${todo.start} ${todo.file.name}`, todo])).values()];
}

/** Whether the text has the new wording where it had the old. A new paragraph may be the one before or after. */
function isMade({ paragraph, start, end, text }: Remark, now: Context): boolean {
  const neighbour = start === paragraph.text.length ? 'after' : 'before';
  const isNeighbour = (part: string): boolean =>
    part.trim() !== '' && now[neighbour].startsWith(part.trim().slice(0, AROUND));
  const hasNewNeighbour = text.includes(PARAGRAPH_END) && now[neighbour] !== paragraph[neighbour];
  if (hasNewNeighbour && text.split(PARAGRAPH_END).some(isNeighbour)) return true;
  const [old = '', present = ''] = [paragraph, now].map((each) => PARAGRAPH_END + each.text + PARAGRAPH_END);
  const inPlace = (words: string): string =>
    old.slice(Math.max(0, start + 1 - AROUND), start + 1) + words + old.slice(end + 1, end + 1 + AROUND);
  return present.includes(inPlace(text)) && !present.includes(inPlace(old.slice(start + 1, end + 1)));
}

/** A stretch that the old text and the new share. */
interface Common {
  readonly from: number;
  readonly to: number;
  /** From an offset in the old text to one in the new. */
  readonly shift: number;
}

/** Both texts end with a sign for the paragraph's end, and start with another, at offset -1. */
function commonStretches(old: string, now: string): Common[] {
  const [before = [], after = []] = [old, now].map((text) => ['\0', ...tokensOf(text), '\n']);
  const common: Common[] = [];
  let [from, shift] = [-1, 0];
  for (const { added, removed, value } of diffArrays(before, after, { maxEditLength: MOST_DIFFERENCES }) ??
    []) {
    const { length } = value.join('');
    if (!added && !removed) common.push({ from, to: from + length, shift });
    if (!added) from += length;
    shift += added ? length : removed ? -length : 0;
  }
  return common;
}

/** Where a remark's range is in its paragraph as it now reads, and whether it is certain to be the same words. */
function rangeNow(remark: Remark, now: string): { range: Stretch; isSame: boolean } {
  const {
    start,
    end,
    paragraph: { text: old },
  } = remark;
  if (old === now)
    return {
      range: { start, end: Math.min(end, now.length + 1) },
      isSame: start <= end && end <= now.length + 1,
    };
  const common = commonStretches(old, now);
  const holder = common.find(({ from, to }) => from <= start && end <= to);
  if (holder && (remark.kind === 'comment' || isAnchored(remark, holder)))
    return { range: { start: start + holder.shift, end: end + holder.shift }, isSame: true };
  const before = common.filter(({ from }) => from <= start).at(-1);
  const after = common.find(({ to }) => end <= to);
  const from = before ? Math.min(start, before.to) + before.shift : 0;
  const to = after ? Math.max(end, after.from) + after.shift : now.length;
  return { range: { start: from, end: Math.max(from, to) }, isSame: false };
}

/**
 * A common word may pair with any other of its kind, so a word or an edge of the paragraph beside it must be the
 * same too. What is only inserted needs the same on both sides, or it might be there already.
 */
function isAnchored({ start, end, text, paragraph }: Remark, { from, to }: Common): boolean {
  const hasWord = (part: string): boolean => tokensOf(part).some(isWord);
  const left = from < 0 || hasWord(paragraph.text.slice(from, start));
  const right = to > paragraph.text.length || hasWord(paragraph.text.slice(end, to));
  const old = paragraph.text.slice(start, end);
  if (end > paragraph.text.length) return left;
  if (text.includes(old)) return (left || right) && from < start && end < to;
  return left || right || tokensOf(old).filter(isWord).length >= 3;
}

function spanOf(passage: Passage, { start, end }: Stretch): Span {
  const all = passage.sources();
  const within = all.slice(start, end);
  const [first] = within;
  if (!first) {
    const { file, ...edges } = all[start - 1] ?? all[0] ?? passage.node;
    const at = start > 0 ? edges.end : edges.start;
    return { file, start: at, end: at };
  }
  return within.reduce<Span>(
    (span, each) => ({
      file: span.file,
      start: Math.min(span.start, each.start),
      end: Math.max(span.end, each.end),
    }),
    first,
  );
}

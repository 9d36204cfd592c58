// Compares two texts by paragraph and then by word. Where markup ignores the layout of white space, so does this.
import { diffArrays } from 'diff';
import type { Replacement, Stretch } from '../../../shared/language';

/** Words of the present text, and what the earlier one had in their place. Either may be empty. */
export interface WordChange extends Stretch {
  readonly earlier: string;
}

/** A paragraph that differs. Its stretch is in the present text, and is empty if it was removed. */
export interface Difference extends Stretch {
  readonly kind: 'added' | 'removed' | 'changed';
  readonly words: readonly WordChange[];
  /** Gives the paragraph its earlier text, and leaves the others as they are. */
  readonly restore: Replacement;
}

interface Paragraph extends Stretch {
  readonly text: string;
  /** Whether its spaces and line ends count, as in code. */
  readonly isLiteral: boolean;
  /** The same for two paragraphs that differ only in wrapping. */
  readonly key: string;
}

type Pair = readonly [earlier: Paragraph | undefined, present: Paragraph | undefined];

/** The time that a comparison takes grows with the square of these. Beyond them, the result is coarser. */
const MOST_EDITS = { paragraphs: 1000, likenesses: 100, words: 300 };
/** The share of words that two paragraphs must have in common to count as one that was edited. */
const LIKENESS = 0.4;

/** White space, a word, or any other one character. Chinese and Japanese have no spaces, so go by character. */
const TOKEN = /[ \t\n]+|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+|[^]/gu;
const SPACE = /[ \t\n]+/g;

function paragraphsOf(whole: string, isMarkup: boolean): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let start = 0;
  // Odd pieces are the runs of blank lines, and the last line end.
  whole.split(/((?:^|\n)[ \t\n]*\n|\n[ \t]*$)/).forEach((text, at) => {
    if (at % 2 === 0 && /[^ \t\n]/.test(text)) {
      const isLiteral = !isMarkup || /^[ \t]*\\c\s/m.test(text);
      const key = isLiteral ? text : text.replace(/[ \t\n]{2,}|[\t\n]/g, ' ').replace(/^ | $/g, '');
      paragraphs.push({ start, end: start + text.length, text, isLiteral, key });
    }
    start += text.length;
  });
  return paragraphs;
}

/** Pairs the paragraphs that `match`, and leaves each run of the rest to `pairRest`. */
function align(
  earlier: readonly Paragraph[],
  present: readonly Paragraph[],
  match: (a: Paragraph, b: Paragraph) => boolean,
  maxEditLength: number,
  pairRest: (earlier: Paragraph[], present: Paragraph[]) => Pair[],
): Pair[] {
  const parts = diffArrays([...earlier], [...present], { comparator: match, maxEditLength }) ?? [];
  const runs: Pair[][] = [];
  let [from, to, pairedFrom, pairedTo] = [0, 0, 0, 0];
  for (const { added, removed, count } of parts) {
    if (!added && !removed) {
      runs.push(pairRest(earlier.slice(pairedFrom, from), present.slice(pairedTo, to)));
      [pairedFrom, pairedTo] = [from + count, to + count];
      runs.push(inOrder(earlier.slice(from, pairedFrom), present.slice(to, pairedTo)));
    }
    if (!added) from += count;
    if (!removed) to += count;
  }
  return [...runs.flat(), ...pairRest(earlier.slice(pairedFrom), present.slice(pairedTo))];
}

function inOrder(earlier: readonly Paragraph[], present: readonly Paragraph[]): Pair[] {
  return Array.from({ length: Math.max(earlier.length, present.length) }, (_, at) => [
    earlier[at],
    present[at],
  ]);
}

function likenessTest(): (a: Paragraph, b: Paragraph) => boolean {
  const known = new Map<Paragraph, Set<string>>();
  function wordsOf(paragraph: Paragraph): Set<string> {
    const words =
      known.get(paragraph) ?? new Set(paragraph.key.match(TOKEN)?.filter((word) => /\p{L}/u.test(word)));
    known.set(paragraph, words);
    return words;
  }
  return (a, b) => {
    const [ours, theirs] = [wordsOf(a), wordsOf(b)];
    return [...ours].filter((word) => theirs.has(word)).length >= LIKENESS * Math.max(ours.size, theirs.size);
  };
}

function wordChanges(earlier: Paragraph, present: Paragraph): WordChange[] {
  const tokensOf = ({ text }: Paragraph): string[] => text.match(TOKEN) ?? [];
  const keyOf = (token: string): string =>
    earlier.isLiteral || present.isLiteral ? token : token.replace(SPACE, ' ');
  const [old, now] = [tokensOf(earlier), tokensOf(present)];
  const parts = diffArrays(old.map(keyOf), now.map(keyOf), { maxEditLength: MOST_EDITS.words });
  if (!parts) return [{ start: present.start, end: present.end, earlier: earlier.text }];

  const changes: WordChange[] = [];
  let open: WordChange | undefined;
  let offset = present.start;
  parts.forEach(({ added, removed, count }, at) => {
    const before = added ? '' : old.splice(0, count).join('');
    const after = removed ? '' : now.splice(0, count).join('');
    // A space between two changed words is part of one change.
    const isChange = added || removed || (open && at < parts.length - 1 && after.trim() === '');
    if (open) changes.pop();
    if (isChange)
      open = {
        start: open?.start ?? offset,
        end: offset + after.length,
        earlier: (open?.earlier ?? '') + before,
      };
    if (open) changes.push(open);
    if (!isChange) open = undefined;
    offset += after.length;
  });
  return changes;
}

export function differences(earlierText: string, presentText: string, isMarkup: boolean): Difference[] {
  if (earlierText === presentText) return [];
  const all = paragraphsOf(presentText, isMarkup);
  const isAlike = likenessTest();
  const pairs = align(
    paragraphsOf(earlierText, isMarkup),
    all,
    (a, b) => a.key === b.key,
    MOST_EDITS.paragraphs,
    (earlier, present) => align(earlier, present, isAlike, MOST_EDITS.likenesses, inOrder),
  );

  let passed = 0;
  return pairs.flatMap(([earlier, present]): Difference | [] => {
    const previous = all[passed - 1];
    const next = all[present ? ++passed : passed];
    if (earlier?.key === present?.key) return [];
    if (!present) {
      const text = earlier?.text ?? '';
      const start = next?.start ?? previous?.end ?? 0;
      const place = { start, end: start };
      const restore = { ...place, text: next || !previous ? `${text}\n\n` : `\n\n${text}` };
      return { kind: 'removed', ...place, words: [{ ...place, earlier: text }], restore };
    }
    const place = { start: present.start, end: present.end };
    if (!earlier) {
      const gone = next ? { ...place, end: next.start } : { ...place, start: previous?.end ?? 0 };
      return { kind: 'added', ...place, words: [{ ...place, earlier: '' }], restore: { ...gone, text: '' } };
    }
    const words = isAlike(earlier, present)
      ? wordChanges(earlier, present)
      : [{ ...place, earlier: earlier.text }];
    return { kind: 'changed', ...place, words, restore: { ...place, text: earlier.text } };
  });
}

/** The one edit that makes the present text the earlier one exactly, leaving their common start and end alone. */
export function restoreAll(earlier: string, present: string): Replacement {
  const most = Math.min(earlier.length, present.length);
  let [head, tail] = [0, 0];
  while (head < most && earlier[head] === present[head]) head++;
  // Neither end may fall within a surrogate pair.
  if (/[\ud800-\udbff]/.test(present[head - 1] ?? '')) head--;
  while (head + tail < most && earlier.at(-1 - tail) === present.at(-1 - tail)) tail++;
  if (/[\udc00-\udfff]/.test(present[present.length - tail] ?? '')) tail--;
  return { start: head, end: present.length - tail, text: earlier.slice(head, earlier.length - tail) };
}

// Where Unicode's line breaking algorithm, and for Thai a dictionary, let a line break without a space.
import type * as Linebreak from 'linebreak';
import { UNSPACED } from '../fonts/scripts';
import type { StyledText } from './collect';

/** All but Latin, Greek and Cyrillic and their everyday punctuation, for which break-points.ts has the rules. */
const BEYOND_EUROPEAN = /[\u0590-\u1cff\u2000-\u200a\u2010\u2012\u2e80-\ufaff\ufb1d-\ufffb]/;
/** The segmenter takes quadratic time, so it is given a phrase at a time. */
const UNSPACED_PHRASE = new RegExp(`${UNSPACED.source}{2,2000}`, 'g');
/** The Thai and Lao signs of repetition and abbreviation belong to the word before them. */
const FOLLOWS_WORD = /[\u0e2f\u0e46\u0eaf\u0ec6]/;
/** These have their own rules, and may have been typed in their no-break forms. */
const SPACE_OR_HYPHEN = /[ -]/;

/** A cache, since a segmenter is slow to make. */
let words: Intl.Segmenter | undefined;

/** The offsets at which a line may start, in order. */
export function unicodeBreaks({ text, segments, needsShaping }: StyledText): number[] {
  if (!BEYOND_EUROPEAN.test(text)) return [];
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { LineBreaker } = require('linebreak') as typeof Linebreak;
  const breaker = new LineBreaker(text);
  const offsets: number[] = [];
  for (let next; (next = breaker.nextBreak()) && next.position < text.length;) {
    const around = text.slice(next.position - 1, next.position + 1);
    if (BEYOND_EUROPEAN.test(around) && !SPACE_OR_HYPHEN.test(around)) offsets.push(next.position);
  }
  const all = needsShaping ? [...new Set([...offsets, ...wordStarts(text)])].sort((a, b) => a - b) : offsets;
  // A footnote's mark stays with its word, and a keycap stays whole.
  const barred = new Set<number>();
  for (const { start, end, decoration } of segments) {
    if (decoration === 'raised') barred.add(start);
    if (decoration === 'key') for (let at = start + 1; at < end; at++) barred.add(at);
  }
  return all.filter((at) => !barred.has(at));
}

function* wordStarts(text: string): Generator<number> {
  for (const phrase of text.matchAll(UNSPACED_PHRASE)) {
    words ??= new Intl.Segmenter('th', { granularity: 'word' });
    for (const { index, segment } of words.segment(phrase[0]))
      if (index > 0 && !FOLLOWS_WORD.test(segment.charAt(0))) yield phrase.index + index;
  }
}

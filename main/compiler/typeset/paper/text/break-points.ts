import type { Font } from '../fonts/face';
import type { Segment, StyledText } from './collect';
import { unicodeBreaks } from './unicode-breaks';

/** A place where a line may end. */
export interface BreakPoint {
  /** Where the line before it would end. */
  readonly end: number;
  /** Where the line after it would start. A space between the two is dropped. */
  readonly start: number;
  /** The demerits of breaking here. */
  readonly penalty: number;
  /** The font of the hyphen that is added if a line ends here. */
  readonly hyphen: Font | undefined;
}

export const PENALTIES = { none: 0, hyphen: 1500, softHyphen: 2000, path: 15000, withinWord: 1e7 };

/** A path or address shorter than this stays whole. */
const LONG_WORD = 8;
/** Three characters, with a hyphen in the middle that neither starts an option nor ends a phrase. */
const HYPHENATED = /^[^ \-‘“(['"][-–—][^-’”)\].,]$/;
const PATH_STEP = /[/\\][^/\\’”)\].,]$/;
/** What never starts a line, and what never ends one. */
const CLOSES = /[\p{Pe}\p{Pf}\p{M}!%,.:;?…]/u;
const OPENS = /[\p{Ps}\p{Pi}$£¥]/u;
const SPACED_PUNCTUATION = /^[!?:;»؟؛।][ .,]?$/;
const CONTINUES_CHARACTER = /^[\p{M}\p{Join_Control}\udc00-\udfff\u0e33\u0eb3]/u;
/** What joins the parts of a compound word or a path. */
const JOINERS = new Set(Array.from('-/\\–—', (joiner) => joiner.charCodeAt(0)));
const [SPACE, HYPHEN, LETTER_A, LETTER_Z] = [0x20, 0x2d, 0x61, 0x7a];

export function breakAt(offset: number, penalty: number, hyphen?: Font): BreakPoint {
  return { end: offset, start: offset, penalty, hyphen };
}

/** The width that ending a line at a point adds to it. */
export function hyphenWidth({ hyphen }: BreakPoint): number {
  return hyphen ? ((hyphen.face.character(HYPHEN)?.advance ?? 0) * hyphen.size) / 1000 : 0;
}

/**
 * The places where a text may break, in order. The first is its start, and the last is its end. Between Latin
 * letters the rules are stricter than Unicode's, which would part `--option` from its hyphens.
 */
export function findBreakPoints(styled: StyledText): BreakPoint[] {
  const { text, segments } = styled;
  let points = [breakAt(0, PENALTIES.none)];
  let previous: Segment | undefined;
  for (const segment of segments) {
    if (previous && segment.start > lastStart(points) && text[segment.start] !== ' ')
      addBetweenSegments(points, styled, previous, segment);
    if (segment.wrapping === 'anywhere') addBetweenWords(points, text, segment);
    previous = segment;
  }
  if (styled.needsShaping || styled.hasWide || /^fr\b/i.test(styled.typeface.library.language))
    points = points.filter((point) => !partsPunctuation(styled, point));
  if (!styled.isEveryday) {
    const others = unicodeBreaks(styled).filter((at) => isCharacterStart(text, at));
    points = merged(
      points,
      others.map((at) => breakAt(at, PENALTIES.none)),
    );
  }
  // A final space has already ended the text.
  if (points.length === 1 || lastStart(points) < text.length)
    points.push(breakAt(text.length, PENALTIES.none));
  return points;
}

/** Whether a break at a space would part a word from punctuation that is set off from it, as French does. */
function partsPunctuation({ text, lineBreaks }: StyledText, { start, end }: BreakPoint): boolean {
  const isSetOff =
    start > end && (text[end - 1] === '«' || SPACED_PUNCTUATION.test(text.slice(start, start + 2)));
  return isSetOff && start < text.length && !lineBreaks.includes(end);
}

/** Both lists in order. Where each has a point at one place, the first list's is kept. */
export function merged(points: readonly BreakPoint[], others: readonly BreakPoint[]): BreakPoint[] {
  const all: BreakPoint[] = [];
  let next = 0;
  for (const point of points) {
    for (let other; (other = others[next]) && other.start <= point.start; next++)
      if (other.start < point.end) all.push(other);
    all.push(point);
  }
  return all.concat(others.slice(next));
}

function addBetweenSegments(points: BreakPoint[], styled: StyledText, before: Segment, after: Segment): void {
  const { text, typeface } = styled;
  const { start, breakBefore } = after;
  if (breakBefore === 'plain') points.push(breakAt(start, PENALTIES.none));
  else if (breakBefore === 'hyphen')
    points.push(breakAt(start, PENALTIES.softHyphen, typeface.library.covering(before.font, HYPHEN)));
  else if (before.picture || after.picture) {
    // A picture needs no space beside it for a line to break there.
    const [last, first] = [text.charAt(start - 1), text.charAt(start)];
    if (last !== ' ' && !OPENS.test(last) && !CLOSES.test(first) && after.decoration !== 'raised')
      points.push(breakAt(start, PENALTIES.hyphen));
  }
}

function lastStart(points: readonly BreakPoint[]): number {
  return points.at(-1)?.start ?? 0;
}

function addBetweenWords(points: BreakPoint[], text: string, { start, end }: Segment): void {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === SPACE) points.push({ end: at, start: at + 1, penalty: PENALTIES.none, hyphen: undefined });
    else if (code >= LETTER_A && code <= LETTER_Z) continue;
    else if (JOINERS.has(code) && at + 1 < end && text[at + 1] !== ' ') addWithinWord(points, text, at + 1);
  }
}

function addWithinWord(points: BreakPoint[], text: string, at: number): void {
  const around = text.slice(Math.max(at - 2, 0), at + 1);
  if (HYPHENATED.test(around)) points.push(breakAt(at, PENALTIES.hyphen));
  else if (at - lastStart(points) >= LONG_WORD && PATH_STEP.test(around))
    points.push(breakAt(at, PENALTIES.path));
}

/** Whether the text can be cut at `at` without parting a surrogate pair, or a letter from its marks. */
export function isCharacterStart(text: string, at: number): boolean {
  return (
    at >= text.length || text.charCodeAt(at) < 0x300 || !CONTINUES_CHARACTER.test(text.slice(at, at + 2))
  );
}

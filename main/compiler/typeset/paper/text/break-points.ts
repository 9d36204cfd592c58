import { isWide, NO_BREAK_AFTER, NO_BREAK_BEFORE } from '../fonts/scripts';
import type { Segment, StyledText } from './collect';

/** A place where a line may end. */
export interface BreakPoint {
  /** Where the line before it would end. */
  readonly end: number;
  /** Where the line after it would start. A space between the two is dropped. */
  readonly start: number;
  /** The demerits of breaking here. */
  readonly penalty: number;
}

export const PENALTIES = { none: 0, hyphen: 1500, path: 15000, withinWord: 1e7 };

/** A path or address shorter than this stays whole. */
const LONG_WORD = 8;
/** Three characters, with a hyphen in the middle that neither starts an option nor ends a phrase. */
const HYPHENATED = /^[^ \-‘“(['"][-–—][^-’”)\].,]$/;
const PATH_STEP = /[/\\][^/\\’”)\].,]$/;

export function breakAt(offset: number, penalty: number): BreakPoint {
  return { end: offset, start: offset, penalty };
}

/** The places where a text may break, in order. The first is its start, and the last is its end. */
export function findBreakPoints({ text, segments }: StyledText): BreakPoint[] {
  const points = [breakAt(0, PENALTIES.none)];
  let afterSquare = false;
  for (const segment of segments) {
    const { start } = segment;
    // Ideographs and pictures need no space beside them for a line to break there.
    const isSquare = segment.wide || segment.picture !== undefined;
    if (start > lastStart(points) && text[start] !== ' ') {
      if (segment.mayStartLine) points.push(breakAt(start, PENALTIES.none));
      else if (isSquare || afterSquare) addBesideSquare(points, text, start);
    }
    afterSquare = isSquare;
    if (segment.wide) addBetweenIdeographs(points, text, segment);
    else if (segment.wrapping === 'anywhere') addBetweenWords(points, text, segment);
  }
  // A final space has already ended the text.
  if (points.length === 1 || lastStart(points) < text.length)
    points.push(breakAt(text.length, PENALTIES.none));
  return points;
}

function lastStart(points: readonly BreakPoint[]): number {
  return points.at(-1)?.start ?? 0;
}

function addBetweenWords(points: BreakPoint[], text: string, { start, end }: Segment): void {
  for (let at = start; at < end; at++) {
    const character = text[at];
    if (character === ' ') points.push({ end: at, start: at + 1, penalty: PENALTIES.none });
    else if (isJoiner(character) && at + 1 < end && text[at + 1] !== ' ') addWithinWord(points, text, at + 1);
  }
}

/** Whether a character joins the parts of a compound word or a path. */
function isJoiner(character: string | undefined): boolean {
  return (
    character === '-' || character === '/' || character === '\\' || character === '–' || character === '—'
  );
}

function addWithinWord(points: BreakPoint[], text: string, at: number): void {
  const around = text.slice(Math.max(at - 2, 0), at + 1);
  if (HYPHENATED.test(around)) points.push(breakAt(at, PENALTIES.hyphen));
  else if (at - lastStart(points) >= LONG_WORD && PATH_STEP.test(around))
    points.push(breakAt(at, PENALTIES.path));
}

function addBetweenIdeographs(points: BreakPoint[], text: string, { start, end }: Segment): void {
  for (let at = start + 1; at < end; at++) if (isCharacterStart(text, at)) addBesideSquare(points, text, at);
}

function addBesideSquare(points: BreakPoint[], text: string, at: number): void {
  const [before, after] = [text.charAt(at - 1), text.charAt(at)];
  if (before === ' ' || NO_BREAK_AFTER.test(before) || NO_BREAK_BEFORE.test(after)) return;
  const isFree = isWide(before.charCodeAt(0)) || isWide(text.codePointAt(at) ?? 0);
  points.push(breakAt(at, isFree ? PENALTIES.none : PENALTIES.hyphen));
}

/** Whether the text can be cut at `at` without parting a surrogate pair, or a letter from its accent. */
export function isCharacterStart(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return !(code >= 0xdc00 && code <= 0xdfff) && !(code >= 0x300 && code <= 0x36f);
}

import { codePointAt } from '../code-units';
import { TABLED, UNKNOWN } from '../fonts/face';
import { BREAK, BreakPoints } from './break-points';
import { isWide, NO_BREAK_AFTER, NO_BREAK_BEFORE } from './scripts';
import type { Fragment, StyledText } from './styled-text';

/** How far a space, and the gap after an ideograph, widen at a stretch ratio of 1. In ems. */
export const WORD_STRETCH = 0.16;
export const LETTER_STRETCH = 0.02;

/** Its arrays are shared: they hold until the next text is measured. */
export interface Measured {
  readonly styled: StyledText;
  /** The natural position of each character, and of the end. */
  readonly positions: Float64Array;
  /** How much the text before each character can stretch. */
  readonly stretches: Float64Array;
  readonly breaks: BreakPoints;
}

const SPACE = 0x20;
const HYPHEN = 0x2d;
const SLASH = 0x2f;
const BACKSLASH = 0x5c;
const EM_DASH = 0x2014;
const EN_DASH = 0x2013;
/** A path or address shorter than this stays whole. */
const LONG_WORD = 8;
/** Three characters, with a hyphen in the middle that neither starts an option nor ends a phrase. */
const HYPHENATED = /^[^ \-‘“(['"][-–—][^-’”)\].,]$/;
const PATH_STEP = /[/\\][^/\\’”)\].,]$/;

let positions = new Float64Array(1 << 12);
let stretches = new Float64Array(1 << 12);
const breaks = new BreakPoints();

/** Measures each character once, and finds the break points on the way. */
export function measure(styled: StyledText): Measured {
  const { text, fragments } = styled;
  if (text.length >= positions.length) {
    positions = new Float64Array(text.length * 2);
    stretches = new Float64Array(text.length * 2);
  }
  breaks.reset(text.length);
  positions[0] = stretches[0] = 0;
  let wasSpecial = false;
  for (let index = 0; index < fragments.length; index++) {
    const fragment = fragments[index] as Fragment;
    const { start, end, picture } = fragment;
    const isSpecial = fragment.wide || picture !== undefined;
    if (start > breaks.lastStart && text.charCodeAt(start) !== SPACE) {
      if (fragment.mayStartLine) breaks.add(start, BREAK.free);
      else if (isSpecial || wasSpecial) allowBreakAt(text, start);
    }
    wasSpecial = isSpecial;
    if (picture) {
      positions[end] = (positions[start] ?? 0) + picture.width;
      stretches[end] = stretches[start] ?? 0;
    } else measureFragment(text, fragment, positions, stretches);
  }
  // A final space has already ended the text.
  if (breaks.count === 1 || breaks.lastStart < text.length) breaks.add(text.length, BREAK.free);
  return { styled, positions, stretches, breaks };
}

function measureFragment(
  text: string,
  fragment: Fragment,
  positions: Float64Array,
  stretches: Float64Array,
): void {
  const { start, end, font, wide } = fragment;
  const { face, size } = font;
  const { widths, kerns } = face;
  const scale = size / 1000;
  const breakable = fragment.breaks === 'anywhere';
  let x = positions[start] ?? 0;
  let stretch = stretches[start] ?? 0;
  let before = SPACE;

  for (let at = start; at < end; at++) {
    const code = codePointAt.call(text, at) ?? 0;
    const isTabled = (before | code) < TABLED;
    let kern = (isTabled ? (kerns[before * TABLED + code] ?? 0) : 0) + UNKNOWN;
    let width = isTabled ? (widths[code] ?? 0) : UNKNOWN;
    if (kern === UNKNOWN || width === UNKNOWN) {
      kern = face.kern(before, code);
      width = face.advance(code);
    }
    positions[at] = x += kern * scale;
    stretches[at] = stretch;
    x += width * scale;
    if (code === SPACE) {
      stretch += size * WORD_STRETCH;
      if (breakable) breaks.add(at, BREAK.space);
    } else if (wide) {
      stretch += size * LETTER_STRETCH;
      if (at > start) allowBreakAt(text, at);
    } else if (
      before === HYPHEN ||
      before === SLASH ||
      before === BACKSLASH ||
      before === EN_DASH ||
      before === EM_DASH
    ) {
      if (breakable) allowBreakInWord(text, at);
    }
    before = code;
    if (code > 0xffff) at++;
  }
  positions[end] = x;
  stretches[end] = stretch;
}

/** Beside an ideograph or a picture. */
function allowBreakAt(text: string, at: number): void {
  const [before, after] = [text.charAt(at - 1), text.charAt(at)];
  if (before === ' ' || NO_BREAK_AFTER.test(before) || NO_BREAK_BEFORE.test(after)) return;
  breaks.add(
    at,
    isWide(before.charCodeAt(0)) || isWide(text.codePointAt(at) ?? 0) ? BREAK.free : BREAK.hyphen,
  );
}

function allowBreakInWord(text: string, at: number): void {
  const around = text.slice(Math.max(at - 2, 0), at + 1);
  if (HYPHENATED.test(around)) breaks.add(at, BREAK.hyphen);
  else if (at - breaks.lastStart >= LONG_WORD && PATH_STEP.test(around)) breaks.add(at, BREAK.path);
}

export function widthBetween({ positions }: Measured, start: number, end: number): number {
  return (positions[end] ?? 0) - (positions[start] ?? 0);
}

/** The width of the whole on one line. */
export function naturalWidth({ positions, breaks }: Measured): number {
  return positions[breaks.lastEnd] ?? 0;
}

/** The width of the widest part that has no break in it. */
export function widestWord({ positions, breaks: { starts, ends, count } }: Measured): number {
  let widest = 0;
  for (let at = 1; at < count; at++) {
    const width = (positions[ends[at] ?? 0] ?? 0) - (positions[starts[at - 1] ?? 0] ?? 0);
    if (width > widest) widest = width;
  }
  return widest;
}

/** Whether the text can be cut at `at` without parting a surrogate pair, or a letter from its accent. */
export function isCharacterStart(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return !(code >= 0xdc00 && code <= 0xdfff) && !(code >= 0x300 && code <= 0x36f);
}

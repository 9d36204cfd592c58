// Turns text into clusters of glyphs. This is the only place where text is shaped or kerned.
import type { Cluster, Face } from '../fonts/face';
import type { HarfBuzz } from '../fonts/harfbuzz';
import { CONTROLS_LAYOUT, NEEDS_SHAPING } from '../fonts/scripts';
import type { Sfnt } from '../fonts/sfnt';
import type { WordShaper } from '../fonts/word-shaper';
import { NO_CLUSTER, type ShapedText } from '../model/line';
import { ArrayPool } from './array-pool';
import { type DirectedSegment, mirrored } from './bidi';
import type { StyledText } from './collect';

const SPACE = 0x20;
const LETTER_F = 0x66;
/** No invisible character that a text keeps is below this. */
const FIRST_CONTROL = 0x61c;
const POOLS = { clusters: new ArrayPool(Int32Array), kerns: new ArrayPool(Int16Array) };

export function shapeText(styled: StyledText, segments: readonly DirectedSegment[]): ShapedText {
  const { text, needsShaping, typeface } = styled;
  const { shaper } = typeface.library;
  const shaped = {
    clusters: POOLS.clusters.take(text.length).fill(NO_CLUSTER),
    kerns: POOLS.kerns.take(text.length),
  };
  for (const segment of segments) {
    if (segment.picture) continue;
    const { sfnt } = segment.font.face.source;
    if (needsShaping && sfnt && NEEDS_SHAPING.test(text.slice(segment.start, segment.end)))
      shapeWords(shaped, text, segment, sfnt, shaper);
    else if (isRightToLeft(segment)) shapeMirrored(shaped, text, segment);
    else shapeLetters(shaped, text, segment, shaper.harfBuzz);
  }
  return shaped;
}

export function isRightToLeft({ level = 0 }: DirectedSegment): boolean {
  return level % 2 === 1;
}

/** For scripts in which each character has its own glyph, apart from the ligatures of f. */
function shapeLetters(shaped: ShapedText, text: string, segment: DirectedSegment, harfBuzz: HarfBuzz): void {
  const { clusters, kerns } = shaped;
  const { start, end, font, wrapping } = segment;
  const { face } = font;
  let previous: Cluster | undefined;
  for (let at = start; at < end;) {
    const code = text.codePointAt(at) ?? 0;
    const ligature = code === LETTER_F && wrapping !== 'code' ? ligatureAt(face, text, at, end) : undefined;
    const cluster = ligature ?? (code < FIRST_CONTROL ? face.character(code) : visible(face, code));
    if (cluster) {
      clusters[at] = cluster.index;
      if (previous) kerns[at] = face.kern(previous, cluster, harfBuzz);
      previous = cluster;
    }
    at += ligature ? ligature.text.length : code > 0xffff ? 2 : 1;
  }
}

function ligatureAt(face: Face, text: string, at: number, end: number): Cluster | undefined {
  for (const ligature of face.ligatures)
    if (at + ligature.text.length <= end && text.startsWith(ligature.text, at)) return ligature;
  return undefined;
}

function visible(face: Face, code: number): Cluster | undefined {
  return CONTROLS_LAYOUT.test(String.fromCodePoint(code)) ? undefined : face.character(code);
}

/** For the spaces and punctuation between right-to-left words. A bracket is turned round, but copies as typed. */
function shapeMirrored({ clusters }: ShapedText, text: string, { start, end, font }: DirectedSegment): void {
  const { face } = font;
  let at = start;
  for (const character of text.slice(start, end)) {
    const code = character.codePointAt(0) ?? 0;
    const own = visible(face, code);
    const shown = own && face.character(mirrored(code));
    const cluster = shown && shown !== own ? face.cluster({ ...shown, text: character }) : own;
    clusters[at] = cluster?.index ?? NO_CLUSTER;
    at += character.length;
  }
}

/** Shapes each word by itself, since words repeat, and since a line may break at any space. */
function shapeWords(
  { clusters }: ShapedText,
  text: string,
  segment: DirectedSegment,
  sfnt: Sfnt,
  shaper: WordShaper,
): void {
  const { face } = segment.font;
  const hasLetterAt = (at: number): boolean => at >= 0 && at < text.length && text.charCodeAt(at) !== SPACE;
  for (let start = segment.start; start < segment.end;) {
    if (!hasLetterAt(start)) {
      clusters[start++] = face.character(SPACE)?.index ?? NO_CLUSTER;
      continue;
    }
    let end = start + 1;
    while (end < segment.end && hasLetterAt(end)) end++;
    // A word whose style changes part of the way through still joins up.
    const from = hasLetterAt(start - 1) ? start - 1 : start;
    const context = text.slice(from, hasLetterAt(end) ? end + 1 : end);
    const item = { text: context, start: start - from, end: end - from, rightToLeft: isRightToLeft(segment) };
    for (const cluster of shaper.shape(face, sfnt, item)) clusters[start++] = cluster?.index ?? NO_CLUSTER;
  }
}

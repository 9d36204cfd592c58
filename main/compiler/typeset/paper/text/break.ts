// The third phase of setting a paragraph: choosing where its lines end.
import { NO_CLUSTER } from '../model/line';
import {
  breakAt,
  type BreakPoint,
  findBreakPoints,
  hyphenWidth,
  isCharacterStart,
  merged,
  PENALTIES,
} from './break-points';
import { PICTURE } from './collect';
import { hyphenationPoints } from './hyphenate';
import { type PreparedText, widthBetween } from './prepare';

/** The widths that a paragraph's first line and its other lines may fill. */
export interface LineWidths {
  readonly first: number;
  readonly other: number;
}

export interface BreakStyle {
  readonly justified: boolean;
  readonly hyphenates: boolean;
}

/** Spaces shrink by up to this share of their stretch. */
const MOST_SHRINK = 0.4;
/** How much room a ragged line may leave before it counts as loose, in ems. */
const RAGGED_STRETCH = 4;
const LINE_COST = 10;
/** A ragged edge can take up more slack than spaces can, so it needs hyphens less. */
const HYPHENATION_PENALTY = { justified: 2000, ragged: 20_000 };
/** Added for a hyphen that follows another, and for one that leads into the last line. */
const SECOND_HYPHEN_PENALTY = 10_000;
const FINAL_HYPHEN_PENALTY = 5000;
/** Lines looser than this are all nearly as bad, so that one of them cannot drown out the rest of its paragraph. */
const HOPELESS = 10;
/** Rounding must not push a word off a line that was measured for it. */
export const TOLERANCE = 1e-6;

export interface Breaks {
  /** The points that end the lines. */
  readonly ends: readonly BreakPoint[];
  /** Whether a word was too wide for any line. */
  readonly cutsWord: boolean;
  /** The demerits of the worst line. */
  readonly worst: number;
}

export function breakLines(
  prepared: PreparedText,
  widths: LineWidths,
  { justified, hyphenates }: BreakStyle,
): Breaks {
  const { styled } = prepared;
  if (styled.lineBreaks.length === 0 && widthBetween(prepared, 0, prepared.end) <= widths.first)
    return { ends: [breakAt(prepared.end, PENALTIES.none)], cutsWord: false, worst: 0 };
  const breakPoints = findBreakPoints(styled);
  const penalty = HYPHENATION_PENALTY[justified ? 'justified' : 'ragged'];
  const plain = breakAtSome(prepared, breakPoints, widths, justified);
  // Most paragraphs have no line that is worse than a hyphen, and so need no look at the patterns.
  if (!hyphenates || (plain.worst <= penalty && !plain.cutsWord)) return plain;
  return breakAtSome(prepared, merged(breakPoints, hyphenationPoints(prepared, penalty)), widths, justified);
}

function breakAtSome(
  prepared: PreparedText,
  allowed: readonly BreakPoint[],
  widths: LineWidths,
  justified: boolean,
): Breaks {
  const points = withEmergencyBreaks(prepared, allowed, widths);
  const parts = splitAtForcedBreaks(points, prepared.styled.lineBreaks).map((part, at) =>
    chooseBreaks(prepared, part, at === 0 ? widths : { ...widths, first: widths.other }, justified),
  );
  return {
    ends: parts.flatMap(({ ends }) => ends),
    cutsWord: points.length > allowed.length,
    worst: parts.reduce((most, { worst }) => Math.max(most, worst), 0),
  };
}

/** Each part is broken as a paragraph is. It starts with the point that ends the part before it. */
function splitAtForcedBreaks(
  points: readonly BreakPoint[],
  forced: readonly number[],
): (readonly BreakPoint[])[] {
  if (forced.length === 0) return [points];
  const parts: BreakPoint[][] = [];
  let start = 0;
  points.forEach((point, at) => {
    const isForced = point.start > point.end && point.end === forced[parts.length];
    if (!isForced && at < points.length - 1) return;
    parts.push(points.slice(start, at + 1));
    start = at;
  });
  return parts;
}

/** The break points, with one added between the characters of each word that no line can hold. */
function withEmergencyBreaks(
  prepared: PreparedText,
  points: readonly BreakPoint[],
  widths: LineWidths,
): readonly BreakPoint[] {
  const added: BreakPoint[] = [];
  for (let index = 1; index < points.length; index++) {
    const { start } = points[index - 1] as BreakPoint;
    const { end } = points[index] as BreakPoint;
    if (widthBetween(prepared, start, end) <= (index === 1 ? widths.first : widths.other) + TOLERANCE)
      continue;
    for (let at = start + 1; at < end; at++)
      if (canCut(prepared, at)) added.push(breakAt(at, PENALTIES.withinWord));
  }
  return added.length > 0 ? merged(points, added) : points;
}

/** Whether a word can be cut at an offset with its ligatures and syllables left whole. */
export function canCut({ styled, shaped }: PreparedText, at: number): boolean {
  const { text } = styled;
  return (
    at === text.length ||
    text[at] === PICTURE ||
    (shaped.clusters[at] !== NO_CLUSTER && isCharacterStart(text, at))
  );
}

/** Chooses the points with the least total demerits, after Knuth and Plass. */
function chooseBreaks(
  prepared: PreparedText,
  points: readonly BreakPoint[],
  widths: LineWidths,
  justified: boolean,
): Omit<Breaks, 'cutsWord'> {
  const { positions, stretches } = prepared;
  const raggedStretch = prepared.styled.typeface.size * RAGGED_STRETCH;
  const shrink = justified ? MOST_SHRINK : 0;
  // For each point: the least demerits of the lines up to it, and the point at which the last of them starts.
  const totals = [0];
  const origins = [0];
  // The earliest point from which a line could still reach the current one.
  let earliest = 0;

  for (let to = 1; to < points.length; to++) {
    const point = points[to] as BreakPoint;
    const { end, penalty } = point;
    const added = hyphenWidth(point);
    const isLast = to === points.length - 1;
    const afterHyphen = isLast ? FINAL_HYPHEN_PENALTY : point.hyphen ? SECOND_HYPHEN_PENALTY : 0;
    const right = (positions[end] ?? 0) + added;
    let best = Infinity;
    let origin = to - 1;
    for (let from = earliest; from < to; from++) {
      const { start, hyphen } = points[from] as BreakPoint;
      const slack =
        (from === 0 ? widths.first : widths.other) + TOLERANCE - (right - (positions[start] ?? 0));
      const stretch = justified ? (stretches[end] ?? 0) - (stretches[start] ?? 0) : raggedStretch;
      if (slack < -stretch * shrink) {
        if (from === earliest && added === 0) earliest++;
        continue;
      }
      const demerits = demeritsOf(
        slack < 0 ? -slack / (stretch * shrink) : isLast ? 0 : slack / (stretch + 1),
      );
      // Later starts only make this line looser.
      if (slack > 0 && demerits >= best) break;
      const total = (totals[from] ?? 0) + demerits + (hyphen ? afterHyphen : 0);
      if (total < best) {
        best = total;
        origin = from;
      }
    }
    // A character or picture that is wider than the line stands alone.
    if (best === Infinity) best = (totals[origin] ?? 0) + (added > 0 ? PENALTIES.withinWord : 0);
    totals.push(best + penalty);
    origins.push(origin);
  }

  const ends: BreakPoint[] = [];
  let worst = 0;
  for (let at = points.length - 1; at > 0; at = origins[at] ?? 0) {
    ends.push(points[at] as BreakPoint);
    worst = Math.max(worst, (totals[at] ?? 0) - (totals[origins[at] ?? 0] ?? 0));
  }
  return { ends: ends.reverse(), worst };
}

/** Of a line that is stretched or shrunk by this share of what it can give. */
function demeritsOf(ratio: number): number {
  const capped = ratio > HOPELESS ? HOPELESS + 1 - HOPELESS / ratio : ratio;
  const badness = LINE_COST + 100 * capped * capped * capped;
  return badness * badness;
}

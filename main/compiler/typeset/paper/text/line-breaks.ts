import { BREAK, type BreakKind, BreakPoints } from './break-points';
import { isCharacterStart, type Measured, widestWord, widthBetween } from './measure';

export interface Shape {
  readonly width: number;
  readonly align: 'justify' | 'left' | 'right';
  /** The room that the first line gives up on its left. Negative for a hanging indent on the others. */
  readonly indent?: number;
}

/** The widths that a paragraph's first line and its other lines may fill. */
export interface Room {
  readonly first: number;
  readonly other: number;
}

/** Spaces shrink by up to this share of their stretch. */
const MOST_SHRINK = 0.4;
/** How much room a ragged line may leave before it counts as loose, in ems. */
const RAGGED_STRETCH = 4;
const LINE_COST = 10;
/** Lines looser than this are all nearly as bad, so that one of them cannot drown out the rest of its paragraph. */
const HOPELESS = 10;
/** By the kind of break. */
const PENALTIES = Float64Array.of(0, 0, 1500, 15000, 1e7);
/** Rounding must not push a word off a line that was measured for it. */
export const TOLERANCE = 1e-6;

const emergencyPoints = new BreakPoints();

/** The break points, with one added between the characters of each word that no line can hold. */
export function withEmergencyBreaks(measured: Measured, room: Room): BreakPoints {
  const { breaks, styled } = measured;
  if (widestWord(measured) <= Math.min(room.first, room.other)) return breaks;
  const points = emergencyPoints.reset(styled.text.length);
  for (let index = 1; index < breaks.count; index++) {
    const [start, end] = [points.lastStart, breaks.ends[index] ?? 0];
    if (widthBetween(measured, start, end) > (index === 1 ? room.first : room.other) + TOLERANCE) {
      for (let at = start + 1; at < end; at++)
        if (isCharacterStart(styled.text, at)) points.add(at, BREAK.withinWord);
    }
    points.add(end, breaks.kinds[index] as BreakKind);
  }
  return points;
}

/** For each point: the least demerits of the lines up to it, and the point at which the last of them starts. */
let allTotals = new Float64Array(1 << 10);
let allOrigins = new Uint32Array(1 << 10);

/** The indexes of the points that end the lines, chosen for the least total demerits after Knuth and Plass. */
export function chooseBreaks(
  measured: Measured,
  points: BreakPoints,
  room: Room,
  justified: boolean,
): number[] {
  const { positions, stretches } = measured;
  const { count, starts, ends, kinds } = points;
  if (count > allTotals.length) {
    allTotals = new Float64Array(count * 2);
    allOrigins = new Uint32Array(count * 2);
  }
  const totals = allTotals;
  const origins = allOrigins;
  const raggedStretch = measured.styled.typeface.size * RAGGED_STRETCH;
  const shrink = justified ? MOST_SHRINK : 0;
  const firstRoom = room.first + TOLERANCE;
  const otherRoom = room.other + TOLERANCE;

  // The earliest point from which a line could still reach the current one.
  let earliest = 0;
  for (let to = 1; to < count; to++) {
    const end = ends[to] ?? 0;
    const endX = positions[end] ?? 0;
    const endStretch = stretches[end] ?? 0;
    let best = Infinity;
    let origin = to - 1;
    for (let from = earliest; from < to; from++) {
      const start = starts[from] ?? 0;
      const slack = (from === 0 ? firstRoom : otherRoom) - endX + (positions[start] ?? 0);
      const stretch = justified ? endStretch - (stretches[start] ?? 0) : raggedStretch;
      if (slack < -stretch * shrink) {
        if (from === earliest) earliest++;
        continue;
      }
      const ratio = slack < 0 ? -slack / (stretch * shrink) : to === count - 1 ? 0 : slack / (stretch + 1);
      const capped = ratio > HOPELESS ? HOPELESS + 1 - HOPELESS / ratio : ratio;
      const badness = LINE_COST + 100 * capped * capped * capped;
      const demerits = badness * badness;
      // Later starts only make this line looser.
      if (slack > 0 && demerits >= best) break;
      const total = (totals[from] ?? 0) + demerits;
      if (total < best) {
        best = total;
        origin = from;
      }
    }
    // A character or picture that is wider than the line stands alone.
    if (best === Infinity) best = totals[origin] ?? 0;
    totals[to] = best + (PENALTIES[kinds[to] ?? 0] ?? 0);
    origins[to] = origin;
  }

  const chosen: number[] = [];
  for (let at = count - 1; at > 0; at = origins[at] ?? 0) chosen.push(at);
  return chosen.reverse();
}

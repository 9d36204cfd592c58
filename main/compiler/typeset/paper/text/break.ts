// The third phase of setting a paragraph: choosing where its lines end.
import { breakAt, type BreakPoint, isCharacterStart, PENALTIES } from './break-points';
import { naturalWidth, type PreparedText, stretchBetween, widestWord, widthBetween } from './prepare';

/** The widths that a paragraph's first line and its other lines may fill. */
export interface LineWidths {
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
/** Rounding must not push a word off a line that was measured for it. */
export const TOLERANCE = 1e-6;

/** The points that end the lines, and whether a word was too wide for any line. */
export function breakLines(
  prepared: PreparedText,
  widths: LineWidths,
  justified: boolean,
): { ends: readonly BreakPoint[]; cutsWord: boolean } {
  if (naturalWidth(prepared) <= widths.first)
    return { ends: prepared.breakPoints.slice(-1), cutsWord: false };
  const points = withEmergencyBreaks(prepared, widths);
  const cutsWord = points.length > prepared.breakPoints.length;
  return { ends: chooseBreaks(prepared, points, widths, justified), cutsWord };
}

/** The break points, with one added between the characters of each word that no line can hold. */
function withEmergencyBreaks(prepared: PreparedText, widths: LineWidths): readonly BreakPoint[] {
  const { breakPoints, styled } = prepared;
  if (widestWord(prepared) <= Math.min(widths.first, widths.other)) return breakPoints;
  const points: BreakPoint[] = [];
  breakPoints.forEach((point, index) => {
    const start = points.at(-1)?.start ?? 0;
    if (widthBetween(prepared, start, point.end) > (index === 1 ? widths.first : widths.other) + TOLERANCE) {
      for (let at = start + 1; at < point.end; at++)
        if (isCharacterStart(styled.text, at)) points.push(breakAt(at, PENALTIES.withinWord));
    }
    points.push(point);
  });
  return points;
}

/** Chooses the points with the least total demerits, after Knuth and Plass. */
function chooseBreaks(
  prepared: PreparedText,
  points: readonly BreakPoint[],
  widths: LineWidths,
  justified: boolean,
): BreakPoint[] {
  const raggedStretch = prepared.styled.typeface.size * RAGGED_STRETCH;
  const shrink = justified ? MOST_SHRINK : 0;
  // For each point: the least demerits of the lines up to it, and the point at which the last of them starts.
  const totals = [0];
  const origins = [0];
  // The earliest point from which a line could still reach the current one.
  let earliest = 0;

  for (let to = 1; to < points.length; to++) {
    const { end, penalty } = points[to] as BreakPoint;
    const isLast = to === points.length - 1;
    let best = Infinity;
    let origin = to - 1;
    for (let from = earliest; from < to; from++) {
      const { start } = points[from] as BreakPoint;
      const slack =
        (from === 0 ? widths.first : widths.other) + TOLERANCE - widthBetween(prepared, start, end);
      const stretch = justified ? stretchBetween(prepared, start, end) : raggedStretch;
      if (slack < -stretch * shrink) {
        if (from === earliest) earliest++;
        continue;
      }
      const demerits = demeritsOf(
        slack < 0 ? -slack / (stretch * shrink) : isLast ? 0 : slack / (stretch + 1),
      );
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
    totals.push(best + penalty);
    origins.push(origin);
  }

  const chosen: BreakPoint[] = [];
  for (let at = points.length - 1; at > 0; at = origins[at] ?? 0) chosen.push(points[at] as BreakPoint);
  return chosen.reverse();
}

/** Of a line that is stretched or shrunk by this share of what it can give. */
function demeritsOf(ratio: number): number {
  const capped = ratio > HOPELESS ? HOPELESS + 1 - HOPELESS / ratio : ratio;
  const badness = LINE_COST + 100 * capped * capped * capped;
  return badness * badness;
}

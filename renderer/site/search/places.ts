import { FoldedText, type Stretch } from './folded-text';
import { fold, unfolding } from './letters';

/** Where a text has one of the things that a search found. */
export interface Place extends Stretch {
  readonly found: string;
}

/** About the length of an excerpt. */
const PASSAGE = 160;

/** In the order of the text, and none overlaps another. A word counts inside others only if it is nowhere whole. */
export function placesIn(text: string, found: readonly string[]): Place[] {
  const folded = new FoldedText(fold(text));
  const unfold = unfolding(text);
  const places = found.flatMap((each) => {
    const matches = folded.find({ text: each, weight: 1, reach: 'anywhere' });
    const least = matches.reduce((most, { quality }) => Math.max(most, quality), 0) * 0.6;
    return matches
      .filter(({ quality }) => quality >= least)
      .map(({ start, end }) => ({ start: unfold(start), end: unfold(end), found: each }));
  });
  let reached = 0;
  return places
    .sort((one, other) => one.start - other.start || other.end - one.end)
    .filter(({ start, end }) => {
      const isClear = start >= reached;
      if (isClear) reached = end;
      return isClear;
    });
}

/** The start of the first passage that has the most of what was found. */
export function bestPlace(places: readonly Place[]): Place | undefined {
  // The forms of a word start alike, and count as one.
  const variety = (some: readonly Place[]): number =>
    new Set(some.map(({ found }) => found.slice(0, 4))).size;
  const most = variety(places);
  let best: { place?: Place; count: number } = { count: 0 };
  for (const [at, place] of places.entries()) {
    const count = variety(
      places.slice(at, at + PASSAGE).filter(({ start }) => start < place.start + PASSAGE),
    );
    if (count > best.count) best = { place, count };
    if (count === most) break;
  }
  return best.place;
}

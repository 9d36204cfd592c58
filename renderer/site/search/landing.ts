// The page that a result opens. What was found travels in the address, since pages in a folder may share no storage.
import { bestPlace, placesIn } from './places';
import { addressedSection, reveal, SectionText } from './section-text';

const PARAMETER = 'found';
/** A match is brought into view if it is further down the window than this with its heading at the top. */
const LOWEST = 0.7;

/** It has a query even if nothing is to be highlighted, so that following it always adds to the history. */
export function addressWith(href: string, found: readonly string[]): string {
  const query = new URLSearchParams((found.length > 0 ? found : ['']).map((each) => [PARAMETER, each]));
  return href.replace(/#|$/, (hash) => `?${query.toString()}${hash}`);
}

/** Takes what was found out of the page's address, so that links from the page, and to it, are plain. */
export function takeFound(): string[] {
  const address = new URL(location.href);
  const found = address.searchParams.getAll(PARAMETER);
  address.searchParams.delete(PARAMETER);
  if (found.length > 0) history.replaceState(history.state, '', address);
  return found;
}

/** Highlights what was found in the addressed section, without changing the page, and may scroll to the best of it. */
export function showFound(found: readonly string[], scrolls: boolean): void {
  const section = addressedSection();
  const canHighlight = 'highlights' in CSS;
  if (canHighlight) CSS.highlights.delete('found');
  if (!section || found.length === 0) return;
  const text = new SectionText(section);
  const places = placesIn(text.text, found);
  if (canHighlight) CSS.highlights.set('found', new Highlight(...places.map((place) => text.rangeOf(place))));

  const best = bestPlace(places);
  if (!scrolls || !best) return;
  const range = text.rangeOf(best);
  if (!canHighlight) getSelection()?.addRange(range);
  if (location.hash) section.scrollIntoView({ behavior: 'instant' });
  const { bottom, left, right } = range.getBoundingClientRect();
  const frame = section.getBoundingClientRect();
  if (bottom > innerHeight * LOWEST || left < frame.left || right > frame.right) reveal(range);
}

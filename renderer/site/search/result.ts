import { make } from '../elements';
import type { Hit } from './finder';
import type { Stretch } from './folded-text';
import { addressWith } from './landing';
import { bestPlace, type Place, placesIn } from './places';

const EXCERPT = { before: 50, length: 220 };

/** A link to a section, with its title, the titles above it, and the passage that matches best. */
export function resultLink(hit: Hit): HTMLAnchorElement {
  const { href, number, title } = hit.record;
  const found = hit.found();
  const text = `${title}\n${hit.record.text}`;
  const places = placesIn(text, found);
  const body = title.length + 1;
  const focus = bestPlace(places.filter(({ start }) => start >= body))?.start ?? body;
  const earliest = focus - EXCERPT.before;
  const start = earliest <= body ? body : earliest + text.slice(earliest, focus).search(/\s/) + 1;
  const end = start + EXCERPT.length;
  return make(
    'a',
    { href: addressWith(href, found) },
    make(
      'strong',
      {},
      make('span', { class: 'number' }, number),
      ' ',
      make('bdi', {}, ...marked(text, { start: 0, end: title.length }, places)),
    ),
    make('small', {}, ...hit.trail().flatMap((each, at) => [at > 0 ? ' › ' : '', make('bdi', {}, each)])),
    make(
      'p',
      {},
      start > body ? '… ' : '',
      ...marked(text, { start, end }, places),
      end < text.length ? '…' : '',
    ),
  );
}

/** Among right-to-left text, the hyphens of an option would otherwise move to its other end. */
function mark(found: string): HTMLElement {
  return make('mark', /^[!-~]+$/.test(found) ? { dir: 'ltr' } : {}, found);
}

function marked(text: string, { start, end }: Stretch, places: readonly Place[]): (Node | string)[] {
  let done = start;
  const parts = places
    .filter((place) => place.start >= start && place.end <= end)
    .flatMap((place) => [text.slice(done, place.start), mark(text.slice(place.start, (done = place.end)))]);
  return [...parts, text.slice(done, end)];
}

import type { IndexEntryView, IndexView, OutlineRow } from '../../../shared/language';
import { matcher } from '../../../shared/matching';
import type { TreeRow } from '../../widgets/tree-rows';

const PREAMBLE = 'Preamble';

export type Listing = 'entries' | 'similar' | 'unindexed';

export type IndexRow = TreeRow &
  (
    | { readonly kind: 'entry'; readonly entry: IndexEntryView }
    /** One of an entry's places, or one of its "see" lines, which are counted after them. */
    | {
        readonly kind: 'place';
        readonly entry: IndexEntryView;
        readonly place: number;
        readonly number: string;
      }
    | { readonly kind: 'group'; readonly entries: readonly IndexEntryView[] }
    | { readonly kind: 'section'; readonly section: OutlineRow }
  );

function placeRows({ sections }: IndexView, entry: IndexEntryView, level: number): IndexRow[] {
  const places = entry.places.map((position) => sections[position] ?? { text: PREAMBLE, number: '' });
  const pointers = (entry.see ?? []).map((text) => ({ text, number: '' }));
  return [...places, ...pointers].map(({ text, number }, place) => ({
    kind: 'place',
    id: `${entry.id}\n${place}`,
    level,
    text,
    number,
    entry,
    place,
  }));
}

/** Only the entries in `opened` get rows for their places: a long index has tens of thousands. */
export function indexRows(
  view: IndexView,
  listing: Listing,
  query: string,
  opened: ReadonlySet<string>,
): IndexRow[] {
  const matches = matcher(query);
  const rows: IndexRow[] = [];
  const addEntry = (entry: IndexEntryView, level: number): void => {
    rows.push({ kind: 'entry', id: entry.id, level, text: entry.text, hasChildren: true, entry });
    if (opened.has(entry.id)) rows.push(...placeRows(view, entry, level + 1));
  };
  if (listing === 'entries') {
    for (const entry of view.entries) if (matches(entry.text)) addEntry(entry, 1);
  } else if (listing === 'similar') {
    for (const group of view.nearDuplicates) {
      const entries = group.flatMap((position) => view.entries[position] ?? []);
      const text = entries.map((entry) => entry.text).join(' · ');
      if (!matches(text)) continue;
      rows.push({ kind: 'group', id: `\n${text}`, level: 1, text, entries });
      for (const entry of entries) addEntry(entry, 2);
    }
  } else {
    for (const section of view.unindexed.flatMap((position) => view.sections[position] ?? [])) {
      if (matches(`${section.number} ${section.text}`))
        rows.push({ kind: 'section', id: section.id, level: 1, text: section.text, section });
    }
  }
  return rows;
}

/** "2.1, 4.3; see also fish", as it follows an entry in print. */
export function placesLabel({ sections }: IndexView, { places, see = [] }: IndexEntryView): string {
  const numbers = new Set(
    places.map((position) => sections[position]?.number || (sections[position]?.text ?? PREAMBLE)),
  );
  return [[...numbers].join(', '), ...see].filter(Boolean).join('; ');
}

import type { IndexEntryView, IndexView, IndexWording, OutlineRow } from '../../../shared/language';
import { matcher } from '../../../shared/matching';
import type { TreeRow } from '../../widgets/tree-rows';

const PREAMBLE = 'Preamble';

export type Listing = 'entries' | 'similar' | 'unindexed';

export type IndexRow = TreeRow &
  (
    | {
        readonly kind: 'entry';
        readonly entry: IndexEntryView;
        readonly wording: IndexWording;
        readonly isSubentry: boolean;
      }
    /** The main term of some sub-entries, where it is no entry itself. */
    | { readonly kind: 'term'; readonly wording: IndexWording }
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

function byMainTerm(entries: readonly IndexEntryView[]): Map<string, IndexEntryView[]> {
  const groups = new Map<string, IndexEntryView[]>();
  for (const entry of entries) {
    const term = (entry.parts?.main ?? entry).text;
    if (!groups.get(term)?.push(entry)) groups.set(term, [entry]);
  }
  return groups;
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
  const addEntry = (entry: IndexEntryView, level: number, sub?: IndexWording): void => {
    const [wording, isSubentry] = [sub ?? entry, sub !== undefined];
    rows.push({
      kind: 'entry',
      id: entry.id,
      level,
      text: entry.text,
      hasChildren: true,
      entry,
      wording,
      isSubentry,
    });
    if (opened.has(entry.id)) rows.push(...placeRows(view, entry, level + 1));
  };
  if (listing === 'entries') {
    // Sub-entries are always in view, as in print, so they are indented rows and not children.
    for (const [term, entries] of byMainTerm(view.entries.filter((entry) => matches(entry.text)))) {
      const main = entries.every(({ parts }) => parts) ? entries[0]?.parts?.main : undefined;
      if (main) rows.push({ kind: 'term', id: `\n${term}`, level: 1, text: term, wording: main });
      for (const entry of entries.filter(({ parts }) => !parts)) addEntry(entry, 1);
      for (const entry of entries.filter(({ parts }) => parts)) addEntry(entry, 1, entry.parts?.sub);
    }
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

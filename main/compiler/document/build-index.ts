import type { ReadingOrder } from '../expand/reading-order';
import { asciiLowerCase } from '../syntax/ascii';
import { displayForm } from '../syntax/index-terms';
import type { IndexTerm, Inline } from '../syntax/inline';
import type { IndexMerge, Paragraph } from '../syntax/paragraph';
import type { Bibliography } from './bibliography';
import { EntryTable, type GrowingEntry } from './index-entries';
import type { ReferenceText } from './index-order';
import type { Inventory } from './inventory';
import type { Index, IndexEntry, IndexPlace, IndexTag, Section } from './model';

export interface IndexInput {
  readonly readingOrder: ReadingOrder;
  readonly inventory: Inventory;
  readonly sections: readonly Section[];
  readonly bibliography: Bibliography;
  readonly referenceText: ReferenceText;
  /** Puts the entries, which come in Halibut's order, in the order for printing. */
  readonly order: (entries: readonly IndexEntry[]) => readonly IndexEntry[];
}

interface GrowingTag extends IndexTag {
  /** That of its first term. */
  readonly display: readonly Inline[];
  readonly places: IndexPlace[];
  readonly merges: IndexMerge[];
  readonly entries: GrowingEntry[];
}

/** The index, worked out when it is first read: most keystrokes and some formats never need it. */
export function lazyIndex(input: IndexInput): Index {
  let built: Index | undefined;
  const index = (): Index => (built ??= buildIndex(input));
  return {
    get entries() {
      return index().entries;
    },
    get tags() {
      return index().tags;
    },
    get places() {
      return index().places;
    },
    tagOf: (term) => index().tagOf(term),
  };
}

function buildIndex(input: IndexInput): Index {
  const { inventory } = input;
  const tags = new Map<string, GrowingTag>();
  const tagNamed = (name: string): GrowingTag | undefined => tags.get(asciiLowerCase(name));
  const tagOf = (term: IndexTerm): GrowingTag | undefined => tagNamed(term.tag.text);
  for (const { tag, display } of inventory.all('indexTerm')) {
    const key = asciiLowerCase(tag.text);
    if (!tags.has(key)) tags.set(key, { name: tag.text, display, places: [], merges: [], entries: [] });
  }
  for (const merge of inventory.all('indexMerge'))
    for (const { text } of merge.tags) tagNamed(text)?.merges.push(merge);

  const table = new EntryTable(input.referenceText);
  for (const tag of tags.values()) addEntries(tag, table);
  for (const see of inventory.all('indexSee')) {
    const entries = tagNamed(see.term.text)?.entries ?? [table.entryFor([{ ...see.term, kind: 'text' }])];
    for (const entry of entries) entry.see.push(see);
  }
  const places = findPlaces(input);
  for (const place of places) {
    const tag = tagOf(place.term);
    tag?.places.push(place);
    tag?.entries.forEach((entry) => entry.places.push(place));
  }
  const entries = table.sorted().filter((entry) => entry.places.length + entry.see.length > 0);
  return { entries: input.order(entries), tags: [...tags.values()], places, tagOf };
}

/** A tag is listed as each `\IM` says, or else as it was first typed. */
function addEntries(tag: GrowingTag, table: EntryTable): void {
  const forms = tag.merges.length > 0 ? tag.merges.map(({ inlines }) => displayForm(inlines)) : [tag.display];
  for (const display of forms) {
    const entry = table.entryFor(display);
    entry.tags.push(tag);
    tag.entries.push(entry);
  }
}

/** Every term that shows, in reading order. */
function findPlaces({ inventory, readingOrder, sections, bibliography }: IndexInput): IndexPlace[] {
  const terms = inventory.all('indexTerm');
  const places: IndexPlace[] = [];
  let headings = 0;
  let next = 0;
  inventory.sequence.forEach((paragraph, at, all) => {
    if (paragraph.kind === 'heading') headings++;
    const following = all[at + 1];
    for (
      let term;
      (term = terms[next]) && (!following || readingOrder.compare(term, following) < 0);
      next++
    ) {
      if (!showsInPlace(paragraph, bibliography)) continue;
      const isTitle = paragraph.kind === 'prose' && paragraph.role === 'title';
      places.push({ term, section: isTitle ? undefined : sections[headings - 1] });
    }
  });
  return places;
}

function showsInPlace(paragraph: Paragraph, bibliography: Bibliography): boolean {
  if (paragraph.kind === 'prose') return paragraph.role !== 'versionId';
  if (paragraph.kind === 'bibliographyItem') return bibliography.isCited(paragraph);
  return ['heading', 'item', 'row', 'caption'].includes(paragraph.kind);
}

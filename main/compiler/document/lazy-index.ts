import { asciiLowerCase } from '../syntax/ascii';
import { displayForm } from '../syntax/index-terms';
import type { IndexTerm, Inline, Reference } from '../syntax/inline';
import type { IndexMerge, Paragraph } from '../syntax/paragraph';
import type { Apparatus } from './apparatus';
import type { Bibliography } from './bibliography';
import { EntryTable, type GrowingEntry as Entry, extended, NONE } from './index-entries';
import type { Index, IndexEntry, IndexPlace, IndexTag, Section } from './model';
import { termKeysOf } from './term-keys';

interface Tag extends IndexTag {
  readonly display: readonly Inline[];
  places: readonly IndexPlace[];
  merges: readonly IndexMerge[];
  entries: readonly Entry[];
}

interface Place extends IndexPlace {
  readonly tag: Tag;
}

interface Built {
  readonly tags: ReadonlyMap<string, Tag>;
  readonly tagList: readonly Tag[];
  readonly places: readonly Place[];
  readonly entries: readonly Entry[];
}

/** The index, worked out when first asked for: most keystrokes and some formats never need it. */
export class LazyIndex implements Index {
  private built: Built | undefined;

  constructor(
    private readonly apparatus: Apparatus,
    private readonly sections: readonly Section[],
    private readonly bibliography: Bibliography,
    private readonly referenceText: (reference: Reference) => readonly Inline[],
  ) {}

  get entries(): readonly IndexEntry[] {
    return (this.built ??= this.build()).entries;
  }

  get tags(): readonly IndexTag[] {
    return (this.built ??= this.build()).tagList;
  }

  get places(): readonly IndexPlace[] {
    return (this.built ??= this.build()).places;
  }

  tagOf(term: IndexTerm): IndexTag | undefined {
    return (this.built ??= this.build()).tags.get(asciiLowerCase(term.tag.text));
  }

  private build(): Built {
    const tags = new Map<string, Tag>();
    const places = this.findPlaces(tags);
    // Callbacks, because iterators are slow in code that runs only once.
    this.apparatus.indexMerges.forEach((merge) =>
      merge.tags.forEach(({ text }) => {
        const tag = tags.get(asciiLowerCase(text));
        if (tag) tag.merges = extended(tag.merges, merge);
      }),
    );
    const entries = this.makeEntries(tags);
    places.forEach((place) =>
      place.tag.entries.forEach((entry) => (entry.places = extended(entry.places, place))),
    );
    return {
      tags,
      places,
      tagList: [...tags.values()],
      entries: entries.sorted().filter(({ places, see }) => places.length + see.length > 0),
    };
  }

  /** Every term that shows, in reading order. It adds the tags of all terms to `tags`. */
  private findPlaces(tags: Map<string, Tag>): Place[] {
    const places: Place[] = [];
    let passed = 0;
    for (const file of this.apparatus.files) {
      const { paragraphs, indexTerms } = file;
      const keys = termKeysOf(file);
      let next = 0;
      paragraphs.forEach((paragraph) => {
        if (paragraph.kind === 'heading') passed++;
        for (; next < indexTerms.length; next++) {
          const term = indexTerms[next] as IndexTerm;
          if (term.start >= paragraph.end) break;
          const key = keys[next] as string;
          let tag = tags.get(key);
          if (!tag)
            tags.set(
              key,
              (tag = {
                name: term.tag.text,
                display: term.display,
                places: NONE,
                merges: NONE,
                entries: NONE,
              }),
            );
          if (!this.showsInPlace(paragraph)) continue;
          const isTitle = paragraph.kind === 'prose' && paragraph.role === 'title';
          const place = { term, tag, section: isTitle ? undefined : this.sections[passed - 1] };
          tag.places = extended(tag.places, place);
          places.push(place);
        }
      });
    }
    return places;
  }

  private makeEntries(tags: ReadonlyMap<string, Tag>): EntryTable {
    const entries = new EntryTable(this.referenceText);
    const list = (tag: Tag, display: readonly Inline[]): void => {
      const entry = entries.entryFor(display);
      entry.tags = extended(entry.tags, tag);
      tag.entries = extended(tag.entries, entry);
    };
    tags.forEach((tag) => {
      if (tag.merges.length === 0) list(tag, tag.display);
      else tag.merges.forEach((merge) => list(tag, displayForm(merge.inlines)));
    });
    for (const see of this.apparatus.indexSees) {
      const existing = tags.get(asciiLowerCase(see.term.text))?.entries;
      for (const entry of existing ?? [entries.entryFor([{ ...see.term, kind: 'text' }])])
        entry.see = extended(entry.see, see);
    }
    return entries;
  }

  private showsInPlace(paragraph: Paragraph): boolean {
    if (paragraph.kind === 'prose') return paragraph.role !== 'versionId';
    if (paragraph.kind === 'bibliographyItem') return this.bibliography.isCited(paragraph);
    return paragraph.kind === 'heading' || paragraph.kind === 'item' || paragraph.kind === 'row';
  }
}

import { asciiLowerCase } from '../syntax/ascii';
import { displayForm } from '../syntax/index-terms';
import type { IndexTerm, Inline, Reference } from '../syntax/inline';
import type { IndexMerge, IndexSee, Paragraph } from '../syntax/paragraph';
import type { Apparatus } from './apparatus';
import type { Bibliography } from './bibliography';
import { sortKey } from './index-order';
import type { Index, IndexEntry, IndexPlace, IndexTag, Section } from './model';

// Classes, since V8 is slow to copy an object literal that has lists in it.
class Tag implements IndexTag {
  readonly places: IndexPlace[] = [];
  readonly merges: IndexMerge[] = [];
  readonly entries: Entry[] = [];

  constructor(
    readonly name: string,
    readonly display: readonly Inline[],
  ) {}
}

class Entry implements IndexEntry {
  readonly tags: IndexTag[] = [];
  readonly places: IndexPlace[] = [];
  readonly see: IndexSee[] = [];

  constructor(readonly display: readonly Inline[]) {}
}

interface Place extends IndexPlace {
  readonly tag: Tag;
}

interface Built {
  readonly tags: ReadonlyMap<string, Tag>;
  readonly tagList: readonly Tag[];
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

  tagOf(term: IndexTerm): IndexTag | undefined {
    return (this.built ??= this.build()).tags.get(asciiLowerCase(term.tag.text));
  }

  private build(): Built {
    const tags = new Map<string, Tag>();
    const places = this.findPlaces(tags);
    for (const merge of this.apparatus.indexMerges) {
      for (const tag of merge.tags) tags.get(asciiLowerCase(tag.text))?.merges.push(merge);
    }
    const entries = this.makeEntries(tags);
    for (const place of places) for (const entry of place.tag.entries) entry.places.push(place);
    const sorted = [...entries.keys()].sort().map((key) => entries.get(key) as Entry);
    return {
      tags,
      tagList: [...tags.values()],
      entries: sorted.filter(({ places, see }) => places.length + see.length > 0),
    };
  }

  /** Every term that shows, in reading order. It adds the tags of all terms to `tags`. */
  private findPlaces(tags: Map<string, Tag>): Place[] {
    const places: Place[] = [];
    let passed = 0;
    for (const { paragraphs, indexTerms } of this.apparatus.files) {
      let next = 0;
      paragraphs.forEach((paragraph) => {
        if (paragraph.kind === 'heading') passed++;
        for (; next < indexTerms.length; next++) {
          const term = indexTerms[next] as IndexTerm;
          if (term.start >= paragraph.end) break;
          const key = asciiLowerCase(term.tag.text);
          let tag = tags.get(key);
          if (!tag) tags.set(key, (tag = new Tag(term.tag.text, term.display)));
          if (!this.showsInPlace(paragraph)) continue;
          const isTitle = paragraph.kind === 'prose' && paragraph.role === 'title';
          const place = { term, tag, section: isTitle ? undefined : this.sections[passed - 1] };
          tag.places.push(place);
          places.push(place);
        }
      });
    }
    return places;
  }

  /** By their sort keys. */
  private makeEntries(tags: ReadonlyMap<string, Tag>): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const entryFor = (display: readonly Inline[]): Entry => {
      const key = sortKey(display, this.referenceText);
      let entry = entries.get(key);
      if (!entry) entries.set(key, (entry = new Entry(display)));
      return entry;
    };
    const list = (tag: Tag, display: readonly Inline[]): void => {
      const entry = entryFor(display);
      entry.tags.push(tag);
      tag.entries.push(entry);
    };
    tags.forEach((tag) => {
      if (tag.merges.length === 0) list(tag, tag.display);
      else for (const merge of tag.merges) list(tag, displayForm(merge.inlines));
    });
    for (const see of this.apparatus.indexSees) {
      const existing = tags.get(asciiLowerCase(see.term.text))?.entries;
      for (const entry of existing ?? [entryFor([{ ...see.term, kind: 'text' }])]) entry.see.push(see);
    }
    return entries;
  }

  private showsInPlace(paragraph: Paragraph): boolean {
    if (paragraph.kind === 'prose') return paragraph.role !== 'versionId';
    if (paragraph.kind === 'bibliographyItem') return this.bibliography.isCited(paragraph);
    return paragraph.kind === 'heading' || paragraph.kind === 'item' || paragraph.kind === 'row';
  }
}

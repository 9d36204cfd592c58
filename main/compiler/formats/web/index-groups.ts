import { letterGroups, type MainTerm } from '../../document/index-groups';
import type { Document, IndexEntry, IndexPlace } from '../../document/model';
import { seeTarget } from '../../document/see-target';
import type { Inline } from '../../syntax/inline';

export interface IndexGroup {
  /** A capital, or what heads the entries that start with a digit or a symbol. */
  readonly letter: string;
  readonly lines: readonly IndexLine[];
}

export interface IndexLine {
  readonly display: readonly Inline[];
  /** Its entry, if a pointer leads here, so that it needs an anchor. */
  readonly target: IndexEntry | undefined;
  /** The first in each section. */
  readonly places: readonly IndexPlace[];
  readonly pointers: readonly Pointer[];
  readonly sublines: readonly IndexLine[];
}

/** "see also", the words after it, and the entry that they name if there is one. */
export interface Pointer {
  readonly words: string;
  readonly inlines: readonly Inline[];
  readonly target: IndexEntry | undefined;
}

type Term = Omit<MainTerm, 'subentries'> & Partial<MainTerm>;

/** The index by letter, with what each line links to. */
export function indexGroups(document: Document): IndexGroup[] {
  const { index, settings } = document;
  const targets = new Set(index.entries.flatMap(({ see }) => see.map((each) => seeTarget(document, each))));
  function lineOf({ display, entry, subentries = [] }: Term): IndexLine {
    const { places = [], see = [] } = entry ?? {};
    return {
      display,
      target: targets.has(entry) ? entry : undefined,
      places: places.filter((place, at) => at === 0 || place.section !== places[at - 1]?.section),
      pointers: see.map((each) => ({
        words: settings.get(each.also ? 'index-see-also' : 'index-see'),
        inlines: each.inlines,
        target: seeTarget(document, each),
      })),
      sublines: subentries.map(lineOf),
    };
  }
  return letterGroups(document).map(({ heading, terms }) => ({ letter: heading, lines: terms.map(lineOf) }));
}

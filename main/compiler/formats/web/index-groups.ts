import type { Document, IndexEntry, IndexPlace } from '../../document/model';
import { plainText } from '../../document/plain-text';
import { seeTarget } from '../../document/see-target';
import type { Inline } from '../../syntax/inline';
import { fold } from './names';

export interface IndexGroup {
  /** A capital, or # for the entries that start with anything else. */
  readonly letter: string;
  readonly lines: readonly IndexLine[];
}

export interface IndexLine {
  readonly entry: IndexEntry;
  /** The first in each section. */
  readonly places: readonly IndexPlace[];
  readonly pointers: readonly Pointer[];
  /** Whether a pointer leads here, so that it needs an anchor. */
  readonly isTarget: boolean;
}

/** "see also", the words after it, and the entry that they name if there is one. */
export interface Pointer {
  readonly words: string;
  readonly inlines: readonly Inline[];
  readonly target: IndexEntry | undefined;
}

/** The index by initial letter. Unlike Halibut's order, this one knows accents and other alphabets. */
export function indexGroups(document: Document): IndexGroup[] {
  const { index, settings } = document;
  const targets = new Set(index.entries.flatMap(({ see }) => see.map((each) => seeTarget(document, each))));
  const sorted = index.entries
    .map((entry) => ({
      entry,
      key: fold(plainText(entry.display, document)).replace(/^[^\p{L}\p{N}]+/u, ''),
    }))
    .sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key));

  const groups = new Map<string, IndexLine[]>([['#', []]]);
  for (const { entry, key } of sorted) {
    const letter = /^\p{Ll}/u.exec(key)?.[0].toUpperCase() ?? '#';
    if (!groups.has(letter)) groups.set(letter, []);
    groups.get(letter)?.push({
      entry,
      places: entry.places.filter((place, at, all) => at === 0 || place.section !== all[at - 1]?.section),
      pointers: entry.see.map((see) => ({
        words: settings.get(see.also ? 'index-see-also' : 'index-see'),
        inlines: see.inlines,
        target: seeTarget(document, see),
      })),
      isTarget: targets.has(entry),
    });
  }
  return [...groups].map(([letter, lines]) => ({ letter, lines })).filter(({ lines }) => lines.length > 0);
}

import type { IndexEntryView } from '../../../shared/language';
import type { Document, Section } from '../../compiler/document/model';

/** The same for a word and its regular English plural. It need not be a word itself. */
function stemOf(word: string): string {
  if (word.length < 4) return word;
  return word
    .replace(/(?<![su])s$/, '')
    .replace(/(?<=[^aeiou])ie$/, 'y')
    .replace(/(?<=s|x|z|ch|sh)e$/, '');
}

function likenessOfWord(word: string): string {
  // A letter by itself is most likely a command or a key, whose case matters.
  if (word.length === 1) return word;
  const acronym = /^(\p{Lu}{2,})s?$/u.exec(word)?.[1];
  return acronym?.toLowerCase() ?? stemOf(word.toLowerCase());
}

function likenessOf(text: string): string {
  const isOption = text.startsWith('-');
  return isOption ? text : text.replace(/\p{L}+/gu, likenessOfWord).replace(/(?<=\p{L})[- ](?=\p{L})/gu, '');
}

/** Groups of entries, by position, that differ only in case, plural, hyphens or style. */
export function nearDuplicates(entries: readonly IndexEntryView[]): number[][] {
  const groups = new Map<string, number[]>();
  entries.forEach(({ text, places }, position) => {
    if (places.length === 0) return;
    const likeness = likenessOf(text);
    if (!groups.get(likeness)?.push(position)) groups.set(likeness, [position]);
  });
  return [...groups.values()].filter((group) => group.length > 1);
}

/** The sections that the index never leads to. One that only holds other sections needs no entry. */
export function unindexedSections({ index, sections }: Document): Section[] {
  const indexed = new Set(index.places.map(({ section }) => section));
  return sections.filter(
    (section) => !indexed.has(section) && (section.blocks.length > 0 || section.children.length === 0),
  );
}

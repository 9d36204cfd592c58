// Changes to the index. They write `\IM` and `\see` lines, and never touch the words of the manual.
import type { Document, IndexEntry, IndexTag } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import type { Span } from '../../compiler/source/source-file';
import type { IndexMerge } from '../../compiler/syntax/paragraph';
import {
  distinct,
  type Edit,
  escapeText,
  insert,
  Refusal,
  replace,
  replaceAround,
  skipSpaceBack,
  trimmed,
  unescapeText,
} from '../edits';
import { insertionPoint } from '../formatting/selection';
import { paragraphAt, parsedFileOf } from '../places';
import { variantsOf } from '../variants';
import { verified, verify } from '../verify';
import { addLines, canUseAt, mergesOf, pointersTo, removals, wordingOf } from '../index-lines';
import { checkedWording, isMacroValue, markupOf, wordingFor } from './markup';

/** The tags as an `\IM` lists them. */
function braced(document: Document, tags: readonly IndexTag[]): string {
  const value = tags.find((tag) => isMacroValue(document, tag));
  if (value) {
    throw new Refusal(
      `“${value.name}” is the present value of a macro, which an \\IM cannot follow. Rename the index tag in the text first.`,
    );
  }
  return tags.map(({ name }) => `{${escapeText(name)}}`).join('');
}

const tagsOf = (entry: IndexEntry): IndexTag[] => [...new Set(entry.tags)];

/** The tags that reach an entry with no `\IM`. */
function bareTagsOf(entry: IndexEntry): IndexTag[] {
  return tagsOf(entry).filter(({ merges }) => merges.length === 0);
}

/** Works out edits for an entry in each variant that has it, since some of its lines may be hidden. */
function inEachVariant(
  document: Document,
  entry: IndexEntry,
  editsOf: (variant: Document, entry: IndexEntry) => Edit[],
): Edit[] {
  return distinct(
    variantsOf(document).flatMap((variant) => {
      const own = variant === document ? entry : entryWorded(variant, markupOf(entry.display));
      return own ? editsOf(variant, own) : [];
    }),
  );
}

/** Keeps each "see" that names an entry pointing at it. */
function redirections(document: Document, entry: IndexEntry, wording: string): Edit[] {
  return inEachVariant(document, entry, (variant, own) =>
    pointersTo(variant, own, plainText(own.display, variant)).map((see) =>
      replace(wordingOf(variant, see), wording),
    ),
  );
}

function entryWorded(document: Document, wording: string): IndexEntry | undefined {
  return document.index.entries.find(({ display }) => markupOf(display) === wording);
}

export function renameEntry(document: Document, entry: IndexEntry, typed: string): Edit[] {
  const wording = checkedWording(document, typed);
  if (wording === wordingFor(document, entry)) return [];
  const existing = entryWorded(document, wording);
  if (existing && existing !== entry && entry.tags.length > 0)
    return mergeEntries(document, [entry], existing);
  const bare = bareTagsOf(entry);
  const signposts = entry.tags.length === 0 ? entry.see : [];
  if (signposts.length > 0 && escapeText(unescapeText(wording)) !== wording) {
    throw new Refusal('An entry that only says “see” is plain text, with no markup.');
  }
  return verified(document, [
    ...inEachVariant(document, entry, (variant, own) =>
      [
        ...mergesOf(own).map((merge) => wordingOf(variant, merge)),
        ...(signposts.length > 0 ? own.see.map(({ term }) => term) : []),
      ].map((span) => replaceAround(span, '', wording)),
    ),
    ...addLines(document, bare.length > 0 ? [`\\IM${braced(document, bare)} ${wording}`] : []),
    ...redirections(document, entry, wording),
  ]);
}

/** Lists the places of `entries` under `target`, and drops their own wording. */
export function mergeEntries(document: Document, entries: readonly IndexEntry[], target: IndexEntry): Edit[] {
  const merging = entries.filter((entry) => entry !== target);
  if (merging.some(({ tags }) => tags.length === 0))
    throw new Refusal('An entry that only says “see” has no places to merge.');
  const wording = wordingFor(document, target);
  const joining = [...new Set(merging.flatMap(tagsOf))].filter((tag) => !target.tags.includes(tag));
  const edits = [
    ...merging.flatMap((entry) => redirections(document, entry, wording)),
    ...mergeLines(document, target, joining, merging.flatMap(mergesOf)),
  ];
  const merged = entryWorded(verify(document, edits), markupOf(target.display));
  if (new Set(merged?.tags).size !== tagsOf(target).length + joining.length)
    throw new Refusal('No \\IM can give these entries exactly the same wording. Rename one of them first.');
  return distinct(edits);
}

/** Removes the `dropped` lines, and adds tags to the target's `\IM`, which is written if there is none. */
function mergeLines(
  document: Document,
  target: IndexEntry,
  joining: readonly IndexTag[],
  dropped: readonly IndexMerge[],
): Edit[] {
  if (joining.length === 0) return removals(dropped);
  const [kept] = mergesOf(target);
  if (kept) {
    const at = skipSpaceBack(kept.file.text, wordingOf(document, kept).start);
    const tags = braced(document, joining);
    return [...removals(dropped), insert(kept.file, at, tags, { start: 0, end: tags.length })];
  }
  // A tag that is a macro's value is left out: it reaches the entry by having the same wording.
  const own = tagsOf(target).filter((tag) => !isMacroValue(document, tag));
  const line = `\\IM${braced(document, [...own, ...joining])} ${wordingFor(document, target)}`;
  const [reused, ...rest] = distinct(dropped);
  if (reused && canUseAt(document, line, reused))
    return [...removals(rest), replaceAround(trimmed(reused), '', line)];
  return [...removals(dropped), ...addLines(document, [line])];
}

/** Lists an entry's places under a second wording too. */
export function addWording(document: Document, entry: IndexEntry, typed: string): Edit[] {
  const wording = checkedWording(document, typed);
  if (entry.tags.length === 0) throw new Refusal('An entry that only says “see” has no places to list.');
  const existing = entryWorded(document, wording);
  const tags = tagsOf(entry).filter((tag) => !existing?.tags.includes(tag));
  if (tags.length === 0) throw new Refusal('The index already lists these places under that wording.');
  const bare = bareTagsOf(entry).filter((tag) => tags.includes(tag));
  // A tag's first \IM takes the place of its own wording, which must then be spelt out.
  const lines = [
    ...(bare.length > 0 ? [`\\IM${braced(document, bare)} ${wordingFor(document, entry)}`] : []),
    `\\IM${braced(document, tags)} ${wording}`,
  ];
  return verified(document, addLines(document, lines, mergesOf(entry).at(-1)));
}

/** Removes a wording whose places are all listed under another too, or an entry that only says "see". */
export function deleteEntry(document: Document, entry: IndexEntry): Edit[] {
  const [pointer] = pointersTo(document, entry, plainText(entry.display, document));
  if (pointer) throw new Refusal(`“${pointer.term.text}” sends the reader to this entry. Change that first.`);
  if (entry.tags.some(({ entries }) => entries.every((each) => each === entry))) {
    throw new Refusal(
      'No other entry lists these places. Merge it into another, or take the \\i out of the text.',
    );
  }
  return verified(document, removals(entry.tags.length > 0 ? mergesOf(entry) : entry.see));
}

/** Adds "term, see entry"; or "see also", when `term` has places of its own. */
export function addSee(document: Document, entry: IndexEntry, typedTerm: string): Edit[] {
  const term = checkedTerm(typedTerm);
  const existing = document.index.entries.find(({ display }) => plainText(display, document) === term);
  if (existing === entry) throw new Refusal('An entry cannot send the reader to itself.');
  if (!variantsOf(document).every((variant) => entryWorded(variant, markupOf(entry.display))))
    throw new Refusal(
      'Only some editions have this entry. Type the \\see under the same condition as its term.',
    );
  const tag = existing?.tags[0]?.name;
  const line = `\\${tag ? 'seealso' : 'see'}{${escapeText(tag ?? term)}} ${wordingFor(document, entry)}`;
  return verified(document, addLines(document, [line]));
}

function checkedTerm(typed: string): string {
  const term = typed.trim().replace(/\s+/g, ' ');
  if (term === '') throw new Refusal('The entry needs some wording.');
  return term;
}

/** Marks a place for the index with a hidden term. An existing entry of that wording gains the place. */
export function addEntry(document: Document, at: Span, typedTerm: string): Edit[] {
  const term = checkedTerm(typedTerm);
  const existing = document.index.entries.find(({ display }) => plainText(display, document) === term);
  const tag =
    existing?.tags[0]?.name ??
    document.index.tags.find(({ name }) => name.toLowerCase() === term.toLowerCase())?.name ??
    term;
  const parsed = parsedFileOf(document, at.file);
  const place = insertionPoint(parsed, at);
  const paragraph = paragraphAt(parsed, place.start);
  const isPlaced = paragraph && ['prose', 'heading', 'item', 'row'].includes(paragraph.kind);
  if (!isPlaced) throw new Refusal('Put the cursor in the text that the entry should point to.');
  return verified(document, [replaceAround(place, '', `\\I{${escapeText(tag)}}`)]);
}

import type { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import { placeName } from '../source/source-file';
import { asciiLowerCase } from '../syntax/ascii';
import type { Argument, IndexTerm } from '../syntax/inline';
import type { ParsedFile } from '../syntax/parsed-file';
import type { Inventory } from './inventory';
import { findAll } from './walk';

const MOST_SUGGESTIONS = 30;

interface FoldedTag<Holder> {
  /** The tag in lower case. */
  readonly name: string;
  readonly tag: Argument;
  readonly node: Holder;
}

/** Kept for each passage, since every tag is checked at every keystroke. */
const folded = new WeakMap<readonly unknown[], readonly FoldedTag<unknown>[]>();

function foldedTags<Holder>(
  nodes: readonly Holder[],
  tagsOf: (node: Holder) => readonly Argument[],
): readonly FoldedTag<Holder>[] {
  const known = folded.get(nodes) as readonly FoldedTag<Holder>[] | undefined;
  if (known) return known;
  const tags: FoldedTag<Holder>[] = [];
  nodes.forEach((node) =>
    tagsOf(node).forEach((tag) => tags.push({ name: asciiLowerCase(tag.text), tag, node })),
  );
  folded.set(nodes, tags);
  return tags;
}

/** Reports tags that differ only in case, and `\IM`s for tags that nothing uses, not even hidden text. */
export function checkIndex(inventory: Inventory, files: readonly ParsedFile[], report: Reporter): void {
  const firstUses = new Map<string, IndexTerm>();
  for (const terms of inventory.byPassage('indexTerm')) {
    foldedTags(terms, (term) => [term.tag]).forEach(({ name, node: term }) => {
      const first = firstUses.get(name);
      if (!first) firstUses.set(name, term);
      else if (first.tag.text !== term.tag.text) reportCase(term, first, report);
    });
  }
  const hiddenNodes = files.flatMap((file) => file.hiddenText).flatMap(({ nodes }) => nodes);
  const hidden = new Set(findAll('indexTerm', hiddenNodes).map(({ tag }) => asciiLowerCase(tag.text)));
  let suggestions = 0;
  for (const merges of inventory.byPassage('indexMerge')) {
    for (const { name, tag, node: merge } of foldedTags(merges, ({ tags }) => tags)) {
      if (firstUses.has(name) || hidden.has(name)) continue;
      const key = suggestions++ < MOST_SUGGESTIONS ? nearest(tag.text, firstUses.keys()) : undefined;
      const like = key && firstUses.get(key)?.tag.text;
      report.error('unknown-index-tag', merge, {
        message: `nothing is indexed as "${tag.text}"`,
        hint: like
          ? `Did you mean "${like}"?`
          : 'Mark a place with \\i or \\I, or take the tag out of this \\IM.',
        cause: tag,
        fixes: like
          ? [{ title: `Change to ${like}`, span: tag, replacement: like.replace(/[\\{}]/g, '\\$&') }]
          : [],
      });
    }
  }
}

function reportCase(term: IndexTerm, first: IndexTerm, report: Reporter): void {
  report.warn('index-case', term, {
    message: `index term "${term.tag.text}" differs only in case from "${first.tag.text}" at ${placeName(first)}`,
    hint: 'They share one entry. Use \\ii at the start of a sentence, or \\I with another tag to keep them apart.',
  });
}

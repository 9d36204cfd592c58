import { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import { placeName } from '../source/source-file';
import { asciiLowerCase } from '../syntax/ascii';
import type { Argument, IndexTerm } from '../syntax/inline';
import type { IndexMerge } from '../syntax/paragraph';
import type { ParsedFile } from '../syntax/parsed-file';
import { type Inventory, oncePerList } from './inventory';
import type { Document } from './model';
import { findAll } from './walk';

const MOST_SUGGESTIONS = 30;

interface FoldedTag<Holder> {
  /** The tag in lower case. */
  readonly name: string;
  readonly tag: Argument;
  readonly node: Holder;
}

/** The tags of one passage. */
interface Tags<Holder> {
  readonly all: readonly FoldedTag<Holder>[];
  /** The same for two passages that have the same tags. */
  readonly signature: string;
}

function foldTags<Holder>(
  nodes: readonly Holder[],
  tagsOf: (node: Holder) => readonly Argument[],
): Tags<Holder> {
  const all: FoldedTag<Holder>[] = [];
  nodes.forEach((node) =>
    tagsOf(node).forEach((tag) => all.push({ name: asciiLowerCase(tag.text), tag, node })),
  );
  return { all, signature: JSON.stringify(all.map(({ tag }) => tag.text)) };
}

const tagsOfTerms = oncePerList((terms: readonly IndexTerm[]) => foldTags(terms, ({ tag }) => [tag]));
const tagsOfMerges = oncePerList((merges: readonly IndexMerge[]) => foldTags(merges, ({ tags }) => tags));

/** The signatures of each document's tags when they last had no fault. Few keystrokes change a tag. */
const soundTags = new WeakMap<Document['lineage'], readonly string[]>();

/** Reports tags that differ only in case, and `\IM`s for tags that nothing uses, not even hidden text. */
export function checkIndex(
  inventory: Inventory,
  files: readonly ParsedFile[],
  lineage: Document['lineage'],
  report: Reporter,
): void {
  const terms = inventory.byPassage('indexTerm').map(tagsOfTerms);
  const merges = inventory.byPassage('indexMerge').map(tagsOfMerges);
  const hiddenNodes = files.flatMap((file) => file.hiddenText).flatMap(({ nodes }) => nodes);
  const hidden = foldTags(findAll('indexTerm', hiddenNodes), ({ tag }) => [tag]);
  const signatures = [...terms, ...merges, hidden].map(({ signature }) => signature);
  const sound = soundTags.get(lineage);
  if (sound?.length === signatures.length && sound.every((each, at) => each === signatures[at])) return;
  const faults = new Reporter();
  const firstUses = checkCase(terms, faults);
  checkMerges(merges, firstUses, new Set(hidden.all.map(({ name }) => name)), faults);
  if (faults.diagnostics.length === 0) soundTags.set(lineage, signatures);
  for (const fault of faults.diagnostics) report.add(fault);
}

/** Returns the first term that has each folded tag. */
function checkCase(terms: readonly Tags<IndexTerm>[], report: Reporter): Map<string, IndexTerm> {
  const firstUses = new Map<string, IndexTerm>();
  for (const { all } of terms) {
    all.forEach(({ name, node: term }) => {
      const first = firstUses.get(name);
      if (!first) firstUses.set(name, term);
      else if (first.tag.text !== term.tag.text) reportCase(term, first, report);
    });
  }
  return firstUses;
}

function checkMerges(
  merges: readonly Tags<IndexMerge>[],
  firstUses: ReadonlyMap<string, IndexTerm>,
  hidden: ReadonlySet<string>,
  report: Reporter,
): void {
  let suggestions = 0;
  for (const { all } of merges) {
    for (const { name, tag, node: merge } of all) {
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

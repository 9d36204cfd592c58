import type { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import { placeName } from '../source/source-file';
import { asciiLowerCase } from '../syntax/ascii';
import type { IndexTerm } from '../syntax/inline';
import type { ParsedFile } from '../syntax/parsed-file';
import type { Inventory } from './inventory';
import { findAll } from './walk';

const MOST_SUGGESTIONS = 30;

/** Reports tags that differ only in case, and `\IM`s for tags that nothing uses, not even hidden text. */
export function checkIndex(inventory: Inventory, files: readonly ParsedFile[], report: Reporter): void {
  const firstUses = new Map<string, IndexTerm>();
  for (const term of inventory.all('indexTerm')) {
    const key = asciiLowerCase(term.tag.text);
    const first = firstUses.get(key);
    if (!first) firstUses.set(key, term);
    else if (first.tag.text !== term.tag.text) reportCase(term, first, report);
  }
  const hiddenNodes = files.flatMap((file) => file.hiddenText).flatMap(({ nodes }) => nodes);
  const hidden = new Set(findAll('indexTerm', hiddenNodes).map(({ tag }) => asciiLowerCase(tag.text)));
  let suggestions = 0;
  for (const merge of inventory.all('indexMerge')) {
    for (const tag of merge.tags) {
      const name = asciiLowerCase(tag.text);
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

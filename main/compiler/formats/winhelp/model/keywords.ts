import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Document, IndexEntry } from '../../../document/model';
import { seeTarget } from '../../../document/see-target';
import type { Span } from '../../../source/source-file';
import type { InlineText } from './inline-text';
import { fitName } from './limits';
import type { Keyword, TopicId } from './model';

const NO_BREAK_SPACE = '\xa0';

function topicsOf(entry: IndexEntry | undefined): TopicId[] {
  return [...new Set(entry?.places.map((place): TopicId => place.section ?? 'titlePage'))];
}

/** A keyword for each index entry, and one such as "kettle, see boiler" that leads to the other's topics. */
export function buildKeywords(document: Document, text: InlineText, report: Reporter): Keyword[] {
  const { settings, index } = document;
  const keywords = new Map<string, { text: string; topics: Set<TopicId> }>();

  function add(wanted: string, topics: TopicId[], source: Span | undefined): void {
    if (wanted.trim() === '') {
      report.warn('dropped-text', source, {
        message: 'this index entry has nothing that WinHelp can show, so it is left out',
        hint: 'Give its characters fallbacks, or reword it with \\IM.',
      });
      return;
    }
    let name = fitName(wanted, 'index entry', source, report);
    // Entries that differ only in markup or case would be one key. An invisible difference keeps the second
    // apart, and any more share its keyword.
    if (keywords.has(name.toLowerCase())) name += NO_BREAK_SPACE;
    const key = name.toLowerCase();
    const allTopics = keywords.get(key)?.topics ?? new Set();
    for (const topic of topics) allTopics.add(topic);
    keywords.set(key, { text: name, topics: allTopics });
  }

  for (const entry of index.entries) {
    const term = text.plain(entry.display);
    const own = topicsOf(entry);
    if (own.length > 0) add(term, own, entry.places[0]?.term);
    for (const see of entry.see) {
      const key = see.also ? 'index-see-also' : 'index-see';
      const theirs = topicsOf(seeTarget(document, see));
      const topics = [theirs, own].find((each) => each.length > 0) ?? ['titlePage'];
      add(`${term}, ${text.setting(key, settings.get(key))} ${text.plain(see.inlines)}`, topics, see);
    }
  }
  return [...keywords.values()].map((keyword) => ({ ...keyword, topics: [...keyword.topics] }));
}

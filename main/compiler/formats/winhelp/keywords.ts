import type { Reporter } from '../../diagnostics/diagnostic';
import type { Document, IndexEntry } from '../../document/model';
import { seeTarget } from '../../document/see-target';
import type { Span } from '../../source/source-file';
import type { InlineText } from './inline-text';
import { fitName } from './limits';
import type { Keyword, TopicId } from './model';
import { fromByteString } from './windows-1252';

const NO_BREAK_SPACE = '\xa0';

function topicsOf(entry: IndexEntry | undefined): TopicId[] {
  const topics = entry?.places.map((place): TopicId => place.section ?? 'titlePage') ?? [];
  // Places are in source order, so those of one topic are together.
  return topics.length < 2 ? topics : topics.filter((topic, at) => at === 0 || topic !== topics[at - 1]);
}

/** A keyword for each index entry, and one such as "kettle, see boiler" that leads to the other's topics. */
export function buildKeywords(document: Document, text: InlineText, report: Reporter): Keyword[] {
  const { settings, index } = document;
  const keywords = new Map<string, Keyword>();

  function add(wanted: string, topics: TopicId[], source: Span | undefined): void {
    if (wanted.trim() === '') {
      report.warn('dropped-text', source, {
        message: 'this index entry has nothing that WinHelp can show, so it is left out',
        hint: 'Give its characters fallbacks, or reword it with \\IM.',
      });
      return;
    }
    let unique = fitName(wanted, 'index entry', source, report);
    // Entries that differ only in markup or case would be one key. An invisible difference keeps them apart.
    let key = fromByteString(unique).toLowerCase();
    let twin = keywords.get(key);
    if (twin) {
      unique += NO_BREAK_SPACE;
      twin = keywords.get((key += NO_BREAK_SPACE));
    }
    keywords.set(key, { text: unique, topics: twin ? [...new Set([...twin.topics, ...topics])] : topics });
  }

  index.entries.forEach((entry) => {
    const term = text.plain(entry.display);
    const own = topicsOf(entry);
    if (own.length > 0) add(term, own, entry.places[0]?.term);
    entry.see.forEach((see) => {
      const key = see.also ? 'index-see-also' : 'index-see';
      const theirs = topicsOf(seeTarget(document, see));
      const topics = [theirs, own].find((each) => each.length > 0) ?? ['titlePage'];
      add(`${term}, ${text.setting(key, settings.get(key))} ${text.plain(see.inlines)}`, topics, see);
    });
  });
  return [...keywords.values()];
}

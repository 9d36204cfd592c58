import type { Reporter } from '../diagnostics/diagnostic';
import type { Document, Topic } from '../document/model';
import { placeName } from '../source/source-file';

/**
 * The topics of a manual's editions and formats, for its program to compile in. They are sorted by name, so that
 * moving a section does not change the map.
 */
export function writeTopicMap(
  documents: readonly Document[],
  language: 'c' | 'json',
  report: Reporter,
): string {
  const topics = distinctTopics(documents, report);
  if (language === 'json') {
    const members = topics.map(({ name, number }) => [name, number ?? null]);
    return `${JSON.stringify(Object.fromEntries(members), undefined, 2)}\n`;
  }
  // Defining a macro again as the same thing is allowed, so the header needs no guard.
  const lines = topics.map(
    ({ name, number }) => `#define ${macroFor(name)} ${number ?? JSON.stringify(name)}\n`,
  );
  return `/* Help topics, written by Plaice. To change one, edit the manual. */\n\n${lines.join('')}`;
}

/** A `winhelp-topic` name may be any text. */
function macroFor(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : `TOPIC_${name.replace(/\W/g, '_')}`;
}

/** Clashes within one document are the compiler's to report. These are between editions, or between macros. */
function distinctTopics(documents: readonly Document[], report: Reporter): Topic[] {
  const byMacro = new Map<string, Topic>();
  for (const topic of documents.flatMap(({ topics }) => topics)) {
    const macro = macroFor(topic.name);
    const rival = byMacro.get(macro) ?? topic;
    const isRenumbered = rival.number !== undefined && (topic.number ?? rival.number) !== rival.number;
    if (rival.name !== topic.name || isRenumbered) {
      report.error('topic-clash', topic.directive, {
        message: `the topic map would define ${macro} here and, differently, at ${placeName(rival.directive)}`,
        hint: isRenumbered
          ? 'Give it one number, or write a map for each edition.'
          : 'Rename one of the topics.',
      });
    }
    byMacro.set(macro, rival.number === undefined ? topic : rival);
  }
  return [...byMacro.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

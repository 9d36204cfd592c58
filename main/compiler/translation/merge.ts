import { sep } from 'node:path';
import { Reporter } from '../diagnostics/diagnostic';
import { readNamedText } from '../expand/named-files';
import type { Host } from '../host';
import { LIMITS } from '../limits';
import type { Charset } from '../source/charsets/charset';
import { placeName, type SourceFile } from '../source/source-file';
import { BLANK_ENTRY, type Entry, EntryFinder, isHeader, keyOf, statusOf } from './catalogue';
import { type Message, messagesOf } from './messages';

/** How alike a changed paragraph must be to an old one to get its translation. */
const LEAST_LIKENESS = 0.5;

/**
 * The messages of a document's sources, and then of each file that they include, in every edition. A file that
 * cannot be read is passed over, since a build reports it.
 */
export function documentMessages(sources: readonly SourceFile[], host: Host, charset?: Charset): Message[] {
  const read = new Set<string>();
  const collect = (file: SourceFile, depth: number): readonly Message[] => {
    if (read.has(file.name) || read.size > LIMITS.inclusions || depth > LIMITS.includeDepth) return [];
    read.add(file.name);
    const { messages, includes } = messagesOf(file);
    const included = includes.flatMap((path) => {
      try {
        return [readNamedText(path, host, charset, new Reporter()).file];
      } catch {
        return [];
      }
    });
    return [...messages, ...included.flatMap((each) => collect(each, depth + 1))];
  };
  return sources.flatMap((file) => collect(file, 0));
}

/**
 * The entries of a catalogue for the present messages. A changed message gets the translation of the old one most
 * like it, marked fuzzy. Whatever else a translator wrote is kept as obsolete. With no old entries, this is a template.
 * Places within `folder` are given relative to it.
 */
export function mergeMessages(messages: readonly Message[], old: readonly Entry[], folder = ''): Entry[] {
  // An obsolete entry comes back when its message does.
  const finder = new EntryFinder([
    ...old.filter((each) => !each.obsolete),
    ...old.filter((each) => each.obsolete && statusOf(each) !== 'untranslated'),
  ]);
  const wanted = new Map<string, { message: Message; entry: Entry | undefined; places: Message[] }>();
  for (const { ours, message, entry } of finder.match(messages)) {
    if (ours.optional && statusOf(entry) === 'untranslated') continue;
    const key = message.kind === 'code' ? message.text : keyOf(message.text);
    if (!wanted.get(key)?.places.push(ours)) wanted.set(key, { message, entry, places: [ours] });
  }
  const prefix = folder && folder + sep;
  const used = new Set([...wanted.values()].map(({ entry }) => entry));
  const spare = old.filter((entry) => !isHeader(entry) && !used.has(entry) && hasWork(entry));
  const likeness = new Likeness(
    spare.filter((entry) => statusOf(entry) !== 'untranslated' && entry.plural === undefined),
  );

  const current = [...wanted.values()].map(({ message, entry, places }): Entry => {
    const like = statusOf(entry) === 'untranslated' ? likeness.closestTo(message.text) : undefined;
    if (like) used.add(like);
    const kept = like ? staleCopy(like, entry) : (entry ?? BLANK_ENTRY);
    const section = places[0]?.section;
    return {
      ...kept,
      original: entry?.original ?? message.text,
      extractedComments: [
        section && message.kind !== 'heading' ? `${message.kind}, in: ${section}` : message.kind,
      ],
      references: [
        ...new Set(
          places.map((place) =>
            placeName(place)
              .slice(place.file.name.startsWith(prefix) ? prefix.length : 0)
              .replaceAll('\\', '/'),
          ),
        ),
      ],
      obsolete: false,
      place: undefined,
    };
  });
  const taken = new Set(current.map(({ original }) => `undefined\x04${original}`));
  const obsolete = spare.filter((entry) => !used.has(entry)).map((entry) => retire(entry, taken));
  return [...old.filter(isHeader), ...current, ...obsolete];
}

function hasWork({ translations, translatorComments }: Entry): boolean {
  return translations.some(Boolean) || translatorComments.length > 0;
}

function staleCopy(like: Entry, blank: Entry | undefined): Entry {
  const wasFuzzy = like.flags.includes('fuzzy');
  return {
    ...like,
    context: undefined,
    previous: (wasFuzzy && like.previous) || like.original,
    flags: wasFuzzy ? like.flags : ['fuzzy', ...like.flags],
    translatorComments: [...like.translatorComments, ...(blank?.translatorComments ?? [])],
  };
}

/** gettext refuses two entries for one message, obsolete or not, so a second is told apart by a context. */
function retire(entry: Entry, taken: Set<string>): Entry {
  let { context } = entry;
  for (let copy = 2; taken.has(`${context}\x04${entry.original}`); copy++) context = `version ${copy}`;
  taken.add(`${context}\x04${entry.original}`);
  return { ...entry, context, obsolete: true, references: [], extractedComments: [], place: undefined };
}

/** Compares texts by the runs of three characters that they share, which works in any script. */
class Likeness {
  private readonly holders = new Map<string, Entry[]>();
  private readonly sizes = new Map<Entry, number>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) {
      const runs = runsOf(entry.original);
      this.sizes.set(entry, runs.size);
      for (const run of runs) if (!this.holders.get(run)?.push(entry)) this.holders.set(run, [entry]);
    }
  }

  closestTo(text: string): Entry | undefined {
    const runs = runsOf(text);
    const shared = new Map<Entry, number>();
    for (const run of runs)
      for (const entry of this.holders.get(run) ?? []) shared.set(entry, (shared.get(entry) ?? 0) + 1);
    let best: Entry | undefined;
    let bound = LEAST_LIKENESS;
    for (const [entry, count] of shared) {
      const likeness = (2 * count) / (runs.size + (this.sizes.get(entry) ?? 0));
      if (likeness > bound) [best, bound] = [entry, likeness];
    }
    return best;
  }
}

function runsOf(text: string): Set<string> {
  const padded = ` ${keyOf(text).toLowerCase()} `;
  return new Set(Array.from({ length: padded.length - 2 }, (_, at) => padded.slice(at, at + 3)));
}

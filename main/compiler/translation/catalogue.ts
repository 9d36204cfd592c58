import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile, Span } from '../source/source-file';
import { type Message, onOneLine } from './messages';

/** One entry of a gettext PO file. The one whose `original` is empty holds the header. */
export interface Entry {
  readonly original: string;
  /** One for each plural form. Plaice's own messages have no plurals, so they use the first. */
  readonly translations: readonly string[];
  readonly context?: string | undefined;
  readonly plural?: string | undefined;
  /** The original that a fuzzy translation was made for. */
  readonly previous?: string | undefined;
  readonly flags: readonly string[];
  readonly translatorComments: readonly string[];
  readonly extractedComments: readonly string[];
  /** "intro.but:12". */
  readonly references: readonly string[];
  readonly obsolete: boolean;
  /** The whole entry and its `msgstr` line, if it was read from a file. */
  readonly place?: { readonly whole: Span; readonly translation: Span } | undefined;
}

export interface Catalogue {
  readonly file: SourceFile;
  readonly entries: readonly Entry[];
  readonly diagnostics: readonly Diagnostic[];
}

export const BLANK_ENTRY: Entry = {
  original: '',
  translations: [''],
  flags: [],
  translatorComments: [],
  extractedComments: [],
  references: [],
  obsolete: false,
};

export function isHeader({ original, context, obsolete }: Entry): boolean {
  return original === '' && context === undefined && !obsolete;
}

export function headerField(entries: readonly Entry[], name: string): string | undefined {
  const lines = entries.find(isHeader)?.translations[0]?.split('\n') ?? [];
  const line = lines.find((each) => each.toLowerCase().startsWith(`${name.toLowerCase()}:`));
  return line?.slice(name.length + 1).trim() || undefined;
}

/** The language of a catalogue that is named as de.po or manual.pt_BR.po is. */
export function languageInName(name: string): string | undefined {
  return /(?:^|[\\/.])([a-z]{2,3}(?:[_-][A-Za-z]{2,4})?)\.po$/.exec(name)?.[1];
}

export type Status = 'translated' | 'fuzzy' | 'untranslated';

export function statusOf(entry: Entry | undefined): Status {
  if (!entry?.translations[0]?.trim()) return 'untranslated';
  return entry.flags.includes('fuzzy') ? 'fuzzy' : 'translated';
}

const IDEOGRAPH = /[\u3000-\u9fff\uff00-\uffef]/;
const SPACE_BY_IDEOGRAPH = new RegExp(` (?=${IDEOGRAPH.source})|(?<=${IDEOGRAPH.source}) `, 'g');

/** The same for two texts that differ only in how they are wrapped. Chinese and Japanese may be wrapped anywhere. */
export function keyOf(original: string): string {
  const text = onOneLine(original).trim();
  return IDEOGRAPH.test(text) ? text.replace(SPACE_BY_IDEOGRAPH, '') : text;
}

export interface Match {
  readonly ours: Message;
  /** That, or the alternative that the catalogue has. */
  readonly message: Message;
  readonly entry: Entry | undefined;
}

/** Finds the entry for a message, however either is wrapped. */
export class EntryFinder {
  private readonly exact = new Map<string, Entry>();
  private readonly byKey = new Map<string, Entry>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) {
      if (isHeader(entry) || entry.context !== undefined || entry.plural !== undefined) continue;
      const key = keyOf(entry.original);
      if (!this.exact.has(entry.original)) this.exact.set(entry.original, entry);
      if (statusOf(this.byKey.get(key)) !== 'translated') this.byKey.set(key, entry);
    }
  }

  /** Each message's entry or, if it has no translation, that of the first of its alternatives that has. */
  match(messages: readonly Message[]): Match[] {
    const matches: Match[] = [];
    for (const ours of messages) {
      const found = [ours, ...ours.alternatives].map((message) => ({
        ours,
        message,
        entry: this.find(message),
      }));
      const match = found.find(({ entry }) => statusOf(entry) !== 'untranslated') ?? {
        ours,
        message: ours,
        entry: found[0]?.entry,
      };
      // An alternative may take in the index tags before it.
      const { file, start } = match.message;
      for (let last; (last = matches.at(-1)?.message) && last.file === file && last.end > start;)
        matches.pop();
      matches.push(match);
    }
    return matches;
  }

  /** In a line of code, every space counts. */
  private find({ text, kind }: Message): Entry | undefined {
    return kind === 'code' ? this.exact.get(text) : this.byKey.get(keyOf(text));
  }
}

import type { TextChange } from '../../shared/text';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import { SourceFile } from '../compiler/source/source-file';
import {
  type Catalogue,
  type Entry,
  EntryFinder,
  isHeader,
  keyOf,
  languageInName,
  statusOf,
} from '../compiler/translation/catalogue';
import { checkTranslation } from '../compiler/translation/check-translation';
import { mergeMessages } from '../compiler/translation/merge';
import type { Message } from '../compiler/translation/messages';
import { parseCatalogue } from '../compiler/translation/read-po';
import { newHeader, writeEntries, writeEntry } from '../compiler/translation/write-po';
import { type Edit, Refusal } from './edits';

export interface MessageState {
  readonly entry: Entry;
  readonly message: Message;
  readonly fault: string | undefined;
}

const isOrdinary = (entry: Entry): boolean => !entry.obsolete && entry.context === undefined;

const translated = (entry: Entry, translation: string): Entry => ({
  ...entry,
  translations: [translation],
  flags: entry.flags.filter((flag) => flag !== 'fuzzy'),
  previous: undefined,
});

/** Nothing if the file lacks that entry, or is damaged. */
function editOfStored(stored: Catalogue, original: string, translation: string): Edit | undefined {
  if (stored.diagnostics.some(({ severity }) => severity === 'error')) return undefined;
  const entry = stored.entries.find((each) => each.original === original && isOrdinary(each));
  return entry?.place && { ...entry.place.whole, text: writeEntry(translated(entry, translation)) };
}

/**
 * Changes one entry without the document, and quickly, since it parses only the stretches between blank lines that
 * have the original's words. Nothing if the entry is not found that way.
 */
export function changeOfEntry(text: string, original: string, translation: string): TextChange | undefined {
  const words = original.match(/\p{L}+/gu) ?? [];
  let offset = 0;
  for (const stretch of text.split('\n\n')) {
    const edit =
      words.every((word) => stretch.includes(word)) &&
      editOfStored(
        parseCatalogue(new SourceFile('', text.slice(offset, offset + stretch.length + 1))),
        original,
        translation,
      );
    if (edit) return { offset: offset + edit.start, length: edit.end - edit.start, text: edit.text };
    offset += stretch.length + 2;
  }
  return undefined;
}

/** A catalogue that is being edited, as it would be if it were brought up to date with the messages. */
export class OpenCatalogue {
  /** Set when writing the catalogue again would lose some of its text. */
  readonly damage: Diagnostic | undefined;
  readonly entries: readonly Entry[];
  private readonly stored: Catalogue;

  constructor(
    private readonly file: SourceFile,
    private readonly messages: readonly Message[],
    project: { readonly name: string; readonly folder: string },
  ) {
    const isNew = file.text.trim() === '';
    this.stored = isNew ? { file, entries: [], diagnostics: [] } : parseCatalogue(file);
    this.damage = this.stored.diagnostics.find(({ severity }) => severity === 'error');
    const header = this.stored.entries.some(isHeader)
      ? []
      : [newHeader(project.name, languageInName(file.name) ?? '')];
    this.entries = mergeMessages(messages, [...header, ...this.stored.entries], project.folder);
  }

  /** In reading order, each once. `diagnostics` are those of a compile with this catalogue. */
  states(diagnostics: readonly Diagnostic[]): MessageState[] {
    const byLine = new Map(
      diagnostics.flatMap(({ span, message }) =>
        span?.file.name === this.file.name ? [[span.file.positionAt(span.start).line, message]] : [],
      ),
    );
    const lines = new Map(
      this.stored.entries.map(({ original, place }) => [
        original,
        this.file.positionAt(place?.translation.start ?? 0).line,
      ]),
    );
    const states = new Map<Entry, MessageState>();
    for (const { message, entry } of new EntryFinder(this.entries.filter(({ obsolete }) => !obsolete)).match(
      this.messages,
    )) {
      if (!entry || states.has(entry)) continue;
      const checked =
        statusOf(entry) === 'untranslated'
          ? undefined
          : checkTranslation(message, entry.translations[0] ?? '');
      states.set(entry, {
        entry,
        message,
        fault: checked?.message ?? byLine.get(lines.get(entry.original) ?? 0),
      });
    }
    return [...states.values()];
  }

  /** Changes only that entry if the file has it, and otherwise brings the whole file up to date too. */
  translate(original: string, translation: string): Edit[] {
    this.refuseIfDamaged();
    const edit = editOfStored(this.stored, original, translation);
    if (edit) return [edit];
    const wanted = this.entries.find(
      (entry) => isOrdinary(entry) && keyOf(entry.original) === keyOf(original),
    );
    if (!wanted) throw new Refusal('That paragraph has changed since it was shown.');
    return this.rewrite(
      this.entries.map((entry) => (entry === wanted ? translated(entry, translation) : entry)),
    );
  }

  update(): Edit[] {
    this.refuseIfDamaged();
    return this.rewrite(this.entries);
  }

  private rewrite(entries: readonly Entry[]): Edit[] {
    const { file } = this;
    const text = writeEntries(entries);
    return text === file.text ? [] : [{ file, start: 0, end: file.text.length, text }];
  }

  private refuseIfDamaged(): void {
    if (this.damage) throw new Refusal(`The catalogue was not changed, because ${this.damage.message}.`);
  }
}

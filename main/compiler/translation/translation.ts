import { type Diagnostic, Reporter } from '../diagnostics/diagnostic';
import type { Translator } from '../expand/expand';
import { SourceFile, type Span } from '../source/source-file';
import {
  type Catalogue,
  type Entry,
  EntryFinder,
  headerField,
  keyOf,
  languageInName,
  type Status,
  statusOf,
} from './catalogue';
import { checkTranslation } from './check-translation';
import { type Message, messagesOf, onOneLine } from './messages';

/** A message, and where its translation stands in the translated text. */
interface Replacement {
  readonly message: Message;
  readonly entry: Entry;
  readonly start: number;
  readonly end: number;
}

interface TranslatedFile {
  readonly original: SourceFile;
  readonly file: SourceFile;
  readonly replacements: readonly Replacement[];
  /** Of each message that is not optional, by its key. */
  readonly statuses: ReadonlyMap<string, Status>;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * A catalogue, applied to the text of each source before it is parsed. So a translation may use macros and
 * conditions, and change directives, as the original may. Every paragraph stays on the line where it was.
 */
export class Translation implements Translator {
  readonly language: string | undefined;
  private readonly finder: EntryFinder;
  private readonly files = new Map<string, TranslatedFile>();

  constructor(private readonly catalogue: Catalogue) {
    this.language = headerField(catalogue.entries, 'Language') ?? languageInName(catalogue.file.name);
    this.finder = new EntryFinder(catalogue.entries.filter(({ obsolete }) => !obsolete));
  }

  translate(original: SourceFile): SourceFile {
    const known = this.files.get(original.name);
    const translated = known?.original.text === original.text ? known : this.translateAfresh(original);
    this.files.set(original.name, translated);
    return translated.file;
  }

  review(diagnostics: readonly Diagnostic[], fileNames: readonly string[]): Diagnostic[] {
    const files = [...new Set(fileNames)].flatMap((name) => this.files.get(name) ?? []);
    const progress = this.progress(files);
    const relocated = diagnostics.flatMap((diagnostic): Diagnostic[] => {
      if (diagnostic.code !== 'unknown-index-tag') return [this.relocate(diagnostic)];
      // Until all is translated, an \IM and its term may be in different languages.
      return progress.length > 0
        ? []
        : [{ ...this.relocate(diagnostic), severity: 'warning', code: 'translation' }];
    });
    return [
      ...this.catalogue.diagnostics,
      ...files.flatMap((file) => file.diagnostics),
      ...progress,
      ...relocated,
    ];
  }

  relocate(diagnostic: Diagnostic): Diagnostic {
    const place = diagnostic.cause ?? diagnostic.span;
    const translated = place && this.files.get(place.file.name);
    if (!place || !translated || translated.file.text !== place.file.text) return diagnostic;
    const before = translated.replacements.filter(({ start }) => start <= place.start).at(-1);
    const isTranslated = before !== undefined && place.start < before.end;
    const start = place.start + (before ? before.message.end - before.end : 0);
    const file = translated.original;
    const inSource: Span = { file, start, end: Math.min(file.text.length, start + place.end - place.start) };
    // A fix is in terms of text that no file has.
    return {
      ...diagnostic,
      span: isTranslated ? before.entry.place?.translation : inSource,
      cause: undefined,
      fixes: [],
    };
  }

  private translateAfresh(original: SourceFile): TranslatedFile {
    const report = new Reporter();
    const replacements: Replacement[] = [];
    const statuses = new Map<string, Status>();
    let text = '';
    let copied = 0;
    for (const { ours, message, entry } of this.finder.match(messagesOf(original).messages)) {
      const status = statusOf(entry);
      if (!ours.optional) statuses.set(keyOf(ours.text), status);
      const translation = entry?.translations[0] ?? '';
      if (!entry || status !== 'translated' || translation === message.text) continue;
      const fault = checkTranslation(message, translation);
      if (fault)
        report.add({
          ...fault,
          code: fault.severity === 'error' ? 'bad-translation' : 'translation',
          span: entry.place?.translation,
        });
      if (fault?.severity === 'error') continue;
      text += original.text.slice(copied, message.start);
      const start = text.length;
      text += inPlaceOf(message, translation);
      replacements.push({ message, entry, start, end: text.length });
      copied = message.end;
    }
    const file = new SourceFile(
      original.name,
      text + original.text.slice(copied),
      original.charsets.slice(0, 1),
    );
    return { original, file, replacements, statuses, diagnostics: report.diagnostics };
  }

  private progress(files: readonly TranslatedFile[]): Diagnostic[] {
    const statuses = [...new Map(files.flatMap((file) => [...file.statuses])).values()];
    const count = (status: Status): number => statuses.filter((each) => each === status).length;
    if (count('translated') === statuses.length) return [];
    const report = new Reporter();
    report.warn('untranslated', undefined, {
      message:
        `${this.catalogue.file.name} translates ${count('translated')} of ${statuses.length} messages; ` +
        `${count('fuzzy')} fuzzy and ${count('untranslated')} untranslated are left in the original language`,
      hint: 'Run plaice --update-translation to bring the catalogue up to date, and then translate them.',
    });
    return report.diagnostics;
  }
}

/** The translation on one line, and then as many line ends as the original had, where they mean nothing. */
function inPlaceOf({ file, start, end, kind }: Message, translation: string): string {
  if (kind === 'code') return translation.replace(/\n$/, '');
  const text = onOneLine(translation.replace(/[\0\r]/g, ' '));
  const lineEnds = file.text.slice(start, end).replace(/[^\n]+/g, '');
  if (lineEnds === '' || kind === 'index tag') return text;
  return kind === 'macro' || kind === 'directive' ? text + lineEnds : `${text}\\#{${lineEnds}}`;
}

import type { Reporter } from '../../diagnostics/diagnostic';
import type { Document } from '../../document/model';
import type { Charset } from '../../source/charsets/charset';
import { UTF_8 } from '../../source/charsets/registry';
import type { Span } from '../../source/source-file';
import type { Inline } from '../../syntax/inline';
import {
  type CanShow,
  choosePair,
  chooseQuotes,
  chooseValue,
  type Pair,
  showsEverything,
} from '../alternatives';
import { Repertoire } from '../repertoire';
import { fallbackWords, type ImageRun, type Run, splitIntoWords, type TextRun, toRuns } from '../runs';
import { keepOptionsWhole } from '../whole-options';
import { charsetsOf, encodableIn, type TerminalCharsets, type TerminalFormat } from './charsets';

/** What one source paragraph became, with its own line ends. An output is its chunks, joined. */
export interface Chunk {
  readonly text: string;
  /** Absent for what no paragraph wrote, such as a menu. */
  readonly span: Span | undefined;
}

export function joinChunks(chunks: readonly Chunk[]): string {
  return chunks.map((chunk) => chunk.text).join('');
}

/** A terminal has no pictures: each has become the text of its description. */
export type TerminalRun = Exclude<Run, ImageRun>;

/** What roff requests and Info headers are made of, which their readers look for as plain bytes. */
const STRUCTURE = '.TH +*Node: 1,\n';

/** What text, man and Info share: a charset, and the words and marks that it lets them show. */
export class TerminalOutput {
  readonly charset: Charset;
  /** See `TerminalCharsets`. */
  readonly preferredCharset: Charset;
  readonly repertoire: Repertoire;
  readonly quotes: Pair;
  /**
   * Whether paragraphs of Chinese and Japanese wrap. Halibut leaves them on one line, so they wrap only where its
   * output would differ anyway: in a document that states its language, or whose characters it would drop.
   */
  readonly wrapsIdeographs: boolean;
  /** Whether the preferred charset can show the text. */
  private readonly prefers: CanShow;
  private readonly wholeOptions: boolean;

  constructor(
    readonly format: TerminalFormat,
    readonly document: Document,
    readonly report: Reporter,
    showableIn = encodableIn,
  ) {
    const { settings } = document;
    const { written, preferred } = this.readableCharsets();
    this.charset = written;
    this.preferredCharset = preferred;
    this.wrapsIdeographs = written !== preferred || settings.lastUse('language') !== undefined;
    this.prefers = showableIn(preferred);
    this.repertoire = new Repertoire({
      subject: `the ${format} output (${written.name})`,
      cure: written === UTF_8 ? undefined : `set \\cfg{${format}-charset}{UTF-8}`,
      canShow: showableIn(written),
      report,
    });
    const key = `${format}-quotes` as const;
    const quotes = chooseQuotes(
      settings,
      key,
      settings.locale.isTranslated ? showableIn(written) : this.prefers,
    );
    this.quotes = this.keepPair(quotes, (settings.lastUse(key) ?? settings.lastUse('quotes'))?.directive);
    this.wholeOptions = settings.get('keep-options-whole');
  }

  /** The best of a directive's alternatives. */
  choose(values: readonly string[], source: Span | undefined): string {
    return this.repertoire.keep(chooseValue(values, this.prefers), source);
  }

  choosePair(values: readonly string[], source: Span | undefined): Pair {
    return this.keepPair(choosePair(values, this.prefers), source);
  }

  /** `\u` escapes are left for `fallbackOf`. */
  runs(inlines: readonly Inline[]): TerminalRun[] {
    return this.forTerminal(toRuns(inlines, this.document, showsEverything));
  }

  /** A run a word. Halibut marks the style of each word by itself in a bibliography label. */
  words(inlines: readonly Inline[]): TerminalRun[] {
    return splitIntoWords(this.runs(inlines));
  }

  /** The words that stand in for a run, if any must. */
  fallbackOf(run: TextRun): TerminalRun[] | undefined {
    const words = fallbackWords(run, this.document, this.prefers);
    return words && this.forTerminal(words);
  }

  private forTerminal(runs: readonly Run[]): TerminalRun[] {
    const described = runs.map(describePicture);
    return this.wholeOptions ? keepOptionsWhole(described) : described;
  }

  private keepPair([open, close]: Pair, source: Span | undefined): Pair {
    return [this.repertoire.keep(open, source), this.repertoire.keep(close, source)];
  }

  /** The document's charsets, or UTF-8 if `man` or `info` could not read the file in them. */
  private readableCharsets(): TerminalCharsets {
    const { format, document } = this;
    const charsets = charsetsOf(format, document);
    if (format === 'text' || Buffer.from(STRUCTURE).equals(charsets.written.encode(STRUCTURE)))
      return charsets;
    this.report.warn('bad-directive-value', document.settings.lastUse(`${format}-charset`)?.directive, {
      message: `${format} cannot read a file in ${charsets.written.name}, so it is written in UTF-8`,
      hint: 'Choose a charset in which ASCII text stays as it is.',
    });
    return { written: UTF_8, preferred: UTF_8 };
  }
}

function describePicture(run: Run): TerminalRun {
  if (run.kind !== 'image') return run;
  const { node, style, nesting } = run;
  const { file, start, end } = node;
  const text = `[${node.description || node.path.text}]`;
  const source = { kind: 'text', text, file, start, end } as const;
  return { kind: 'text', text, style, nesting, breakable: true, source };
}

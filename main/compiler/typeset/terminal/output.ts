import type { Reporter } from '../../diagnostics/diagnostic';
import type { Document } from '../../document/model';
import { findAll } from '../../document/walk';
import type { Charset } from '../../source/charsets/charset';
import { ASCII, UTF_8 } from '../../source/charsets/registry';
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
import { type Run, type TextRun, toRuns, wordsOf } from '../runs';
import { keepOptionsWhole } from '../whole-options';

export type TerminalFormat = 'text' | 'man' | 'info';

/** What one source paragraph became, with its own line ends. An output is its chunks, joined. */
export interface Chunk {
  readonly text: string;
  /** Absent for what no paragraph wrote, such as a menu. */
  readonly span: Span | undefined;
}

export function joinChunks(chunks: readonly Chunk[]): string {
  return chunks.reduce((text, chunk) => text + chunk.text, '');
}

/** What roff requests and Info headers are made of, which their readers look for as plain bytes. */
const STRUCTURE = '.TH +*Node: 1,\n';

/** What text, man and Info share: a charset, and the words and marks that it lets them show. */
export class TerminalOutput {
  readonly charset: Charset;
  readonly repertoire: Repertoire;
  readonly quotes: Pair;
  private readonly wholeOptions: boolean;
  private readonly hasPictures: boolean;

  constructor(
    readonly format: TerminalFormat,
    readonly document: Document,
    readonly report: Reporter,
    /** For a format that can show other characters than its charset has. */
    showableIn: (charset: Charset) => CanShow = (charset) => (text) => charset.canEncode(text),
  ) {
    const { settings } = document;
    this.charset = this.chooseCharset();
    this.repertoire = new Repertoire({
      subject: `the ${format} output (${this.charset.name})`,
      cure: this.charset === UTF_8 ? undefined : `set \\cfg{${format}-charset}{UTF-8}`,
      canShow: showableIn(this.charset),
      report,
    });
    const key = `${format}-quotes` as const;
    const quotes = chooseQuotes(settings, key, this.repertoire.canShow);
    this.quotes = this.keepPair(quotes, (settings.lastUse(key) ?? settings.lastUse('quotes'))?.directive);
    this.wholeOptions = settings.get('keep-options-whole');
    this.hasPictures = findAll('image', document.sequence).length > 0;
  }

  /** The best of a directive's alternatives. */
  choose(values: readonly string[], source: Span | undefined): string {
    return this.repertoire.keep(chooseValue(values, this.repertoire.canShow), source);
  }

  choosePair(values: readonly string[], source: Span | undefined): Pair {
    return this.keepPair(choosePair(values, this.repertoire.canShow), source);
  }

  /** With pictures as their descriptions. `\u` escapes are left for `fallbackOf`. */
  runs(inlines: readonly Inline[], style = 0): Run[] {
    const runs = toRuns(inlines, this.document, showsEverything, style);
    const described = this.hasPictures ? runs.map(describePicture) : runs;
    return this.wholeOptions ? keepOptionsWhole(described) : described;
  }

  /** A run a word. Halibut marks the style of each word by itself in fallbacks and bibliography labels. */
  words(inlines: readonly Inline[], style = 0): Run[] {
    return this.runs(inlines, style).flatMap((run): Run | Run[] => {
      if (run.kind !== 'text' || !run.breakable) return run;
      return wordsOf(run.text).map((text) => ({ ...run, text }));
    });
  }

  /** The words that stand in for a run, if any must. */
  fallbackOf({ source, style }: TextRun): Run[] | undefined {
    if (source.kind !== 'unicode' || !source.fallback || this.repertoire.canShow(source.text))
      return undefined;
    return this.words(source.fallback, style);
  }

  private keepPair([open, close]: Pair, source: Span | undefined): Pair {
    return [this.repertoire.keep(open, source), this.repertoire.keep(close, source)];
  }

  private chooseCharset(): Charset {
    const { settings, typesNonAscii } = this.document;
    const key = `${this.format}-charset` as const;
    const charset = settings.get(key) ?? (typesNonAscii ? UTF_8 : ASCII);
    if (this.format === 'text' || Buffer.from(STRUCTURE).equals(charset.encode(STRUCTURE))) return charset;
    this.report.warn('bad-directive-value', settings.lastUse(key)?.directive, {
      message: `${this.format} cannot read a file in ${charset.name}, so it is written in UTF-8`,
      hint: 'Choose a charset in which ASCII text stays as it is.',
    });
    return UTF_8;
  }
}

function describePicture(run: Run): Run {
  if (run.kind !== 'image') return run;
  const { file, start, end, description } = run.node;
  const text = `[${description || run.node.path.text}]`;
  return {
    kind: 'text',
    text,
    style: run.style,
    nesting: run.nesting,
    breakable: true,
    source: { kind: 'text', text, file, start, end },
  };
}

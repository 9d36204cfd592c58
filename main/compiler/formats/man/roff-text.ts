import { codePointLabel } from '../../source/characters';
import type { Span } from '../../source/source-file';
import type { Inline } from '../../syntax/inline';
import type { CodeLine } from '../../syntax/paragraph';
import { CODE_BITS, type Run, STYLE_BITS, type TextRun } from '../../typeset/runs';
import type { TerminalOutput } from '../../typeset/terminal/output';
import { ROFF_GLYPHS } from './glyph-names';

const BACKSLASH = 0x5c;
const SPECIAL_IN_WORDS = /[\\`'\x80-\uffff]/g;
const SPECIAL_IN_SOLID_TEXT = /[\\`'\x80-\uffff -]/g;
/** All but printable ASCII, and the backslash and grave accent. Then the apostrophe too, and then the hyphen. */
const UNUSUAL = /[^ -[\]-_a-~]/;
const UNUSUAL_AFTER_CODE = /[^ -&(-[\]-_a-~]/;
const UNUSUAL_IN_CODE = /[^ -&(-,.-[\]-_a-~]/;
const CODE_FONTS = { plain: '', bold: '\\fB', italic: '\\fI' };

/** What starts a request. */
function isControl(character: string | undefined): boolean {
  return character === '.' || character === "'";
}

/** Lines of text, none of which roff can take for a request. */
export function asLines(roff: string): string {
  const guarded = isControl(roff[0]) ? `\\&${roff}` : roff;
  return `${roff.includes('\n') ? guarded.replace(/\n(?=[.'])/g, '\n\\&') : guarded}\n`;
}

export function onOneLine(roff: string): string {
  return roff.replaceAll('\n', ' ');
}

export function asArgument(roff: string): string {
  return `"${onOneLine(roff).replaceAll('"', '""')}"`;
}

interface Progress {
  /** Nothing has been written yet, so a dot or an apostrophe needs guarding. */
  atStart: boolean;
  /** Apostrophes and `\-` are the ASCII ones. In Halibut this lasts from the first code to the paragraph's end. */
  literal: boolean;
}

/** Escapes text and sets inline markup in roff's fonts. */
export class RoffText {
  private readonly codeHyphens: boolean;
  private readonly wholeOptions: boolean;
  private readonly spellings = new Map<string, string>();

  constructor(private readonly output: TerminalOutput) {
    this.codeHyphens = output.document.settings.get('man-code-hyphens');
    this.wholeOptions = output.document.settings.get('keep-options-whole');
  }

  inlines(inlines: readonly Inline[]): string {
    return this.setRuns(this.output.runs(inlines), { atStart: true, literal: false });
  }

  /** A bibliography entry's. */
  label(inlines: readonly Inline[]): string {
    return this.setWords(this.output.words(inlines), { atStart: true, literal: false });
  }

  codeLine(line: CodeLine): string {
    const progress = { atStart: true, literal: true };
    const runs = line.runs.map(({ text, style }) =>
      inFont(CODE_FONTS[style], this.escape(text, line, false, progress)),
    );
    return runs.join('');
  }

  /** A directive's value. */
  plain(text: string, source: Span | undefined): string {
    return this.escape(text, source, false, { atStart: false, literal: false });
  }

  private setWords(words: readonly Run[], progress: Progress): string {
    return words.map((word) => this.setRuns([word], progress)).join('');
  }

  private setRuns(runs: readonly Run[], progress: Progress): string {
    let roff = '';
    let style = 0;
    for (let at = 0, { length } = runs; at < length; at++) {
      const run = runs[at] as Run;
      if (run.kind !== 'text' && run.kind !== 'openQuote' && run.kind !== 'closeQuote') continue;
      if (run.style !== style) roff += (style ? '\\fP' : '') + fontOf(run.style);
      style = run.style;
      if (style & CODE_BITS) progress.literal = true;
      if (run.kind === 'text') roff += this.setText(run, progress);
      else
        roff += this.escape(this.output.quotes[run.kind === 'openQuote' ? 0 : 1], undefined, false, progress);
    }
    return style ? `${roff}\\fP` : roff;
  }

  private setText(run: TextRun, progress: Progress): string {
    if (this.staysAsItIs(run, progress)) {
      progress.atStart = false;
      return run.text;
    }
    const fallback = this.output.fallbackOf(run);
    if (fallback) return this.setWords(fallback, progress);
    const isCode = (run.style & CODE_BITS) !== 0;
    const roff = this.escape(run.text, run.source, run.breakable, progress, isCode && this.codeHyphens);
    const isOption = this.wholeOptions && run.source.kind === 'text' && !run.breakable;
    // \% stops roff from hyphenating the word.
    return isOption ? `\\%${roff}` : roff;
  }

  /** True of most text, which then needs no other look. */
  private staysAsItIs({ text, style, breakable }: TextRun, { atStart, literal }: Progress): boolean {
    if (!breakable || !text || !this.output.repertoire.hasAscii || (atStart && isControl(text[0])))
      return false;
    return !(style & CODE_BITS ? UNUSUAL_IN_CODE : literal ? UNUSUAL_AFTER_CODE : UNUSUAL).test(text);
  }

  private escape(
    text: string,
    source: Span | undefined,
    breakable: boolean,
    progress: Progress,
    minus = false,
  ): string {
    const guard = progress.atStart && isControl(text[0]) ? '\\&' : '';
    const special = breakable && !minus ? SPECIAL_IN_WORDS : SPECIAL_IN_SOLID_TEXT;
    const roff = this.output.repertoire.keep(text, source);
    if (roff) progress.atStart = false;
    return guard + (roff.search(special) < 0 ? roff : this.spellAll(roff, special, breakable, progress));
  }

  private spellAll(text: string, special: RegExp, breakable: boolean, progress: Progress): string {
    return text.replace(special, (each) => (each === ' ' && breakable ? each : this.spell(each, progress)));
  }

  private spell(character: string, { literal }: Progress): string {
    switch (character) {
      case '\\':
        return '\\e';
      case '`':
      case ' ':
        return `\\${character}`;
      case "'":
        return literal ? '\\*(Aq' : character;
      case '-':
        return literal ? '\\-' : '\\(hy';
      default:
        return this.spellings.get(character) ?? this.spellBeyondAscii(character);
    }
  }

  private spellBeyondAscii(character: string): string {
    const { charset } = this.output;
    let spelling = character;
    if (!charset.canEncode(character)) spelling = ROFF_GLYPHS.get(character) ?? character;
    // In Shift-JIS and Big5, some characters hold the byte that starts an escape.
    else if (charset.encode(character).includes(BACKSLASH)) {
      spelling = `\\[u${codePointLabel(character).slice('U+'.length)}]`;
    }
    this.spellings.set(character, spelling);
    return spelling;
  }
}

function fontOf(style: number): string {
  const bold = style & ~STYLE_BITS.emphasis;
  if (style & STYLE_BITS.emphasis) return bold ? '\\f(BI' : '\\fI';
  return bold ? '\\fB' : '';
}

function inFont(font: string, roff: string): string {
  return font ? `${font}${roff}\\fP` : roff;
}

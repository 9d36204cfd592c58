import { unhandled } from '../../../../shared/unhandled';
import { codePointLabel } from '../../source/characters';
import type { Span } from '../../source/source-file';
import type { Inline } from '../../syntax/inline';
import type { CodeLine } from '../../syntax/paragraph';
import { CODE_BITS, STYLE_BITS, textOfRun, type TextRun } from '../../typeset/runs';
import { splitAtIdeographs } from '../../typeset/terminal/ideographs';
import type { TerminalOutput, TerminalRun } from '../../typeset/terminal/output';
import { ROFF_GLYPHS } from './glyph-names';

const BACKSLASH = 0x5c;
const SPECIAL_IN_WORDS = /[\\`'\x80-\uffff]/g;
const SPECIAL_IN_SOLID_TEXT = /[\\`'\x80-\uffff -]/g;
const CODE_FONTS = { plain: '', bold: '\\fB', italic: '\\fI' };

/** Stands for a forced break until it is known whether the text may have several lines. No source can hold it. */
export const LINE_BREAK = '\0';
/** Roff may break a line here, and adds no hyphen. */
const BREAK_POINT = '\\:';
/** The escapes that print nothing, and then any other. */
const ESCAPE = /\\(?:(f\(..|f.|[&%:])|\*?\(..|\[[^\]]*\]|.)/g;

/** What starts a request. */
function isControl(character: string | undefined): boolean {
  return character === '.' || character === "'";
}

/** Lines of text, none of which roff can take for a request. */
export function asLines(roff: string): string {
  if (roff.includes(LINE_BREAK))
    return roff
      .split(LINE_BREAK)
      .map((line) => asLines(line || '\\&'))
      .join('.br\n');
  const guarded = isControl(roff[0]) ? `\\&${roff}` : roff;
  const lines = `${roff.includes('\n') ? guarded.replace(/\n(?=[.'])/g, '\n\\&') : guarded}\n`;
  // groff cannot justify a line that has no spaces, and says so.
  return roff.includes(BREAK_POINT) ? `.na\n${lines}.ad\n` : lines;
}

export function onOneLine(roff: string): string {
  return roff.replace(/[\n\0]/g, ' ');
}

export function canWrap(roff: string): boolean {
  return /[ -]/.test(roff) || roff.includes(BREAK_POINT);
}

/** The text without its font changes, and with one character for each other escape. */
export function printedText(roff: string): string {
  return roff.replace(ESCAPE, (_, silent?: string) => (silent ? '' : 'x'));
}

export function asArgument(roff: string): string {
  return `"${onOneLine(roff).replaceAll('"', '""')}"`;
}

/** What the text so far in a paragraph means for the rest of it. */
interface ParagraphState {
  /** Nothing has been written yet, so a dot or an apostrophe needs guarding. */
  atStart: boolean;
  /** Apostrophes and `\-` are the ASCII ones. In Halibut this lasts from the first code to the paragraph's end. */
  literal: boolean;
}

/** Escapes text and sets inline markup in roff's fonts. */
export class RoffText {
  private readonly codeHyphens: boolean;
  private readonly wholeOptions: boolean;
  /** Of the characters beyond ASCII met so far. */
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly output: TerminalOutput,
    private readonly wrapsIdeographs = output.wrapsIdeographs,
  ) {
    this.codeHyphens = output.document.settings.get('man-code-hyphens');
    this.wholeOptions = output.document.settings.get('keep-options-whole');
  }

  inlines(inlines: readonly Inline[]): string {
    return this.setRuns(this.output.runs(inlines), { atStart: true, literal: false });
  }

  /** A bibliography entry's label, in which each word has its own font escapes. */
  label(inlines: readonly Inline[]): string {
    return this.setWords(this.output.words(inlines), { atStart: true, literal: false });
  }

  codeLine(line: CodeLine): string {
    const state = { atStart: true, literal: true };
    const runs = line.runs.map(({ text, style }) =>
      inFont(CODE_FONTS[style], this.escape(text, line, false, state)),
    );
    return runs.join('');
  }

  /** A directive's value. */
  plain(text: string, source: Span | undefined): string {
    return this.escape(text, source, false, { atStart: false, literal: false });
  }

  private setWords(words: readonly TerminalRun[], state: ParagraphState): string {
    return words.map((word) => this.setRuns([word], state)).join('');
  }

  private setRuns(runs: readonly TerminalRun[], state: ParagraphState): string {
    let roff = '';
    let style = 0;
    for (const run of runs) {
      switch (run.kind) {
        case 'lineBreak':
          // Each line closes its fonts, since a table sets it in a cell of its own.
          roff += (style ? '\\fP' : '') + LINE_BREAK;
          style = 0;
          break;
        case 'footnote':
        case 'text':
        case 'openQuote':
        case 'closeQuote':
          if (run.style !== style) {
            roff += (style ? '\\fP' : '') + fontOf(run.style);
            style = run.style;
          }
          if (style & CODE_BITS) state.literal = true;
          roff +=
            run.kind === 'text'
              ? this.setText(run, state)
              : this.escape(textOfRun(run, this.output.quotes), undefined, false, state);
          break;
        case 'linkStart':
        case 'linkEnd':
        case 'index':
          break;
        default:
          return unhandled(run);
      }
    }
    return style ? `${roff}\\fP` : roff;
  }

  private setText(run: TextRun, state: ParagraphState): string {
    const fallback = this.output.fallbackOf(run);
    if (fallback) return this.setWords(fallback, state);
    const isCode = (run.style & CODE_BITS) !== 0;
    const pieces =
      this.wrapsIdeographs && run.breakable && !isCode ? splitAtIdeographs(run.text) : [run.text];
    const roff = pieces
      .map((piece) => this.escape(piece, run.source, run.breakable, state, isCode && this.codeHyphens))
      .filter(Boolean)
      .join(BREAK_POINT);
    const isOption = this.wholeOptions && run.source.kind === 'text' && !run.breakable;
    // \% stops roff from hyphenating the word.
    return isOption ? `\\%${roff}` : roff;
  }

  /** `minus` asks for every hyphen as `\-`, even where a line may break after it. */
  private escape(
    text: string,
    source: Span | undefined,
    breakable: boolean,
    state: ParagraphState,
    minus = false,
  ): string {
    const guard = state.atStart && isControl(text[0]) ? '\\&' : '';
    const special = breakable && !minus ? SPECIAL_IN_WORDS : SPECIAL_IN_SOLID_TEXT;
    const roff = this.output.repertoire.keep(text, source);
    if (roff) state.atStart = false;
    return (
      guard + roff.replace(special, (each) => (each === ' ' && breakable ? each : this.spell(each, state)))
    );
  }

  private spell(character: string, { literal }: ParagraphState): string {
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
    const charset = this.output.preferredCharset;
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

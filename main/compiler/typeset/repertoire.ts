import type { Reporter } from '../diagnostics/diagnostic';
import { codePointLabel, PRINTABLE_ASCII, unicodeEscape } from '../source/characters';
import { locate, type Span } from '../source/source-file';
import type { CanShow } from './alternatives';

export interface RepertoireOptions {
  /** Starts the sentence "… has no 'é'": "the text output's charset, ASCII,". */
  readonly subject: string;
  /** Ends the hint "Give it a fallback, or …": "set \cfg{text-charset}{UTF-8}". */
  readonly cure?: string;
  readonly canShow: CanShow;
  readonly report: Reporter;
}

/** A manual in another script would otherwise get a warning for each of its hundreds of characters. */
const MOST_WARNINGS = 20;
const BEYOND_PRINTABLE_ASCII = /[^ -~]/gu;
const EVERY_CHARACTER = /./gsu;

/** The characters that an output can show. It warns of each that must go, once, at its first place. */
export class Repertoire {
  /** Matches the characters that the output may lack. */
  private readonly doubtful: RegExp;
  private readonly verdicts = new Map<string, boolean>();
  private readonly reported = new Set<string>();

  constructor(private readonly options: RepertoireOptions) {
    this.doubtful = options.canShow(PRINTABLE_ASCII) ? BEYOND_PRINTABLE_ASCII : EVERY_CHARACTER;
  }

  /** `text` without the characters that the output lacks. `source` is the node or directive it came from. */
  keep(text: string, source: Span | undefined, standIn = ''): string {
    return text.replace(this.doubtful, (character) => {
      if (this.has(character)) return character;
      if (!this.reported.has(character)) this.warn(character, source);
      return standIn;
    });
  }

  private has(character: string): boolean {
    let verdict = this.verdicts.get(character);
    if (verdict === undefined) this.verdicts.set(character, (verdict = this.options.canShow(character)));
    return verdict;
  }

  private warn(character: string, source: Span | undefined): void {
    const { subject, cure, report } = this.options;
    const count = this.reported.add(character).size;
    if (count > MOST_WARNINGS + 1) return;
    const glyph = /\p{C}/u.test(character) ? '' : `'${character}' `;
    const others = count > MOST_WARNINGS ? '; further characters that it lacks are not listed' : '';
    const fallback = `Give it a fallback, as in ${unicodeEscape(character)}{text}`;
    report.warn('dropped-character', source && locate(character, source), {
      message: `${subject} has no ${glyph}(${codePointLabel(character)}), so it is left out${others}`,
      hint: cure ? `${fallback}, or ${cure}.` : `${fallback}.`,
    });
  }
}

import { UNSPACED_LETTERS } from '../../../shared/site-search';
import { lowerCase } from './letters';

/** One way in which something that was typed may be written. */
export interface Spelling {
  /** Folded. Its case counts for much after a symbol, and otherwise for a little if it has a capital. */
  readonly text: string;
  /** How sure it is that this was meant, up to 1. */
  readonly weight: number;
  /** Whether it must be a whole word, may be the start of one, or may be anywhere in one. */
  readonly reach: 'whole' | 'start' | 'anywhere';
}

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface Match extends Stretch {
  /** Above 0, and 1 for the very word that was typed. */
  readonly quality: number;
}

/** Where one end of a match falls: at a word's edge, at a joint as in `setName` or `utf8`, or inside a word. */
type Boundary = 'edge' | 'joint' | 'inside';
type Kind = 'lower' | 'upper' | 'digit' | 'unspaced' | 'other';

/** The quality of a match, by where it starts and then by where it ends. */
const FIT: Readonly<Record<Boundary, Readonly<Record<Boundary, number>>>> = {
  edge: { edge: 1, joint: 0.7, inside: 0.4 },
  joint: { edge: 0.7, joint: 0.7, inside: 0.3 },
  inside: { edge: 0.3, joint: 0.15, inside: 0.15 },
};
const WRONG_CASE = { word: 0.85, option: 0.2 };

/** Asking where words divide is slow, and what is found more often than this is surely a word. */
const MOST_TO_SEGMENT = 150;
/** How many characters on each side decide where words divide. */
const SEGMENTING_CONTEXT = 6;

export const UNSPACED = new RegExp(`[${UNSPACED_LETTERS}]`, 'u');
/** Firefox had none before version 125. */
export const segmenter =
  'Segmenter' in Intl ? new Intl.Segmenter(undefined, { granularity: 'word' }) : undefined;

const kinds = new Map<string, Kind>();

function kindOf(character: string): Kind {
  let kind = kinds.get(character);
  if (kind) return kind;
  if (UNSPACED.test(character)) kind = 'unspaced';
  else if (/\p{Lu}/u.test(character)) kind = 'upper';
  else if (/[\p{L}\p{M}]/u.test(character)) kind = 'lower';
  else kind = /\p{N}/u.test(character) ? 'digit' : 'other';
  kinds.set(character, kind);
  return kind;
}

/** Whether it starts as `-L`, `/S` and `\k` do. */
export function isOption(text: string): boolean {
  return kindOf(text.charAt(0)) === 'other';
}

/** Text that has been folded, and is searched by reading it through. */
export class FoldedText {
  private readonly lower: string;

  constructor(readonly text: string) {
    this.lower = lowerCase(text);
  }

  /** In the order of the text. */
  find({ text, weight, reach }: Spelling): Match[] {
    const sought = lowerCase(text);
    const starts = this.startsOf(sought);
    const segments = starts.length <= MOST_TO_SEGMENT;
    const option = isOption(text);
    const wrongCase = option ? WRONG_CASE.option : text === sought ? 1 : WRONG_CASE.word;
    const matches: Match[] = [];
    for (const start of starts) {
      const end = start + sought.length;
      const opening = option ? this.beforeSymbol(start) : this.boundaryAt(start, segments);
      if (opening === 'inside' && reach !== 'anywhere') continue;
      const closing = option && this.goesOn(end) ? 'inside' : this.boundaryAt(end, segments);
      if (closing === 'inside' && reach === 'whole') continue;
      const caseFit = this.text.startsWith(text, start) ? 1 : wrongCase;
      matches.push({ start, end, quality: weight * caseFit * FIT[opening][closing] });
    }
    return matches;
  }

  private startsOf(sought: string): number[] {
    const starts: number[] = [];
    if (!sought) return starts;
    for (let at = -sought.length; (at = this.lower.indexOf(sought, at + sought.length)) >= 0;)
      starts.push(at);
    return starts;
  }

  /** The `-line` of "command-line" is no option, and nor is the `-run` of "--run". */
  private beforeSymbol(at: number): Boundary {
    const before = this.text.charAt(at - 1);
    if (before === this.text.charAt(at)) return 'joint';
    return kindOf(before) === 'other' || kindOf(before) === 'unspaced' ? 'edge' : 'inside';
  }

  /** Whether an option has more to its name, as `--log` has in `--log-file`. */
  private goesOn(at: number): boolean {
    return /^[-_]\w/.test(this.text.slice(at, at + 2));
  }

  private boundaryAt(at: number, segments: boolean): Boundary {
    const before = kindOf(this.text.charAt(at - 1));
    const after = kindOf(this.text.charAt(at));
    if (before === 'other' || after === 'other') return 'edge';
    if (before === 'unspaced' || after === 'unspaced')
      return before !== after || !segments || this.wordsDivideAt(at) ? 'edge' : 'inside';
    if (before !== 'upper' || after === 'digit') return before === after ? 'inside' : 'joint';
    // The last capital of a run starts the next word, as in "HTMLPage".
    return after === 'upper' && /^\p{Ll}{2}/u.test(this.text.slice(at + 1, at + 3)) ? 'joint' : 'inside';
  }

  private wordsDivideAt(at: number): boolean {
    const from = Math.max(0, at - SEGMENTING_CONTEXT);
    const around = segmenter?.segment(this.text.slice(from, at + SEGMENTING_CONTEXT));
    return !around || around.containing(at - from)?.index === at - from;
  }
}

import type { SearchData } from '../../../shared/site-search';
import { fold, lowerCase } from './letters';

/** Takes out the differences between a language's accepted spellings. */
const RESPELLINGS: Readonly<Record<string, (word: string) => string>> = {
  en: (word) =>
    word
      .replace(/(?<=\w{3})our/, 'or')
      .replace(/(?<=\w{3}[iy])z/, 's')
      .replace(/(?<=\w{3})ence(?=s?$)/, 'ense')
      .replace(/(?<=\w{3}[tl])re(?=s?$)/, 'er')
      .replace(/(?<=\w{3})ogue/, 'og'),
  de: (word) => word.replace(/([aou])e/g, '$1'),
};

/** What each slip of the fingers costs. People seldom get a first letter wrong, and often a doubled one. */
const SLIP = { wrong: 1, extra: 1, missing: 0.9, swapped: 0.8, doubled: 0.7, first: 0.4, unfinished: 0.5 };
/** With no stemmer, words are forms of each other if they share this many letters, and then differ by so few. */
const PLAIN_STEM = { shortest: 4, ending: 3 };

/** The words that a manual has. It takes and gives them folded, in lower case. */
export class Vocabulary {
  /** Each word, and how it is really spelt. */
  private readonly spelt = new Map<string, string>();
  private readonly words: readonly string[];
  private readonly stems = new Map<string, string>();

  constructor(private readonly data: SearchData) {
    for (const word of data.words.split(' ')) this.spelt.set(lowerCase(fold(word)), word);
    this.words = [...this.spelt.keys()];
  }

  has(word: string): boolean {
    return this.spelt.has(word);
  }

  hasWordStarting(start: string): boolean {
    return this.words.some((word) => word.startsWith(start));
  }

  /** Its plural, its tenses and its other spellings. A stemmer does better if it sees the accents in `typed`. */
  otherForms(word: string, typed = word): string[] {
    const others = (test: (other: string) => boolean): string[] =>
      this.words.filter((other) => other !== word && test(other));
    if (!this.data.stemmer) return others((other) => differInEnding(word, other));
    const stem = this.stemOf(this.spelt.get(word) ?? typed);
    const start = word.slice(0, 2);
    return others(
      (other) =>
        (other.startsWith(start) || other.includes(stem)) &&
        this.stemOf(this.spelt.get(other) ?? other) === stem,
    );
  }

  /** The pairs of words that it may be made of. */
  splits(word: string): [string, string][] {
    const pairs = [...word].map((_, at): [string, string] => [word.slice(0, at), word.slice(at)]);
    return pairs.filter((pair) => pair.every((half) => this.has(half)));
  }

  /** The words that a mistyped one most likely meant, each with what its slips cost. */
  corrections(typed: string, isUnfinished: boolean): { word: string; cost: number }[] {
    const limit = typed.length >= 7 ? 2 : typed.length >= 4 ? SLIP.wrong + SLIP.first : SLIP.swapped;
    const letters = new Set(typed);
    const near = this.words
      .filter((word) => word.length >= typed.length - limit && sharesLetters(word, letters, limit))
      .map((word) => ({ word, cost: slipCost(typed, word, limit, isUnfinished) }))
      .filter(({ cost }) => cost <= limit)
      .sort((one, other) => one.cost - other.cost);
    return near.filter(({ cost }) => cost < (near[0]?.cost ?? 0) + SLIP.first).slice(0, 5);
  }

  private stemOf(word: string): string {
    let stem = this.stems.get(word);
    if (stem === undefined) {
      const respelt = RESPELLINGS[this.data.language]?.(word) ?? word;
      stem = lowerCase(fold(this.data.stemmer?.(respelt) ?? respelt));
      this.stems.set(word, stem);
    }
    return stem;
  }
}

function differInEnding(one: string, other: string): boolean {
  const shared = Math.max(PLAIN_STEM.shortest, Math.max(one.length, other.length) - PLAIN_STEM.ending);
  return one.length >= shared && other.startsWith(one.slice(0, shared));
}

/** A quick test that rules out most words. */
function sharesLetters(word: string, letters: ReadonlySet<string>, mayLack: number): boolean {
  let lacking = 0;
  for (const letter of letters) if (!word.includes(letter) && ++lacking > mayLack) return false;
  return true;
}

/** The Damerau-Levenshtein distance with the costs in `SLIP`. It gives up once that is over the limit. */
function slipCost(typed: string, word: string, limit: number, isUnfinished: boolean): number {
  const cell = (row: readonly number[], at: number): number => row[at] ?? Infinity;
  let earlier: number[] = [];
  let previous = Array.from({ length: word.length + 1 }, (_, at) => at * SLIP.missing);
  for (let t = 0; t < typed.length; t++) {
    const row = [(t + 1) * SLIP.extra];
    for (let w = 0; w < word.length; w++) {
      const isSwap = t > 0 && typed[t] === word[w - 1] && typed[t - 1] === word[w];
      row.push(
        Math.min(
          cell(previous, w) + (typed[t] === word[w] ? 0 : SLIP.wrong),
          cell(previous, w + 1) + (typed[t] === typed[t - 1] ? SLIP.doubled : SLIP.extra),
          cell(row, w) + (word[w] === word[w - 1] ? SLIP.doubled : SLIP.missing),
          isSwap ? cell(earlier, w - 1) + SLIP.swapped : Infinity,
        ),
      );
    }
    if (Math.min(...row, Math.min(...previous) + SLIP.swapped) > limit) return Infinity;
    [earlier, previous] = [previous, row];
  }
  const cost = Math.min(
    cell(previous, word.length),
    isUnfinished ? Math.min(...previous) + SLIP.unfinished : Infinity,
  );
  return cost + (typed[0] === word[0] ? 0 : SLIP.first);
}

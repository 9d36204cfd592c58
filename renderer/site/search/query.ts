import { UNSPACED_LETTERS } from '../../../shared/site-search';
import { type FoldedText, isOption, type Match, segmenter, type Spelling, UNSPACED } from './folded-text';
import { fold, lowerCase } from './letters';
import type { Vocabulary } from './vocabulary';

/** One word, option or quoted phrase of a query. */
export interface Term {
  /** In the order of the text, and none overlaps another. */
  readonly matches: readonly Match[];
  /** A section without it is no result. */
  readonly isRequired: boolean;
}

/** The rest of a longer query is ignored. */
const MOST_TERMS = 16;
const WEIGHT = { otherForm: 0.75, respaced: 0.9, correction: 0.8 };
/** A shorter word is inside too many others. */
const SHORTEST_INSIDE = 3;

const PHRASE_OR_WORD = /["“„«「]([^"“”»」]*[^"“”»」\s])\s*(["“”»」])?|\S+/g;
const WORD = /[\p{L}\p{M}\p{N}\u200c]+/gu;
const UNSPACED_RUN = new RegExp(`([${UNSPACED_LETTERS}]+)`, 'u');

const whole = (text: string, weight: number): Spelling => ({ text, weight, reach: 'whole' });
const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** Finds where a manual has each part of a query, in any of the ways that it may be written there. */
export class QueryReader {
  constructor(
    private readonly text: FoldedText,
    private readonly vocabulary: Vocabulary,
  ) {}

  read(query: string): Term[] {
    const parts = [...query.matchAll(PHRASE_OR_WORD)].slice(0, MOST_TERMS);
    const plain = parts.map(([part]) => lowerCase(fold(part)));
    const terms = parts.flatMap(({ 0: part, 1: phrase, 2: closing, index }, at) => {
      if (phrase) return [this.phrase(phrase, closing !== undefined)];
      // "user name" also finds "username".
      const compounds = [at - 1, at]
        .map((first) => (plain[first] && plain[first + 1] ? plain[first] + plain[first + 1] : ''))
        .filter((compound) => compound && this.vocabulary.has(compound))
        .map((compound) => whole(compound, WEIGHT.respaced));
      return this.unquoted(part, index + part.length === query.length, compounds);
    });
    return terms.slice(0, MOST_TERMS);
  }

  private phrase(phrase: string, isClosed: boolean): Term {
    const text = fold(phrase).trim().replace(/\s+/g, ' ');
    const reach = UNSPACED.test(text) ? 'anywhere' : isClosed ? 'whole' : 'start';
    return { ...this.term([{ text, weight: 1, reach }]), isRequired: true };
  }

  /** `isLast` says that the reader may still be typing it. */
  private unquoted(part: string, isLast: boolean, compounds: readonly Spelling[]): Term[] {
    if (UNSPACED.test(part)) {
      return part.split(UNSPACED_RUN).flatMap((run) => {
        if (UNSPACED.test(run)) return this.unspaced(fold(run));
        return wordsOf(run).length > 0 ? this.unquoted(run, false, []) : [];
      });
    }
    const words = wordsOf(part);
    const bare = words.length > 0 ? part.replace(/[?,.;:!，。？]+$/, '') : part;
    if (words[0] === bare) return [this.term([...this.wordSpellings(bare, isLast), ...compounds])];
    const literal = this.term(symbolSpellings(fold(bare), words.length > 0));
    if (literal.matches.length > 0 || words.length === 0) return [literal];
    return words.map((word) => this.term(this.wordSpellings(word, isLast && part.endsWith(word))));
  }

  private unspaced(run: string): Term[] {
    const words: string[] = [];
    let wasSingle = false;
    for (const { segment } of segmenter?.segment(run) ?? [...run].map((segment) => ({ segment }))) {
      // The browser's dictionary lacks many technical words, and gives their characters one by one.
      const joined = `${words.at(-1) ?? ''}${segment}`;
      const joins: boolean = wasSingle && segment.length === 1 && this.text.text.includes(joined);
      if (joins) words[words.length - 1] = joined;
      else words.push(segment);
      wasSingle = segment.length === 1;
    }
    // The run as it was typed counts in full for each of its words, however the text around it divides.
    const spellings = (word: string): Spelling[] =>
      [...new Set([word, run])].map((text) => ({ text, weight: 1, reach: 'anywhere' }));
    return words.map((word) => this.term(spellings(word)));
  }

  private wordSpellings(typed: string, isLast: boolean): Spelling[] {
    const { vocabulary } = this;
    const text = fold(typed);
    const word = lowerCase(text);
    const spaced = (pair: readonly string[]): Spelling[] =>
      [' ', '-', '_'].map((gap) => whole(pair.join(gap), WEIGHT.respaced));
    // "utf8" also finds "UTF-8".
    const [, ...numbered] = /^(\p{L}+)(\d+)$/u.exec(word) ?? [];
    const own: Spelling[] = [
      { text, weight: 1, reach: word.length >= SHORTEST_INSIDE ? 'anywhere' : isLast ? 'start' : 'whole' },
      ...(numbered.length > 0 ? spaced(numbered) : []),
    ];
    if (word.length < SHORTEST_INSIDE || /\d/.test(word)) return own;

    const forms = vocabulary.otherForms(word, typed.toLowerCase());
    const isKnown = forms.length > 0 || vocabulary.hasWordStarting(word);
    // A word that stands inside others, as the end of a compound does, is less likely to be a slip.
    const doubt = !isKnown && this.term(own).matches.length > 0 ? 0.25 : 1;
    const corrections = (isKnown ? [] : vocabulary.corrections(word, isLast)).flatMap(({ word, cost }) => {
      const weight = doubt * WEIGHT.correction ** (2 * cost);
      return [
        whole(word, weight),
        ...vocabulary.otherForms(word).map((form) => whole(form, weight * WEIGHT.otherForm)),
      ];
    });
    return [
      ...own,
      ...forms.map((form) => whole(form, WEIGHT.otherForm)),
      ...vocabulary.splits(word).flatMap(spaced),
      ...corrections,
    ];
  }

  private term(spellings: readonly Spelling[]): Term {
    const all = spellings.flatMap((spelling) => this.text.find(spelling));
    const matches: Match[] = [];
    for (const match of all.sort((one, other) => one.start - other.start)) {
      const last = matches.at(-1);
      if (!last || last.end <= match.start) matches.push(match);
      else if (match.quality > last.quality) matches[matches.length - 1] = match;
    }
    return { matches, isRequired: false };
  }
}

/** For `--run`, `C++` and `~`. The parts of `auto-login` or `Ctrl+C` may be joined otherwise, and `.zip` may lack its dot. */
function symbolSpellings(text: string, hasLetters: boolean): Spelling[] {
  const isJoined = /^\p{L}+([-+_][\p{L}\p{N}]+)+$/u.test(text);
  const respaced = isJoined ? [' ', '', '-', '+', '_'].map((gap) => text.replace(/[-+_]/g, gap)) : [];
  const undotted = /^\.\p{L}/u.test(text) ? [whole(text.slice(1), WEIGHT.otherForm)] : [];
  const mayBeInside =
    !hasLetters || (!isOption(text) && text.length > SHORTEST_INSIDE) || text.startsWith('.');
  return [
    { text, weight: 1, reach: mayBeInside ? 'anywhere' : 'start' },
    ...respaced.filter((each) => each !== text).map((each) => whole(each, WEIGHT.respaced)),
    ...undotted,
  ];
}

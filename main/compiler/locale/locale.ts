import { ALL_WORDS } from './all-words';
import { EN } from './languages/en';
import type { Words } from './words';

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm'];

/** What follows from `\cfg{language}`. */
export class Locale {
  /** The language as a valid tag. Absent when it is not set, or is not a tag. */
  readonly tag: string | undefined;
  /** Its first part: "zh" for zh-TW. */
  readonly language: string | undefined;
  readonly direction: 'ltr' | 'rtl';
  /** Whether Plaice has this language's words. If not, they are English. */
  readonly hasWords: boolean;
  readonly words: Words;

  constructor(typed: string | undefined) {
    const locale = typed ? parseTag(typed) : undefined;
    const script = locale?.maximize().script ?? '';
    const keys = locale ? [`${locale.language}-${script}`, locale.language] : ['en'];
    const key = keys.find((each) => Object.hasOwn(ALL_WORDS, each));
    this.tag = locale?.toString();
    this.language = locale?.language;
    this.direction = RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr';
    this.hasWords = key !== undefined;
    this.words = ALL_WORDS[key ?? 'en'] ?? EN;
  }

  /** Whether any of Plaice's words are not the English ones. */
  get isTranslated(): boolean {
    return this.words !== EN;
  }

  /** One of Plaice's own phrases, given in English, in this language. */
  say(english: string): string {
    const { phrases } = this.words;
    return (Object.hasOwn(phrases, english) && phrases[english]) || english;
  }
}

/** It also takes a tag as POSIX spells it: de_DE.UTF-8. */
function parseTag(typed: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(typed.replace(/[.@].*/, '').replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

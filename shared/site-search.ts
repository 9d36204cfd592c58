/** One section, as the web site's search knows it. */
export interface SearchRecord {
  readonly href: string;
  readonly number: string;
  readonly title: string;
  /** The position of the record above it. A chapter has none. */
  readonly parent?: number | undefined;
  /** Its index entries and the terms that it defines, a line each. */
  readonly terms: string;
  /** Its own text, without that of its subsections, a line to a paragraph. */
  readonly text: string;
}

/** All that the site's search works from. */
export interface SearchData {
  /** The first part of the language's tag. */
  readonly language: string;
  /** Every different word of the records in lower case, with spaces between. */
  readonly words: string;
  readonly records: readonly SearchRecord[];
  /** Takes the ending off a word in lower case. Not every language has one. */
  readonly stemmer?: (word: string) => string;
}

/** A page opened from a folder may not fetch data, so this is a script that sets `window.searchData`. */
export const SEARCH_DATA_FILE = 'assets/search-data.js';

/** The scripts that put no spaces between words, as the inside of a class in a regular expression. */
export const UNSPACED_LETTERS = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}`;

/** The languages that have a stemmer, with the names that its library gives them. */
export const STEMMERS: Readonly<Record<string, string>> = {
  ar: 'arabic',
  bg: 'bulgarian',
  da: 'danish',
  de: 'german',
  el: 'greek',
  en: 'english',
  es: 'spanish',
  fi: 'finnish',
  fr: 'french',
  hu: 'hungarian',
  id: 'indonesian',
  it: 'italian',
  lt: 'lithuanian',
  nb: 'norwegian',
  nl: 'dutch',
  no: 'norwegian',
  pt: 'portuguese',
  ro: 'romanian',
  ru: 'russian',
  sv: 'swedish',
  tr: 'turkish',
  uk: 'ukrainian',
};

import type { Stretch } from '../../../shared/language';
import { findCharset, UTF_8 } from '../../compiler/source/charsets/registry';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { proseToCheck, type Word } from './prose';
import type { Document } from '../../compiler/document/model';

const MOST_SUGGESTIONS = 6;
/** The time that suggestions take grows steeply with the length of the word. */
const LONGEST_CORRECTABLE = 24;

export interface Speller {
  correct(word: string): boolean;
  suggest(word: string): string[];
}

/** Reads a Hunspell dictionary, in whichever charset its affix file names. */
export async function loadSpeller(affixes: Uint8Array, words: Uint8Array): Promise<Speller> {
  const { default: nspell } = await import('nspell');
  const declared = /^(?:\xef\xbb\xbf)?SET\s+(\S+)/m.exec(Buffer.from(affixes).toString('latin1'))?.[1];
  const charset = findCharset(declared?.replace(/^microsoft-/, '') ?? 'ISO-8859-1') ?? UTF_8;
  const read = (bytes: Uint8Array): string =>
    charset
      .decode(bytes)
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n');
  return nspell(read(affixes), read(words));
}

const straightened = (word: string): string => word.replaceAll('’', "'");

/** `accepted` is the project's word list. Its words may also be capitalised or possessive. */
export function misspellings(
  parsed: ParsedFile,
  stretch: Stretch,
  speller: Speller,
  accepted: readonly string[],
): Word[] {
  const document = { files: [parsed], settings: new Map() } as unknown as Document;
  return proseToCheck(document, { ...stretch, file: parsed.file }, accepted).words.filter(({ text }) => {
    const word = straightened(text).replace(/[.-]$/, '');
    const forms = [word, word.replace(/'s$/, '')];
    return !forms.some((form) => speller.correct(form));
  });
}

export function suggestions(speller: Speller, word: string): string[] {
  if (word.length > LONGEST_CORRECTABLE) return [];
  const found = speller.suggest(straightened(word)).slice(0, MOST_SUGGESTIONS);
  return word.includes('’') ? found.map((each) => each.replaceAll("'", '’')) : found;
}

import { loadModule } from 'hunspell-asm';
import { withStraightApostrophes } from '../../language/spelling/prose';
import { readDictionary } from './dictionary-files';

const MOST_SUGGESTIONS = 6;
/** The time that suggestions take grows steeply with the length of the word. */
const LONGEST_CORRECTABLE = 40;
/** In place of the library's three seconds, which a busy machine can exceed. */
const START_TIME_LIMIT = 60_000;

export interface Speller {
  /** Those of the words that are misspelt. A word may end in the full stop or hyphen that follows it. */
  misspelt(words: readonly string[]): string[];
  suggestions(word: string): string[];
}

/** It blocks while it loads, and installs a handler of uncaught exceptions, so it belongs on a thread of its own. */
export async function loadSpeller(dictionary: string): Promise<Speller> {
  const { affixes, words } = readDictionary(dictionary);
  const library = await loadModule({ timeout: START_TIME_LIMIT });
  const files = [library.mountBuffer(affixes), library.mountBuffer(words)] as const;
  const hunspell = library.create(...files);
  for (const file of files) library.unmount(file);

  function isCorrect(typed: string): boolean {
    const word = withStraightApostrophes(typed);
    if (hunspell.spell(word)) return true;
    const parts = word.replace(/[.-]$/, '').split('-');
    return parts.every((part) => part.length < 2 || hunspell.spell(part.replace(/'s$/, '')));
  }

  return {
    misspelt: (candidates) => [...new Set(candidates)].filter((word) => !isCorrect(word)),
    suggestions(word) {
      if (word.length > LONGEST_CORRECTABLE) return [];
      const apostrophe = word.includes('’') ? '’' : "'";
      const found = hunspell.suggest(withStraightApostrophes(word)).slice(0, MOST_SUGGESTIONS);
      return found.map((each) => each.replace(/['’]/g, apostrophe));
    },
  };
}

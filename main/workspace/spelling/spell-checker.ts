import { stat } from 'node:fs/promises';
import { affixFileOf, chooseDictionary, findDictionaries, type SpellingPreferences } from './dictionaries';
import { SpellerThread } from './speller-thread';

/** The most dictionaries to keep loaded, for windows or documents in different languages. */
const MOST_LOADED = 3;

export interface SpellingSetUp {
  /** The bundle of the thread that runs Hunspell. */
  readonly script: string;
  /** Where the writer may put dictionaries. These come first. */
  readonly ownFolder: string;
  readonly otherFolders: readonly string[];
}

/** It differs whenever either file does, so a dictionary that has been edited or repaired is loaded again. */
async function versionOf(dictionary: string): Promise<string> {
  const files = [dictionary, affixFileOf(dictionary)].map((path) => stat(path).catch(() => undefined));
  return [dictionary, ...(await Promise.all(files)).flatMap((file) => [file?.size, file?.mtimeMs])].join(
    '\n',
  );
}

/** Checks words against the dictionary for their language. A dictionary that cannot be used makes it reject. */
export class SpellChecker {
  /** By version of a dictionary, with the most recently used last. */
  private readonly threads = new Map<string, SpellerThread>();

  constructor(private readonly setUp: SpellingSetUp) {}

  async check(
    words: readonly string[],
    language: string,
    preferences: SpellingPreferences,
  ): Promise<{ misspelt: string[] } | { refusal: string }> {
    const thread = await this.threadFor(language, preferences);
    return 'refusal' in thread ? thread : { misspelt: await thread.ask({ check: words }) };
  }

  async suggest(word: string, language: string, preferences: SpellingPreferences): Promise<string[]> {
    const thread = await this.threadFor(language, preferences);
    return 'refusal' in thread ? [] : thread.ask({ correct: word });
  }

  private async threadFor(
    language: string,
    preferences: SpellingPreferences,
  ): Promise<SpellerThread | { refusal: string }> {
    const { script, ownFolder, otherFolders } = this.setUp;
    if (preferences.spelling === 'off' || (preferences.spelling === 'custom' && !preferences.dictionary))
      return { refusal: 'Choose a spelling language in Preferences first.' };
    const dictionary = chooseDictionary(
      language,
      preferences,
      await findDictionaries([ownFolder, ...otherFolders]),
    );
    if (!dictionary)
      return {
        refusal: `No dictionary is installed for the language “${language}”. Put its Hunspell .dic and .aff files in ${ownFolder}.`,
      };
    const version = await versionOf(dictionary);
    const thread = this.threads.get(version) ?? new SpellerThread(script, dictionary);
    this.threads.delete(version);
    this.makeRoom();
    this.threads.set(version, thread);
    return thread;
  }

  private makeRoom(): void {
    for (const [version, thread] of this.threads) {
      if (this.threads.size < MOST_LOADED || !thread.isIdle) continue;
      thread.stop();
      this.threads.delete(version);
    }
  }
}

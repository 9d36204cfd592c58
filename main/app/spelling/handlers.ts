import { join } from 'node:path';
import { app } from 'electron';
import type { Handlers } from '../../session/requests/handler';
import { type SpellingPreferences, systemFolders } from '../../workspace/spelling/dictionaries';
import { SpellChecker } from '../../workspace/spelling/spell-checker';
import { BUNDLE_FOLDER } from '../paths';

/** One serves every window. It starts no thread until it is asked something. */
export function appSpellChecker(): SpellChecker {
  return new SpellChecker({
    script: join(BUNDLE_FOLDER, 'spelling.worker.js'),
    ownFolder: join(app.getPath('userData'), 'spelling'),
    otherFolders: [
      join(BUNDLE_FOLDER, 'dictionaries'),
      ...systemFolders(process.platform, process.env, app.getPath('home')),
    ],
  });
}

export function spellingHandlers(
  checker: SpellChecker,
  preferences: () => SpellingPreferences,
): Handlers<'dictionary'> {
  return {
    'dictionary:check': ({ words, language }) => checker.check(words, language, preferences()),
    'dictionary:suggest': ({ word, language }) => checker.suggest(word, language, preferences()),
  };
}

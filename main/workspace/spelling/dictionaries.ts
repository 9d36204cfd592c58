// Finds the installed Hunspell dictionaries, and chooses one for a document.
import { readdir } from 'node:fs/promises';
import { basename, delimiter, join } from 'node:path';
import type { Preferences } from '../../../shared/preferences';

export type SpellingPreferences = Pick<Preferences, 'spelling' | 'dictionary'>;

/** A dictionary is known by the path of its word file. Its affix file lies beside it. */
export const affixFileOf = (dictionary: string): string =>
  dictionary.replace(/dic$/i, (ending) => (ending === 'DIC' ? 'AFF' : 'aff'));

/** Where Hunspell's own program, the platform's packages and LibreOffice keep dictionaries. */
export function systemFolders(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, home: string): string[] {
  const named = env.DICPATH?.split(delimiter).filter(Boolean) ?? [];
  if (platform === 'win32')
    return [
      ...named,
      'C:\\Hunspell',
      join(env.ProgramFiles ?? 'C:\\Program Files', 'LibreOffice/share/extensions'),
    ];
  if (platform === 'darwin')
    return [
      ...named,
      join(home, 'Library/Spelling'),
      '/Library/Spelling',
      '/Applications/LibreOffice.app/Contents/Resources/extensions',
    ];
  const { XDG_DATA_HOME, XDG_DATA_DIRS } = env;
  const shares = [
    XDG_DATA_HOME || join(home, '.local/share'),
    XDG_DATA_DIRS || '/usr/local/share:/usr/share',
  ];
  const within = (share: string): string[] => [join(share, 'hunspell'), join(share, 'myspell')];
  return [...named, ...shares.join(':').split(':').filter(Boolean).flatMap(within)];
}

/** LibreOffice has a subfolder `dict-de` and so on for each language, and older systems have one called `dicts`. */
async function dictionariesIn(folder: string): Promise<string[]> {
  // Most of the usual folders do not exist on any one machine.
  const names = (await readdir(folder).catch(() => [])).sort();
  const own = names.filter((name) => /\.dic$/i.test(name) && names.includes(affixFileOf(name)));
  const subfolders = names.filter((name) => /^dict(s$|-)/.test(name)).map((name) => join(folder, name));
  const below = await Promise.all(subfolders.map(dictionariesIn));
  return [...own.map((name) => join(folder, name)), ...below.flat()];
}

/** In the order of the folders. */
export async function findDictionaries(folders: readonly string[]): Promise<string[]> {
  return (await Promise.all(folders.map(dictionariesIn))).flat();
}

/** Reads a language tag, or a name such as `de_DE_frami` that starts with one. */
function localeOf(name: string): Intl.Locale | undefined {
  const tag = /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?(?![a-z\d])/i.exec(name.trim())?.[0];
  return tag === undefined ? undefined : new Intl.Locale(tag.replaceAll('_', '-'));
}

/** The first for the same region, or else for the language's usual region, or else for any. */
function bestFor(wanted: Intl.Locale, dictionaries: readonly string[]): string | undefined {
  const { language, script, region } = wanted.maximize();
  // Most of the English-speaking world spells as Britain does.
  const usual = language === 'en' ? 'GB' : new Intl.Locale(language).maximize().region;
  const candidates = dictionaries.flatMap((path) => {
    const locale = localeOf(basename(path))?.maximize();
    return locale?.language === language && locale.script === script ? { path, region: locale.region } : [];
  });
  const inRegion = (code: string | undefined): string | undefined =>
    candidates.find((each) => each.region === code)?.path;
  return inRegion(region) ?? inRegion(usual) ?? candidates[0]?.path;
}

/** The writer's own file serves every document, unless it is named after one language and the document is in another. */
function suits(dictionary: string, wanted: Intl.Locale | undefined): boolean {
  const name = basename(dictionary);
  return !wanted || !/^[a-z]{2}[-_.]/.test(name) || localeOf(name)?.language === wanted.language;
}

/** The dictionary for a document in `language`, which is empty if the document names none. */
export function chooseDictionary(
  language: string,
  { spelling, dictionary }: SpellingPreferences,
  installed: readonly string[],
): string | undefined {
  const wanted = localeOf(language);
  if (spelling === 'custom') {
    const forLanguage = wanted && !suits(dictionary, wanted) ? bestFor(wanted, installed) : undefined;
    return forLanguage ?? dictionary;
  }
  const followsPreference = language.trim() === '' || wanted?.baseName === 'en';
  const locale = followsPreference ? localeOf(spelling) : wanted;
  return locale && bestFor(locale, installed);
}

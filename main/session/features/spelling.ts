import { readFile } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import type { Document } from '../../compiler/document/model';
import { proseToCheck } from '../../language/spelling/prose';
import { loadSpeller, misspellings, type Speller, suggestions } from '../../language/spelling/speller';
import { findPlace } from './crossing';
import type { FeatureHandlers } from './handler';

let current: { readonly dictionary: string; readonly speller: Speller } | undefined;

async function readPart(path: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch {
    throw new Error(
      `Spelling is not being checked, because ${path} cannot be read. Choose a dictionary in Preferences.`,
    );
  }
}

async function spellerFor(dictionary: string): Promise<Speller> {
  if (current?.dictionary === dictionary) return current.speller;
  const stem = isAbsolute(dictionary)
    ? dictionary.slice(0, -'.dic'.length)
    : join(__dirname, 'dictionaries', dictionary);
  current = {
    dictionary,
    speller: await loadSpeller(await readPart(`${stem}.aff`), await readPart(`${stem}.dic`)),
  };
  return current.speller;
}

/** A manual that names its language knows better than the preference which English it is in, if any. */
function dictionaryFor({ settings }: Document, preferred: string): string | undefined {
  const language = settings.get('language')?.toLowerCase() ?? 'en';
  if (isAbsolute(preferred) || language === 'en') return preferred;
  if (!language.startsWith('en-')) return undefined;
  return language === 'en-us' ? 'en-US' : 'en-GB';
}

export const SPELLING_HANDLERS: FeatureHandlers<'spelling'> = {
  'spelling:words': (at, { document, plan }) =>
    proseToCheck(document, findPlace(document, at)?.span, plan.words),
  'spelling:check': async (request, { document, plan }) => {
    const place = findPlace(document, request.at);
    const dictionary = dictionaryFor(document, request.dictionary);
    if (!place || !dictionary) return [];
    const words = misspellings(place.parsed, place.span, await spellerFor(dictionary), plan.words);
    return words.map(({ start, end }) => ({ start, end }));
  },
  'spelling:suggest': async ({ word, dictionary }, { document }) =>
    suggestions(await spellerFor(dictionaryFor(document, dictionary) ?? dictionary), word),
};

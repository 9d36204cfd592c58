import { join, relative, resolve, sep } from 'node:path';
import type { Edition } from '../../../shared/project';
import { editionFolder } from '../../../shared/project-edits';
import type { Override } from '../../compiler/config/settings';
import type { Document } from '../../compiler/document/model';
import type { Host } from '../../compiler/host';
import type { BuildCache } from './build-cache';
import { loadTranslation } from './catalogues';
import type { BuildTarget } from './output';

const THIS_SITE = '.';

/**
 * The directives by which an edition's site links to the other editions in its language, and to the nearest edition
 * in each other language. A document that gives such links itself gets none.
 */
export function linkDirectives(
  { folder, filename, siblings }: BuildTarget,
  { settings }: Document,
  host: Host,
  cache: BuildCache,
): Override[] {
  if (!siblings || settings.lastUse('site-edition') || settings.lastUse('site-translation')) return [];
  const { own, all } = siblings;
  const siteOf = (edition: Edition): string =>
    resolve(join(folder, '..', editionFolder(edition)), filename ?? settings.get('site-folder'));
  const addressOf = (edition: Edition): string =>
    edition === own
      ? THIS_SITE
      : relative(siteOf(own), siteOf(edition)).split(sep).map(encodeURIComponent).join('/');

  function languageOf({ catalogue, directives }: Edition): string | undefined {
    const declared = directives.filter(([key]) => key === 'language').at(-1)?.[1];
    return declared ?? (catalogue && loadTranslation(catalogue, host, cache).translator?.language);
  }
  // A translation overrides the language, so the original's is the one that a source declares.
  const original =
    settings
      .uses('language')
      .filter(({ directive }) => directive)
      .at(-1)?.values[0] ?? 'en';
  const languages = new Map<string, Edition[]>();
  for (const edition of all) {
    const language = languageOf(edition) ?? original;
    languages.set(language, [...(languages.get(language) ?? []), edition]);
  }
  return [...languages].flatMap(([language, editions]) => {
    const nearest = editions.includes(own) ? own : nearestTo(own, editions);
    const named = nearest === own ? editions.map((each) => ['site-edition', each.name, addressOf(each)]) : [];
    return [...named, ['site-translation', language, addressOf(nearest)]];
  });
}

/** The first of those whose flags differ least from an edition's. */
function nearestTo({ flags }: Edition, editions: readonly Edition[]): Edition {
  const distance = (other: Edition): number =>
    [...flags, ...other.flags].filter((flag) => flags.includes(flag) !== other.flags.includes(flag)).length;
  return editions.reduce((best, each) => (distance(each) < distance(best) ? each : best));
}

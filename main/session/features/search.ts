import type { MatchPlace } from '../../../shared/ipc/language';
import type { Replacing, SearchQuery, SearchResults } from '../../../shared/language';
import type { Span } from '../../compiler/source/source-file';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { replace } from '../../language/edits';
import { proseFilter } from '../../language/prose-filter';
import { excerpt, replacementFor, search } from '../../language/search';
import { referencesTo } from '../../language/symbols';
import { everyReading } from '../../language/variants';
import { type Compiled, locationOf } from '../live/compiled';
import { changeFrom, orRefusal, snapshotOf } from './crossing';
import type { FeatureHandlers } from './handler';

const MOST_SHOWN = 1000;

interface Result extends Span {
  readonly replacement?: string | undefined;
}

/** Each file once, whichever edition includes it: the current document's, then the rest of the project's. */
function projectFiles(compiled: Compiled): ParsedFile[] {
  const files = new Map<string, ParsedFile>();
  for (const parsed of everyReading([compiled, ...compiled.others()].map(({ document }) => document))) {
    if (!files.has(parsed.file.name)) files.set(parsed.file.name, parsed);
  }
  return [...files.values()];
}

function findInProject(compiled: Compiled, query: SearchQuery, replacing: Replacing): Result[] {
  const files = query.text === '' ? [] : projectFiles(compiled);
  const matches = search(
    files.map(({ file }) => file),
    query,
  );
  const isReplaced = replacing.proseOnly && matches.length > 0 ? proseFilter(files) : () => true;
  return matches.map((match) => ({
    ...match,
    replacement: isReplaced(match) ? replacementFor(match, query, replacing) : undefined,
  }));
}

function resultsFor(find: () => readonly Result[]): SearchResults {
  const found = orRefusal(find);
  if ('refusal' in found) return { matches: [], total: 0, files: 0, replaceable: 0, error: found.refusal };
  return {
    matches: found
      .slice(0, MOST_SHOWN)
      .map((match) => ({ ...locationOf(match), ...excerpt(match), replacement: match.replacement })),
    total: found.length,
    files: new Set(found.map(({ file }) => file.name)).size,
    replaceable: found.filter(({ replacement }) => replacement !== undefined).length,
  };
}

function isAt({ file, start }: Span, place: MatchPlace): boolean {
  return file.name === place.path && start === file.offsetAt(place);
}

export const SEARCH_HANDLERS: FeatureHandlers<'search'> = {
  'search:find': ({ query, replacing, known }, compiled) =>
    snapshotOf(
      resultsFor(() => findInProject(compiled, query, replacing)),
      known,
    ),
  'search:references': ({ symbol: { kind, name }, known }, { document }) =>
    snapshotOf(
      resultsFor(() => referencesTo(document, kind, name)),
      known,
    ),
  'search:replace': ({ query, replacing, path, only, except = [] }, compiled) =>
    changeFrom(() =>
      findInProject(compiled, query, replacing)
        .filter((result) => (path ?? result.file.name) === result.file.name)
        .filter((result) => (only ? isAt(result, only) : !except.some((place) => isAt(result, place))))
        .flatMap((result) => (result.replacement === undefined ? [] : replace(result, result.replacement))),
    ),
};

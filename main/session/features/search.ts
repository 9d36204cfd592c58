import type { SearchResults } from '../../../shared/language';
import type { SourceFile, Span } from '../../compiler/source/source-file';
import { excerpt, type Match, replaceMatches, search } from '../../language/search';
import { occurrencesOf } from '../../language/symbols';
import { type Compiled, locationOf } from '../live/compiled';
import { changeFrom, orRefusal, snapshotOf } from './crossing';
import type { FeatureHandlers } from './handler';

const MOST_SHOWN = 1000;

/** Each file once: the current document's, then the rest of the project's. */
function projectFiles(compiled: Compiled): SourceFile[] {
  const files = new Map<string, SourceFile>();
  for (const { file } of [...compiled.document.files, ...compiled.otherSources()]) {
    if (!files.has(file.name)) files.set(file.name, file);
  }
  return [...files.values()];
}

function resultsFor(find: () => readonly Span[]): SearchResults {
  const found = orRefusal(find);
  if ('refusal' in found) return { matches: [], total: 0, files: 0, error: found.refusal };
  return {
    matches: found.slice(0, MOST_SHOWN).map((match) => ({ ...locationOf(match), ...excerpt(match) })),
    total: found.length,
    files: new Set(found.map(({ file }) => file)).size,
  };
}

export const SEARCH_HANDLERS: FeatureHandlers<'search'> = {
  'search:find': ({ query, known }, compiled) =>
    snapshotOf(
      resultsFor(() => search(projectFiles(compiled), query)),
      known,
    ),
  'search:references': ({ symbol: { kind, name }, known }, { document }) =>
    snapshotOf(
      resultsFor(() => occurrencesOf(document.files, kind, name)),
      known,
    ),
  'search:replace': ({ query, replacement, path, only }, compiled) =>
    changeFrom(() => {
      const files = projectFiles(compiled).filter(({ name }) => path === undefined || name === path);
      const isWanted = ({ file, start }: Match): boolean => !only || start === file.offsetAt(only);
      return replaceMatches(search(files, query).filter(isWanted), query, replacement);
    }),
};

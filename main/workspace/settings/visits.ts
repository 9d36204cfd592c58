import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Recent } from '../../../shared/ipc/project';
import { isProjectFile } from '../project/names';
import { newVisit, type State, type Visit } from './state';
import type { StoredFile } from './stored-file';

const MOST_VISITS = 20;

/** What is remembered of the projects that have been opened, the latest first. All windows share it. */
export class Visits {
  constructor(private readonly state: StoredFile<State>) {}

  find(paths: readonly string[]): Visit {
    return this.state.value.visits.find((each) => isDeepStrictEqual(each.paths, paths)) ?? newVisit(paths);
  }

  /** Puts a visit first. `formerPaths` are those by which it was known until now. */
  store(visit: Visit, formerPaths: readonly string[]): void {
    const others = this.state.value.visits.filter(
      ({ paths }) => !isDeepStrictEqual(paths, formerPaths) && !isDeepStrictEqual(paths, visit.paths),
    );
    this.keepOnly([visit, ...others]);
  }

  keepOnly(visits: readonly Visit[]): void {
    this.state.change({ visits: visits.filter(({ paths }) => paths.length > 0).slice(0, MOST_VISITS) });
  }

  /** Those that are still there. */
  recent(): Recent[] {
    return this.state.value.visits.flatMap(({ paths }) => {
      const [first = '', ...rest] = paths;
      const more = rest.length > 0 ? ` and ${rest.length} more` : '';
      const title = isProjectFile(first) ? basename(first, '.plaice') : basename(first) + more;
      return existsSync(first) ? { title, folder: dirname(first), paths } : [];
    });
  }
}

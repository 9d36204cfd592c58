import { isUntitled } from '../../../shared/text';

/** The files that a session's client may name in a request. */
export class Access {
  private readonly granted = new Set<string>();

  /** For paths that the user chose: in a dialog, on the command line, by a drop or through a project. */
  grant(...paths: readonly string[]): void {
    for (const path of paths) this.granted.add(path);
  }

  readonly has = (path: string): boolean => isUntitled(path) || this.granted.has(path);

  /** Every handler that takes a path from the client starts with this. */
  require(...paths: readonly string[]): void {
    const refused = paths.find((path) => !this.has(path));
    if (refused !== undefined) throw new Error(`${refused} is not one of the files that you opened.`);
  }
}

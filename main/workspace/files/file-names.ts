import { isUntitled } from '../../../shared/text';
import { realLocation } from '../build/paths';

/**
 * The same for every spelling of a file's path. The system resolves links, and gives the case and Unicode form
 * that the disk has wherever it ignores those.
 */
export const identityOf = (path: string): string => (isUntitled(path) ? path : realLocation(path));

/** Gives each file one path, the first by which it was seen, so that paths can be compared as strings. */
export class FileNames {
  private readonly first = new Map<string, string>();

  constructor(private readonly identify = identityOf) {}

  pathOf(spelling: string): string {
    const identity = this.identify(spelling);
    const known = this.first.get(identity);
    // A link may have come to lead elsewhere.
    if (known !== undefined && (known === spelling || this.identify(known) === identity)) return known;
    this.first.set(identity, spelling);
    return spelling;
  }

  /** After a rename, which may have changed only the case. */
  prefer(spelling: string): void {
    this.first.set(this.identify(spelling), spelling);
  }
}

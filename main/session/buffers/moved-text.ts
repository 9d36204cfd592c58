// Text that has moved from one file to another is safe only once the file that gained it is saved.
import type { FileBuffer } from '../../workspace/files/file-buffer';

/** The words that `after` has more of than `before`, and those that it has fewer of. */
export interface WordBalance {
  readonly gained: ReadonlySet<string>;
  readonly lost: ReadonlySet<string>;
}

export function wordBalance(before: string, after: string): WordBalance {
  const counts = new Map<string, number>();
  if (before !== after) {
    for (const word of before.match(/\S+/g) ?? []) counts.set(word, (counts.get(word) ?? 0) - 1);
    for (const word of after.match(/\S+/g) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const signed = (sign: number): Set<string> =>
    new Set([...counts].flatMap(([word, count]) => (Math.sign(count) === sign ? word : [])));
  return { gained: signed(1), lost: signed(-1) };
}

/** Whether some of what one file lost is among what the other gained. */
export const flowsInto = ({ lost }: WordBalance, { gained }: WordBalance): boolean =>
  [...lost].some((word) => gained.has(word));

const unsavedBalance = (file: FileBuffer): WordBalance => wordBalance(file.savedText ?? '', file.text);

/**
 * Follows moved text until it is saved. It compares buffers with the disk, so it stays right through later edits,
 * further moves, Undo and Redo.
 */
export class MovedText {
  /** Files between which text has moved since they were last all saved. */
  private readonly paths = new Set<string>();
  /** What files lost in saves that could not wait, because two files had each gained text from the other. */
  private overwritten: { readonly path: string; readonly balance: WordBalance }[] = [];

  constructor(private readonly fileAt: (path: string) => FileBuffer | undefined) {}

  follow(paths: readonly string[]): void {
    for (const path of paths) this.paths.add(path);
  }

  renamed(from: string, to: string): void {
    if (this.paths.has(from)) this.paths.add(to);
  }

  /** The files with unsaved text that saving `file` would take off the disk. */
  receiversOf(file: FileBuffer): FileBuffer[] {
    if (!this.paths.has(file.path)) return [];
    const balance = unsavedBalance(file);
    return this.unsaved().filter((other) => other !== file && flowsInto(balance, unsavedBalance(other)));
  }

  /** Call it just before `file` is written. */
  beforeSaving(file: FileBuffer): void {
    if (this.receiversOf(file).length > 0)
      this.overwritten.push({ path: file.path, balance: unsavedBalance(file) });
  }

  /** The files that gave `file` text of which it would be the only copy, were the `discarded` buffers dropped too. */
  giversTo(file: FileBuffer, discarded: readonly string[] = []): string[] {
    if (!this.paths.has(file.path)) return [];
    const own = unsavedBalance(file);
    const staying = this.unsaved()
      .filter((other) => other !== file && !discarded.includes(other.path))
      .map((other) => ({ path: other.path, balance: unsavedBalance(other) }));
    const givers = [...staying, ...this.overwritten].filter(({ balance }) => flowsInto(balance, own));
    return [...new Set(givers.map(({ path }) => path))];
  }

  /** Call it after a save or a close. */
  forgetIfSaved(): void {
    if (this.unsaved().length > 0) return;
    this.paths.clear();
    this.overwritten = [];
  }

  private unsaved(): FileBuffer[] {
    return [...this.paths].flatMap((path) => this.fileAt(path) ?? []).filter(({ dirty }) => dirty);
  }
}

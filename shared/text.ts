/** A stretch of a file as the editor counts: lines and columns from 1, columns in UTF-16 units. */
export interface TextRange {
  readonly startLineNumber: number;
  readonly startColumn: number;
  readonly endLineNumber: number;
  readonly endColumn: number;
}

/** A file is known by its absolute path, or by `untitled:` and a name until it is first saved. */
export interface Location {
  readonly path: string;
  readonly range: TextRange;
}

/** Puts `text` in place of `length` units at `offset`. Line ends are always line feeds. */
export interface TextChange {
  readonly offset: number;
  readonly length: number;
  readonly text: string;
}

/** Each change applies to the result of the one before. */
export function applyChanges(text: string, changes: readonly TextChange[]): string {
  return changes.reduce(
    (old, { offset, length, text }) => old.slice(0, offset) + text + old.slice(offset + length),
    text,
  );
}

export const UNTITLED = 'untitled:';

export const isUntitled = (path: string): boolean => path.startsWith(UNTITLED);

/** The last part of a path of any platform. */
export function fileName(path: string): string {
  return isUntitled(path) ? path.slice(UNTITLED.length) : path.replace(/^.*[\\/]/, '');
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return [items.slice(0, -1).join(', '), ...items.slice(-1)].filter(Boolean).join(' and ');
}

/** "1 error", "2,048 words". */
export function counted(count: number, noun: string): string {
  // The first call of toLocaleString loads a locale, which would hold up the launch.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

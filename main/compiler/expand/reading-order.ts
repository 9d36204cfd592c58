import type { SourceFile, Span } from '../source/source-file';
import type { Paragraph } from '../syntax/paragraph';

/** Paragraphs of one file that are read one after another. It covers the file from `start` to its next passage. */
export interface Passage {
  readonly file: SourceFile;
  readonly start: number;
  readonly paragraphs: readonly Paragraph[];
}

export type Point = Pick<Span, 'file' | 'start'>;

/** Compares places in a document, across its files. */
export class ReadingOrder {
  private readonly byFile = new Map<SourceFile, { start: number; rank: number }[]>();

  constructor(passages: readonly Passage[]) {
    passages.forEach(({ file, start }, rank) => {
      if (!this.byFile.get(file)?.push({ start, rank })) this.byFile.set(file, [{ start, rank }]);
    });
  }

  /** Negative when `a` comes first. Places in a file that is not part of the document come last. */
  readonly compare = (a: Point, b: Point): number =>
    a.file === b.file ? a.start - b.start : this.rankOf(a) - this.rankOf(b);

  private rankOf({ file, start }: Point): number {
    const passages = this.byFile.get(file) ?? [];
    return passages[countWhile(passages, (each) => each.start <= start) - 1]?.rank ?? Number.MAX_SAFE_INTEGER;
  }

  /** The index of the last of `places`, which are in reading order, that starts at or before a point, or -1. */
  lastIndexBy(places: readonly Point[], point: Point): number {
    return countWhile(places, (place) => this.compare(place, point) <= 0) - 1;
  }
}

/** How many items pass a test that, once failed, is failed by all the rest. */
function countWhile<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

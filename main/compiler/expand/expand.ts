import { SourceFile } from '../source/source-file';
import type { Clock } from '../syntax/dates';
import { NO_MACROS } from '../syntax/macros';
import type { ParsedFile } from '../syntax/parsed-file';
import type { ParseCache } from './parse-cache';
import { type Passage, ReadingOrder } from './reading-order';

/** A document's sources as one sequence. Numbers, references and the index all come from this. */
export interface Expansion {
  readonly files: readonly ParsedFile[];
  /** In reading order. Those that an edit did not touch keep their lists of paragraphs. */
  readonly passages: readonly Passage[];
  readonly readingOrder: ReadingOrder;
}

/** Parses the sources in order, since each may use the macros of those before it, and joins them. */
export function expand(sources: readonly SourceFile[], clock: Clock, cache: ParseCache): Expansion {
  const cost = { expansions: 0, characters: 0 };
  const timesRead = new Map<string, number>();
  let macros = NO_MACROS;
  cache.startPass();
  const files = sources.map((source) => {
    const times = timesRead.get(source.name) ?? 0;
    timesRead.set(source.name, times + 1);
    // Each reading of a file is its own place in the document, and so needs its own spans.
    const file = times === 0 ? source : new SourceFile(source.name, source.text, source.charsets);
    const parse = cache.parse(`${times} ${file.name}`, file, macros, cost, clock);
    macros = parse.macros;
    return parse.parsed;
  });
  const passages = files.map(({ file, paragraphs }) => ({ file, start: 0, paragraphs }));
  return { files, passages, readingOrder: new ReadingOrder(passages) };
}

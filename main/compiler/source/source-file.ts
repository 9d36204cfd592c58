import type { Charset } from './charsets/charset';

/** A stretch of a file's text, as UTF-16 offsets. Every node of the model is a span. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. Columns count UTF-16 units, as the editor does. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The charset that the text from `start` on was stored in. */
export interface CharsetRun {
  readonly start: number;
  readonly charset: Charset;
}

/** Decoded text: no byte-order mark, and every line end a line feed. */
export class SourceFile {
  private lineStarts: number[] | undefined;

  constructor(
    /** The path as the user gave it. */
    readonly name: string,
    readonly text: string,
    /** In order. Empty for text that was never stored. */
    readonly charsets: readonly CharsetRun[] = [],
  ) {}

  positionAt(offset: number): Position {
    const starts = this.lines();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min((this.lines()[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  /** The text of a line, without its line feed. */
  lineText(line: number): string {
    const starts = this.lines();
    return this.text.slice(starts[line - 1] ?? this.text.length, (starts[line] ?? this.text.length + 1) - 1);
  }

  private lines(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return (this.lineStarts = starts);
  }
}

/** Where `text` was typed within `span`, or the whole span if it came from an escape or a macro. */
export function locate(text: string, span: Span): Span {
  const at = span.file.text.slice(span.start, span.end).indexOf(text);
  return at < 0 ? span : { file: span.file, start: span.start + at, end: span.start + at + text.length };
}

/** "intro.but:12", for a message that points to a second place. */
export function placeName({ file, start }: Span): string {
  return `${file.name}:${file.positionAt(start).line}`;
}

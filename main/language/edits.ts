import type { Replacement, Stretch } from '../../shared/language';
import type { SourceFile, Span } from '../compiler/source/source-file';

export interface Edit extends Span, Replacement {}

export interface Cure {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** Thrown when a change cannot be made. Its message is a sentence for the writer. */
export class Refusal extends Error {}

export function replace({ file, start, end }: Span, text: string, select?: Stretch): Edit {
  return { file, start, end, text, select };
}

export function insert(file: SourceFile, at: number, text: string, select?: Stretch): Edit {
  return { file, start: at, end: at, text, select };
}

/** Replaces a span with three parts, and selects the middle one. */
export function replaceAround(span: Span, before: string, selected: string, after = ''): Edit {
  return replace(span, before + selected + after, {
    start: before.length,
    end: before.length + selected.length,
  });
}

/** The first of each set of spans that are the same text. A file that is read twice has two spans for each place. */
export function distinct<Each extends Span>(spans: readonly Each[]): Each[] {
  const firsts = new Map<string, Each>();
  for (const span of spans) {
    const key = `${span.start} ${span.end} ${'text' in span ? String(span.text) : ''}\0${span.file.name}`;
    if (!firsts.has(key)) firsts.set(key, span);
  }
  return [...firsts.values()];
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** The text of a span once the edits, which must all lie within it, are made. */
export function textAfter({ file, start, end }: Span, edits: readonly Replacement[]): string {
  let text = '';
  let at = start;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    text += file.text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return text + file.text.slice(at, end);
}

/** Markup that shows `text` as it is. */
export function escapeText(text: string): string {
  return text.replace(/[\\{}]/g, '\\$&');
}

/** The reverse of `escapeText`. Other markup is left as it is. */
export function unescapeText(markup: string): string {
  return markup.replace(/\\([\\{}])/g, '$1');
}

/** The end of the white space that starts at `at`. */
export function skipSpace(text: string, at: number): number {
  while (isSpace(text[at])) at++;
  return at;
}

/** The start of the white space that ends at `at`. */
export function skipSpaceBack(text: string, at: number): number {
  while (isSpace(text[at - 1])) at--;
  return at;
}

export function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\n' || character === '\t';
}

export function trimmed({ file, start, end }: Span): Span {
  const from = Math.min(skipSpace(file.text, start), end);
  return { file, start: from, end: Math.max(from, skipSpaceBack(file.text, end)) };
}

export function withSpaceAround({ file, start, end }: Span): Span {
  return { file, start: skipSpaceBack(file.text, start), end: skipSpace(file.text, end) };
}

/** Sorts spans by file and offset, and joins those that have only white space between them. */
export function joinNeighbours(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  const sorted = spans
    .map(trimmed)
    .sort((a, b) => a.file.name.localeCompare(b.file.name) || a.start - b.start);
  for (const span of sorted) {
    const last = joined.at(-1);
    if (last?.file.name === span.file.name && skipSpace(span.file.text, last.end) >= span.start)
      joined[joined.length - 1] = { ...last, end: Math.max(last.end, span.end) };
    else joined.push(span);
  }
  return joined;
}

/** The line feeds to put before and after new paragraphs at `span`, for a blank line on each side. */
function blankLinesAround({ file: { text }, start, end }: Span): [before: string, after: string] {
  const missing = (from: number, to: number, wanted: number): string =>
    '\n'.repeat(Math.max(0, wanted + 1 - text.slice(from, to).split('\n').length));
  const previous = skipSpaceBack(text, start);
  const next = skipSpace(text, end);
  return [missing(previous, start, previous === 0 ? 0 : 2), missing(end, next, next === text.length ? 1 : 2)];
}

/** Replaces a span with whole paragraphs, given in three parts of which the middle one is selected. */
export function replaceWithParagraphs(span: Span, before: string, selected = '', after = ''): Edit {
  const [above, below] = blankLinesAround(span);
  return replaceAround(span, above + before, selected, after + below);
}

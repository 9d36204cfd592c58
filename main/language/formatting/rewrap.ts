import { columnsOf } from '../../compiler/typeset/width';
import type { Span } from '../../compiler/source/source-file';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { type Edit, isSpace, Refusal, replace, skipSpace, textOf, trimmed } from '../edits';
import { paragraphsIn, textsOf } from '../places';

const WIDTH = 72;

/**
 * Refills the selected paragraphs. It only ever swaps one run of white space for another with no blank
 * line in it, and the language reads all those alike, so no output can change.
 */
export function rewrap(parsed: ParsedFile, at: Span, width = WIDTH): Edit[] {
  const paragraphs = paragraphsIn(parsed, at).filter((paragraph) => textsOf(paragraph).length > 0);
  if (paragraphs.length === 0) throw new Refusal('Put the cursor in a paragraph of text to re-wrap it.');
  return paragraphs.flatMap((paragraph) => refill(wordsOf(trimmed(paragraph), parsed.comments), width));
}

/** A comment is part of a word, since it may hold blank lines and a layout of its own. */
function wordsOf({ file, start, end }: Span, comments: readonly Span[]): Span[] {
  const commentEnds = new Map(comments.map((comment) => [comment.start, comment.end]));
  const words: Span[] = [];
  for (let at = start; at < end; at = skipSpace(file.text, at)) {
    const from = at;
    while (at < end && !isSpace(file.text[at])) at = commentEnds.get(at) ?? at + 1;
    words.push({ file, start: from, end: at });
  }
  return words;
}

function refill(words: readonly Span[], width: number): Edit[] {
  const [first] = words;
  if (!first) return [];
  const { file } = first;
  const lead = file.text.slice(first.start - file.positionAt(first.start).column + 1, first.start);
  const indent = lead.trim() === '' ? lead : '';
  const edits: Edit[] = [];
  let column = columnsOf(lead);
  words.forEach((word, position) => {
    const lines = textOf(word).split('\n');
    const previous = words[position - 1];
    if (previous) {
      const fits = column + 1 + columnsOf(lines[0] ?? '') <= width;
      const gap = { file, start: previous.end, end: word.start };
      const wanted = fits ? ' ' : `\n${indent}`;
      if (textOf(gap) !== wanted) edits.push(replace(gap, wanted));
      column = fits ? column + 1 : indent.length;
    }
    column = (lines.length > 1 ? 0 : column) + columnsOf(lines.at(-1) ?? '');
  });
  return edits;
}

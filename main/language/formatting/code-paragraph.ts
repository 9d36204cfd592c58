import type { Span } from '../../compiler/source/source-file';
import type { Code } from '../../compiler/syntax/paragraph';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { typedParagraphAt } from '../constructs';
import {
  type Edit,
  escapeText,
  replace,
  replaceWithParagraphs,
  textOf,
  trimmed,
  Refusal,
  unescapeText,
} from '../edits';
import { contains, paragraphAt, paragraphsIn, touches } from '../places';
import { linesWithinBlock, withContinuations } from './blocks';
import { newParagraphPlace } from './paragraphs';

/** Makes code of the selected lines, or text again if they are all code. */
export function toggleCodeParagraph(parsed: ParsedFile, at: Span): Edit[] {
  // Pasted code seldom parses, so this goes by lines.
  const lines = linesWithinBlock(
    parsed,
    at.start < at.end ? at : (paragraphAt(parsed, at.start) ?? typedParagraphAt(parsed, at.start)),
  );
  const typed = textOf(lines);
  if (typed.trim() === '') {
    const place = newParagraphPlace(parsed, lines);
    return [replaceWithParagraphs(contains(lines, place) ? lines : place, '\\c ')];
  }
  if (!contains(lines, trimmed(withContinuations(parsed, lines))))
    throw new Refusal(
      'That would part a list item from its \\lcont. Select both, or only what the \\lcont holds.',
    );
  const code = paragraphsIn(parsed, lines).filter((each): each is Code => each.kind === 'code');
  const isEscaped = escapeText(unescapeText(typed)) === typed;
  let start = lines.start;
  let hasText = false;
  const marked = typed.split('\n').map((line) => {
    const isCode = code.some((each) => touches(each, { start, end: start + line.length }));
    start += line.length + 1;
    if (isCode || line.trim() === '') return isCode ? line : '\\c';
    hasText = true;
    return `\\c ${isEscaped ? unescapeText(line) : line}`;
  });
  if (!hasText)
    return code.map((each) => replace(each, each.lines.map(({ text }) => escapeText(text)).join('\n')));
  return [
    code.length > 0 ? replace(lines, marked.join('\n')) : replaceWithParagraphs(lines, marked.join('\n')),
  ];
}

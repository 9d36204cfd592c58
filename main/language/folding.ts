import type { Fold } from '../../shared/language';
import type { BlockStart, Heading } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { conditionalsOf, typedParagraphs, withinBranches } from './conditionals';
import { skipSpaceBack } from './edits';

/** Sections, blocks, conditional text, code paragraphs and comments, where they have more than one line. */
export function foldingRanges(parsed: ParsedFile): Fold[] {
  const { file, comments } = parsed;
  const conditionals = conditionalsOf(parsed);
  const folds: Fold[] = [];
  const fold = (from: number, to: number): void => {
    const start = file.positionAt(from).line;
    const end = file.positionAt(skipSpaceBack(file.text, to)).line;
    if (end > start) folds.push({ start, end });
  };
  const headings: Heading[] = [];
  const blocks: BlockStart[] = [];
  const closeSections = (depth: number, at: number): void => {
    while ((headings.at(-1)?.depth ?? 0) >= depth) {
      const { start, end } = withinBranches(conditionals, {
        file,
        start: headings.pop()?.start ?? at,
        end: at,
      });
      fold(start, end);
    }
  };
  for (const paragraph of typedParagraphs(parsed)) {
    if (paragraph.kind === 'heading') {
      closeSections(paragraph.depth, paragraph.start);
      headings.push(paragraph);
    } else if (paragraph.kind === 'blockStart') blocks.push(paragraph);
    else if (paragraph.kind === 'blockEnd') fold(blocks.pop()?.start ?? paragraph.end, paragraph.end);
    else if (paragraph.kind === 'code') fold(paragraph.start, paragraph.end);
  }
  closeSections(1, file.text.length);
  for (const comment of comments) fold(comment.start, comment.end);
  // The line of a closing brace stays in view, since an `\else` may start on it.
  for (const { start, end } of conditionals.flatMap(({ branches }) => branches)) fold(start, end);
  return folds.sort((a, b) => a.start - b.start);
}

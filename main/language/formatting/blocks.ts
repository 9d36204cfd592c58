// Finds the braces of `\lcont`, `\quote` and their kin in a file's flat list of paragraphs.
import type { Span } from '../../compiler/source/source-file';
import type { BlockEnd, BlockStart, Item, Paragraph } from '../../compiler/syntax/paragraph';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { onlyAfter, refuseParting, typedParagraphs } from '../conditionals';
import { type Edit, Refusal, replace, trimmed, withSpaceAround } from '../edits';
import { contains, paragraphsIn } from '../places';

/** Its span runs from the command to the closing brace. */
export interface BracedBlock extends Span {
  readonly opening: BlockStart;
  readonly closing: BlockEnd;
  /** The list item that an `\lcont` continues. */
  readonly item: Item | undefined;
}

/** A file's blocks, inner ones before those that hold them. */
export function blocksOf({ file, paragraphs }: ParsedFile): BracedBlock[] {
  const open: Pick<BracedBlock, 'opening' | 'item'>[] = [];
  const blocks: BracedBlock[] = [];
  let previous: Paragraph | undefined;
  for (const paragraph of paragraphs) {
    if (paragraph.kind === 'blockStart') {
      const item = paragraph.type === 'lcont' && previous?.kind === 'item' ? previous : undefined;
      open.push({ opening: paragraph, item });
    } else if (paragraph.kind === 'blockEnd') {
      const block = open.pop();
      if (block)
        blocks.push({ ...block, closing: paragraph, file, start: block.opening.start, end: paragraph.end });
    }
    if (paragraph.kind !== 'macroDefinition') previous = paragraph;
  }
  return blocks;
}

/** The blocks that hold a span, innermost first. */
export function blocksAround(parsed: ParsedFile, at: Span): BracedBlock[] {
  return blocksOf(parsed).filter((block) => contains(block, at));
}

/** Grows a span until it has all or none of each list item with its `\lcont`. It may lie within an `\lcont`. */
export function withContinuations(parsed: ParsedFile, span: Span): Span {
  let { start, end } = span;
  for (const block of blocksOf(parsed)) {
    const isWithin = block.opening.end <= start && end <= block.closing.start;
    if (!block.item || isWithin || end <= block.item.start || block.end <= start) continue;
    start = Math.min(start, block.item.start);
    end = Math.max(end, block.end);
  }
  return { file: span.file, start, end };
}

/** The paragraphs, comments and conditions that a selection touches, or the paragraph at the cursor. */
export function wholeParagraphs(parsed: ParsedFile, at: Span): Span | undefined {
  const selected = at.start < at.end ? trimmed(at) : at;
  const paragraphs = paragraphsIn({ ...parsed, paragraphs: typedParagraphs(parsed) }, selected);
  const last = paragraphs.at(-1);
  if (!last) return undefined;
  const comments = parsed.comments.filter(({ start, end }) => start < selected.end && selected.start < end);
  const parts = [selected, ...paragraphs, ...comments, onlyAfter(parsed, last.end) ?? last];
  const start = parts.reduce((least, part) => Math.min(least, part.start), Infinity);
  const end = parts.reduce((most, part) => Math.max(most, part.end), 0);
  const span = trimmed(withContinuations(parsed, { file: at.file, start, end }));
  refuseParting(parsed, [span]);
  if (
    blocksOf(parsed).some(
      ({ opening, closing }) => contains(span, trimmed(opening)) !== contains(span, closing),
    )
  )
    throw new Refusal('Select the whole of each block, with both its braces.');
  return span;
}

/** The whole of each line that has some of a span's text, less the braces of any block that holds the span. */
export function linesWithinBlock(parsed: ParsedFile, span: Span): Span {
  const { file, start, end } = trimmed(span);
  const lineEnd = file.text.indexOf('\n', end);
  const lines = {
    file,
    start: start - file.positionAt(start).column + 1,
    end: lineEnd < 0 ? file.text.length : lineEnd,
  };
  const block = blocksOf(parsed).find(({ opening, closing }) => opening.end <= start && end <= closing.start);
  if (!block) return lines;
  return {
    file,
    start: Math.max(lines.start, block.opening.end),
    end: Math.min(lines.end, block.closing.start),
  };
}

/** Takes away a block's command and braces, and keeps its paragraphs apart from those around it. */
export function unwrapBlock({ file, start, end, opening, closing }: BracedBlock): Edit[] {
  const inner = trimmed({ file, start: opening.end, end: closing.start });
  const around = withSpaceAround({ file, start, end });
  const gap = (from: number, to: number): string =>
    from === 0 || to === file.text.length
      ? ''
      : '\n'.repeat(Math.max(0, 3 - file.text.slice(from, to).split('\n').length));
  return [
    replace({ file, start, end: inner.start }, gap(around.start, start)),
    replace({ file, start: inner.end, end }, gap(end, around.end)),
  ];
}

import { Reporter } from '../../compiler/diagnostics/diagnostic';
import { type Chunk, joinChunks } from '../../compiler/typeset/terminal/output';
import { ManRenderer } from '../../compiler/formats/man/man-renderer';
import type { Span } from '../../compiler/source/source-file';
import { chapterSheets } from '../sheet/chapters';
import { makePart, type MakeSheets, type Part } from '../sheet/content';
import { bannerMarkup, manMarkup } from './man-markup';
import { RoffFormatter } from './roff-formatter';

/** The man writer's roff, formatted. */
export const manSheets: MakeSheets = (addresses) => {
  const renderer = new ManRenderer(addresses.document, new Reporter());

  return chapterSheets(addresses, ({ divisions, isLast }) => {
    const formatter = new RoffFormatter();
    const header = renderer.header();
    formatter.format(joinChunks(header));
    const parts = divisions.map((section) => formatted(renderer.division(section), formatter));
    const banner = (tag: 'header' | 'footer'): Part =>
      makePart((mark) =>
        bannerMarkup(tag, formatter[tag], mark(tag === 'header' ? header.at(-1)?.span : undefined)),
      );
    return { parts: [banner('header'), ...parts, ...(isLast ? [banner('footer')] : [])] };
  });
};

function formatted(chunks: readonly Chunk[], formatter: RoffFormatter): Part {
  let tableSource: Span | undefined;
  const blocks = chunks.flatMap(({ text, span }) => {
    if (text.startsWith('.TS\n')) tableSource = span;
    return formatter
      .format(text)
      .map((block) => ({ block, source: block.kind === 'table' ? tableSource : span }));
  });
  return makePart((mark) => blocks.map(({ block, source }) => manMarkup(block, mark(source))).join(''));
}

// What a construct comes to in ordinary paragraphs, for any format that has nothing better for it.
import { footnoteMark, footnotesOf } from '../document/footnotes';
import type { Block, Captioned, CaptionList, Division, Document } from '../document/model';
import type { Span } from '../source/source-file';
import { displayForm } from '../syntax/index-terms';
import type { Inline } from '../syntax/inline';
import type { Prose } from '../syntax/paragraph';

function prose({ file, start, end }: Span, inlines: readonly Inline[]): Prose {
  return { kind: 'prose', file, start, end, role: 'body', inlines };
}

function words({ file, start, end }: Span, text: string): Inline {
  return { kind: 'text', file, start, end, text };
}

/** "Figure 2.1: The lid". */
export function captionText({ label, caption }: Captioned): Inline[] {
  return [...label, words(caption, ': '), ...caption.inlines];
}

/** The captions that a `\listof` lists. */
export function listedCaptions(document: Document, list: CaptionList): Captioned[] {
  return document.captions.filter(({ type }) => type === list.type);
}

/** A captioned block is the block and then its caption, and a list of captions is a paragraph for each. */
export function plainBlocks(block: Captioned | CaptionList, document: Document): Block[] {
  if (block.kind === 'captioned') return [block.block, prose(block.caption, captionText(block))];
  return listedCaptions(document, block).map(({ caption: { keyword, inlines } }) => {
    const { file, start, end } = block;
    const link: Inline = { kind: 'reference', file, start, end, keyword, capital: true, children: undefined };
    return prose(block, [link, words(block, ': '), ...displayForm(inlines)]);
  });
}

/** A division's blocks, and then a paragraph for each of its footnotes. */
export function withEndnotes(division: Division, document: Document): readonly Block[] {
  const notes = footnotesOf(document, division).map(({ footnote, number }) =>
    prose(footnote, [words(footnote, `${footnoteMark(number)} `), ...footnote.children]),
  );
  return notes.length > 0 ? [...division.blocks, ...notes] : division.blocks;
}

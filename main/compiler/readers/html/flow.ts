// HTML mixes blocks and running text freely. These part them.
import { runTogether } from '../print/fit-inlines';
import { type Block, type Inline, isMark, paragraph } from '../tree';

export type Flow = Block | Inline;

const INLINE_KINDS: ReadonlySet<Flow['kind']> = new Set<Inline['kind']>([
  'text',
  'styled',
  'link',
  'reference',
  'image',
  'footnote',
  'indexTerm',
  'lineBreak',
  'anchor',
  'loss',
]);

const isInline = (node: Flow): node is Inline => INLINE_KINDS.has(node.kind);

const isBlank = (node: Inline): boolean => isMark(node) || (node.kind === 'text' && node.text.trim() === '');

/** Makes a paragraph of each stretch of running text. */
export function asBlocks(flow: readonly Flow[]): Block[] {
  const blocks: Block[] = [];
  let inlines: Inline[] = [];
  const endParagraph = (): void => {
    if (!inlines.every(isBlank)) blocks.push(paragraph(inlines));
    else for (const node of inlines) if (isMark(node)) blocks.push(node);
    inlines = [];
  };
  for (const node of flow) {
    // Two line breaks are how many pages end a paragraph.
    const isSecondBreak = node.kind === 'lineBreak' && lastShown(inlines)?.kind === 'lineBreak';
    if (isSecondBreak || !isInline(node)) endParagraph();
    if (isInline(node)) inlines.push(node);
    else if (node.kind !== 'paragraph' || node.inlines.length > 0) blocks.push(node);
  }
  endParagraph();
  return blocks;
}

function lastShown(inlines: readonly Inline[]): Inline | undefined {
  let at = inlines.length - 1;
  while (at >= 0 && isBlank(inlines[at] as Inline)) at--;
  return inlines[at];
}

export function asInlines(flow: readonly Flow[]): readonly Inline[] {
  return flow.every(isInline) ? flow : runTogether(asBlocks(flow));
}

/** Puts running text into a style or a link. Where that holds blocks, it goes round the text of each instead. */
export function wrapFlow(flow: readonly Flow[], wrap: (children: readonly Inline[]) => Inline): Flow[] {
  if (flow.every(isInline)) return [wrap(flow)];
  const blocks = asBlocks(flow).map((block) =>
    block.kind === 'paragraph' ? paragraph([wrap(block.inlines)]) : block,
  );
  return [paragraph([]), ...blocks];
}

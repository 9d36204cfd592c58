// Joins what Word keeps as separate paragraphs: the lines of a listing, and a caption with what it names.
import type { CodeRun } from '../../syntax/paragraph';
import { type Block, type Code, type Inline, isMark, type Origin, paragraph, wordsOf } from '../tree';
import type { FlatBlock } from './nesting';

/** A paragraph as code, followed by whatever it held that code cannot. */
export function asCode(inlines: readonly Inline[], origin: Origin): Block[] {
  const runs: CodeRun[] = [];
  const others: Inline[] = [];
  const add = (node: Inline, style: CodeRun['style']): void => {
    if (node.kind === 'text') runs.push({ text: node.text, style });
    else if (node.kind === 'lineBreak') runs.push({ text: '\n', style: 'plain' });
    else if (!('children' in node)) others.push(node);
    else {
      const own = node.kind === 'styled' && { strong: 'bold', emphasis: 'italic' }[node.style as string];
      for (const each of node.children) add(each, (own as CodeRun['style']) || style);
    }
  };
  for (const node of inlines) add(node, 'plain');
  return [{ kind: 'code', runs, origin }, ...(others.length > 0 ? [paragraph(others)] : [])];
}

const codeIn = ({ blocks: [first] }: FlatBlock): Code | undefined =>
  first?.kind === 'code' ? first : undefined;

const isOneLine = ({ runs }: Code): boolean => !runs.some(({ text }) => text.includes('\n'));

/** A paragraph that has several lines is a whole listing already. */
export function joinCodeLines(flat: readonly FlatBlock[]): FlatBlock[] {
  const joined: FlatBlock[] = [];
  let open: { runs: CodeRun[]; blocks: Block[]; indent: number } | undefined;
  for (const block of flat) {
    const code = codeIn(block);
    if (!code || !isOneLine(code)) {
      open = undefined;
      joined.push(block);
      continue;
    }
    if (open && !block.marker && block.indent >= open.indent) open.runs.push({ text: '\n', style: 'plain' });
    else {
      const runs: CodeRun[] = [];
      open = { runs, blocks: [{ ...code, runs }], indent: block.indent };
      joined.push({ ...block, blocks: open.blocks });
    }
    for (const run of code.runs) open.runs.push(run);
    for (const other of block.blocks.slice(1)) open.blocks.push(other);
  }
  return joined;
}

const isPicture = (node: Inline): boolean =>
  node.kind === 'image' || ('children' in node && node.children.some(isPicture));

function kindOf(block: FlatBlock | undefined): 'table' | 'code' | 'figure' | undefined {
  const main = block?.role === 'caption' ? undefined : block?.blocks.find((each) => !isMark(each));
  if (main?.kind === 'table' || main?.kind === 'code') return main.kind;
  if (main?.kind !== 'paragraph' || !main.inlines.some(isPicture)) return undefined;
  return wordsOf(main.inlines.filter((node) => !isPicture(node))) === '' ? 'figure' : undefined;
}

/** A caption may stand above or below. Between two things, its first word and then the last caption's side decide. */
export function joinCaptions(flat: readonly FlatBlock[]): FlatBlock[] {
  const joined: FlatBlock[] = [];
  let wasAbove = false;
  for (let at = 0, block = flat[0]; block; block = flat[++at]) {
    const [first, ...rest] = block.blocks;
    if (block.role !== 'caption' || first?.kind !== 'paragraph') {
      joined.push(block);
      continue;
    }
    const { origin } = block;
    // A picture often has the style of the caption below it.
    const plain: FlatBlock = { ...block, role: 'text' };
    if (kindOf(plain) === 'figure') {
      joined.push(plain);
      continue;
    }
    // LibreOffice puts a picture in the paragraph of its caption.
    const pictures = first.inlines.filter(isPicture);
    const caption = first.inlines.filter((node) => !isPicture(node));
    if (pictures.length > 0) joined.push({ ...block, role: 'text', blocks: [paragraph(pictures)] });
    const [before, after] = [kindOf(joined.at(-1)), pictures.length > 0 ? undefined : kindOf(flat[at + 1])];
    const named = /^(table|figure)/i.exec(wordsOf(caption))?.[1]?.toLowerCase();
    const isAbove: boolean =
      before && after ? (before === after || !named ? wasAbove : after === named) : after !== undefined;
    const subject = isAbove ? flat[++at] : before && joined.pop();
    wasAbove = isAbove;
    if (!subject) joined.push({ ...block, role: 'text', blocks: [paragraph(caption), ...rest] });
    else {
      const main = subject.blocks.find((each) => !isMark(each));
      const captioned = subject.blocks.map((each): Block =>
        each === main ? { kind: 'captioned', blocks: [each], caption, origin } : each,
      );
      joined.push({ ...subject, blocks: [...captioned, ...rest] });
    }
  }
  return joined;
}

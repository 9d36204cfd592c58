// Fits running text to what the markup can hold.
import { unhandled } from '../../../../shared/unhandled';
import { runsScript } from '../../syntax/links';
import { tooDeep, IMPORT_LIMITS } from '../reader';
import {
  type Block,
  childrenOf,
  type Footnote,
  type Image,
  type Inline,
  isMark,
  type Link,
  loss,
  paragraph,
  type Reference,
  type Styled,
  text,
  wordsOf,
} from '../tree';

/** A `label` is a heading or a caption, which can hold no footnote or line break. */
export type Place = 'paragraph' | 'label' | 'footnote';

/** Gives a picture the path of its copy as its name, or throws an `Error` that says why it cannot be used. */
export type PlacePicture = (image: Image) => Image;

type Container = Styled | Link | Reference;

interface Frame {
  readonly node: Container;
  /** Absent until something shows in it, so that spaces at its edges stay outside and an empty one vanishes. */
  children?: Inline[];
}

const SPACES = /[\t\n\r\f\v\x85\u2028\u2029]/g;
/** Controls, soft hyphens and byte order marks. */
export const INVISIBLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\xad\ufeff]/g;

export const tidyText = (words: string): string =>
  words.replace(SPACES, ' ').replace(INVISIBLE, '').replace(/ {2,}/g, ' ');

const isCode = ({ style }: Styled): boolean => style === 'code' || style === 'weakCode';

/** The result has single spaces, none at an edge, no empty or doubled style, and footnotes of one paragraph. */
export function fitInlines(inlines: readonly Inline[], place: Place, placePicture: PlacePicture): Inline[] {
  const fitter = new InlineFitter(place, placePicture);
  fitter.addAll(inlines);
  return fitter.fitted;
}

/** Blocks as running text, with a line break between them. */
export function runTogether(blocks: readonly Block[]): Inline[] {
  const line = (inlines: readonly Inline[]): Inline[] => [...inlines, { kind: 'lineBreak' }];
  return blocks.flatMap((block): Inline[] => {
    if (isMark(block)) return [block];
    if (block.kind === 'paragraph' || block.kind === 'heading') return line(block.inlines);
    if (block.kind === 'descriptions')
      return block.entries.flatMap((entry) => [...line(entry.term), ...runTogether(entry.blocks)]);
    if (block.kind === 'captioned') return [...runTogether(block.blocks), ...line(block.caption)];
    if (block.kind !== 'code') return runTogether(childrenOf(block) as Block[]);
    const code = block.runs.map((run) => run.text).join('');
    return code
      .split('\n')
      .flatMap((row) => line([{ kind: 'styled', style: 'code', children: [text(row)] }]));
  });
}

class InlineFitter {
  readonly fitted: Inline[] = [];
  private readonly frames: Frame[] = [];
  /** What separates the next visible thing from the last. */
  private gap: 'none' | 'space' | 'break' = 'none';
  private started = false;
  private afterSpace = false;
  private depth = 0;

  constructor(
    private readonly place: Place,
    private readonly placePicture: PlacePicture,
  ) {}

  addAll(inlines: readonly Inline[]): void {
    if (++this.depth > IMPORT_LIMITS.nesting * 4) throw tooDeep(undefined);
    for (const node of inlines) this.add(node);
    this.depth--;
  }

  private add(node: Inline): void {
    switch (node.kind) {
      case 'text':
        return this.addText(tidyText(node.text));
      case 'lineBreak':
        if (this.place === 'label') return this.addText(' ');
        if (this.started) this.gap = 'break';
        return;
      case 'styled':
        return this.addStyled(node);
      case 'link':
      case 'reference':
        return this.addLink(node);
      case 'image':
        return this.addImage(node);
      case 'footnote':
        return this.addFootnote(node);
      case 'indexTerm': {
        const term = tidyText(node.term).trim();
        if (!term) return;
        if (this.gap === 'space') this.closeGap();
        return void this.innermost().push({ ...node, term });
      }
      case 'anchor':
      case 'loss':
        return void this.innermost().push(node);
      default:
        return unhandled(node);
    }
  }

  private addText(words: string): void {
    const [from, to] = [words.startsWith(' ') ? 1 : 0, words.endsWith(' ') ? words.length - 1 : words.length];
    if (from > 0) this.addSpace();
    if (from >= to) return;
    append(this.open(), words.slice(from, to));
    if (to < words.length) this.addSpace();
  }

  private addSpace(): void {
    if (this.started && !this.afterSpace && this.gap === 'none') this.gap = 'space';
  }

  private addStyled(node: Styled): void {
    const isDoubled = this.frames.some(
      ({ node: outer }) =>
        outer.kind === 'styled' &&
        (outer.style === node.style || outer.style === 'key' || (isCode(outer) && isCode(node))),
    );
    if (isDoubled) this.addAll(node.children);
    else this.within(node, node.children);
  }

  private get inLink(): boolean {
    return this.frames.some(({ node }) => node.kind !== 'styled');
  }

  private addLink(node: Link | Reference): void {
    const { origin, children } = node;
    if (this.inLink) return this.addAll([loss(origin, 'a link within a link is plain text'), ...children]);
    if (node.kind === 'link' && runsScript(node.url))
      return this.addAll([loss(origin, 'a link that would run a script is plain text'), ...children]);
    const frame = this.within(node, children);
    if (frame.children) return;
    if (node.kind === 'link') this.within(node, [text(node.url)]);
    else this.open().push({ ...node, children: [] });
  }

  private addImage(image: Image): void {
    const description = tidyText(image.description).trim();
    let placed: Image;
    try {
      placed = this.placePicture({ ...image, description });
    } catch (error) {
      const message = `the picture "${image.name}" is only its description: ${(error as Error).message}`;
      return this.addAll([loss(image.origin, message), text(description)]);
    }
    this.open().push(placed);
  }

  private addFootnote(node: Footnote): void {
    const inlines = runTogether(node.blocks);
    if (this.place !== 'paragraph' || this.inLink) {
      const message = 'a footnote cannot stand here, so its text is in brackets';
      while (inlines.at(-1)?.kind === 'lineBreak') inlines.pop();
      return this.addAll([loss(node.origin, message), text(' ('), ...inlines, text(')')]);
    }
    if (!node.blocks.every((block) => block.kind === 'paragraph' || isMark(block)))
      this.add(loss(node.origin, 'the lists, tables and code of a footnote are lines of text'));
    const fitted = fitInlines(inlines, 'footnote', this.placePicture);
    if (!fitted.some(shows)) return this.addAll(fitted);
    // The mark of a footnote clings to the word before it.
    if (this.gap === 'space') this.gap = 'none';
    this.open().push({ ...node, blocks: [paragraph(fitted)] });
  }

  private within(node: Container, children: readonly Inline[]): Frame {
    const frame: Frame = { node };
    this.frames.push(frame);
    this.addAll(children);
    this.frames.pop();
    return frame;
  }

  private innermost(): Inline[] {
    let list = this.fitted;
    for (const { children } of this.frames) list = children ?? list;
    return list;
  }

  private closeGap(): void {
    if (this.gap === 'space') append(this.innermost(), ' ');
    else if (this.gap === 'break') this.innermost().push({ kind: 'lineBreak' });
    this.afterSpace = this.gap !== 'none';
    this.gap = 'none';
  }

  /** The list that something visible goes into, with the gap before it written and its containers begun. */
  private open(): Inline[] {
    this.resume();
    this.closeGap();
    this.started = true;
    this.afterSpace = false;
    let list = this.fitted;
    for (const frame of this.frames) {
      if (!frame.children) list.push({ ...frame.node, children: (frame.children = []) });
      list = frame.children;
    }
    return list;
  }

  /** Goes on with a style that has only just ended. Two pieces of code with a space between them stay two. */
  private resume(): void {
    for (const frame of this.frames) {
      if (frame.children) continue;
      const { node } = frame;
      const last = this.innermost().at(-1);
      if (node.kind !== 'styled' || last?.kind !== 'styled' || last.style !== node.style) return;
      const isProse = node.style === 'emphasis' || node.style === 'strong';
      if (this.gap === 'break' || (this.gap === 'space' && !isProse)) return;
      frame.children = last.children as Inline[];
    }
  }
}

/** For fitted text. */
export const shows = (node: Inline): boolean => !isMark(node) && node.kind !== 'indexTerm';

function append(list: Inline[], words: string): void {
  const last = list.at(-1);
  if (last?.kind === 'text') list[list.length - 1] = text(last.text + words);
  else list.push(text(words));
}

const CAPTION_NUMBER = /^(?:figure|fig\.|table|listing|example)[ \xa0][A-Z]?[\d.-]*\d\b[ \xa0]?[.:–—-]?\s*/i;

/** Takes "Figure 3:" off the start of fitted text, unless that is all of it. */
export function withoutNumber(inlines: readonly Inline[], number = CAPTION_NUMBER): readonly Inline[] {
  const words = wordsOf(inlines);
  let left = number.exec(words)?.[0].length ?? 0;
  if (left === 0 || left === words.length) return inlines;
  const cut = (nodes: readonly Inline[]): Inline[] =>
    nodes.map((node) => {
      if (left === 0) return node;
      if ('children' in node) return { ...node, children: cut(node.children) };
      if (node.kind !== 'text') return node;
      const rest = node.text.slice(left);
      left -= node.text.length - rest.length;
      return text(rest);
    });
  return cut(inlines);
}

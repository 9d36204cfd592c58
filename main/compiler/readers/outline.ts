import { posix } from 'node:path';
import type { Entry } from './reader';
import {
  address,
  type Block,
  type Heading,
  type Inline,
  isMark,
  loss,
  type Manual,
  text,
  visit,
  wordsOf,
} from './tree';

const isHeading = (block: Block): block is Heading =>
  block.kind === 'heading' && wordsOf(block.inlines) !== '';

/** A file's name without its folder and endings. */
export const stemOf = (file: string): string => posix.basename(file).replace(/(?<=.)\.\w+(\.gz)?$/i, '');

/** "getting-started.md" gives "Getting started". */
export function titleFrom(file: string): string {
  const stem = stemOf(file);
  const folder = posix.basename(posix.dirname(file));
  const name = isHomePage(file) && folder !== '.' ? folder : stem;
  const words = name.replace(/^\d+[-_. ]+(?=.)/, '').replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const isHomePage = (file: string): boolean => /^(index|readme)$/i.test(stemOf(file));

/** A file's name is a good keyword for its section, unless a program numbered it. */
function keywordOf(file: string): string | undefined {
  const stem = stemOf(file).replace(/^\d+[-_. ]+/, '');
  return isHomePage(file) || /\d/.test(stem) ? undefined : stem.toLowerCase();
}

/** Leaves out a typed table of contents: a heading that says so, over a list of nothing but references. */
export function withoutContents(blocks: readonly Block[]): readonly Block[] {
  const at = blocks.findIndex(
    (block) => isHeading(block) && /^(table of )?contents$/i.test(wordsOf(block.inlines)),
  );
  const heading = blocks[at];
  if (heading?.kind !== 'heading') return blocks;
  const next = blocks.findIndex((block, index) => index > at && isHeading(block));
  const section = blocks.slice(at + 1, next < 0 ? undefined : next);
  let isOnlyLinks = section.every((block) => block.kind === 'list' || isMark(block));
  visit(section, (node) => {
    if (node.kind === 'paragraph')
      isOnlyLinks &&= wordsOf(node.inlines.filter(({ kind }) => kind !== 'reference')) === '';
    else if (node.kind === 'code') isOnlyLinks = false;
  });
  if (!isOnlyLinks || section.every(isMark)) return blocks;
  const note = loss(heading.origin, 'a table of contents is left out, since Plaice makes its own');
  return [...blocks.slice(0, at), note, ...blocks.slice(at + 1 + section.length)];
}

/** Renumbers headings so that the outermost have level `top`, and none skips a level. */
export function mendLevels(blocks: readonly Block[], top = 1): Block[] {
  const open: number[] = [];
  return blocks.map((block) => {
    if (block.kind !== 'heading') return block;
    while ((open.at(-1) ?? -Infinity) >= block.level) open.pop();
    return { ...block, level: top + open.push(block.level) - 1 };
  });
}

/** The first heading, if all the others are below it. */
function soleHeading(blocks: readonly Block[]): Heading | undefined {
  const [first, ...rest] = blocks.filter(isHeading);
  return first && rest.every(({ level }) => level > first.level) ? first : undefined;
}

function startsWith(blocks: readonly Block[], heading: Heading | undefined): boolean {
  let hasWords = false;
  visit(blocks.slice(0, heading && blocks.indexOf(heading)), (node) => {
    hasWords ||= node.kind === 'code' || (node.kind === 'paragraph' && node.inlines.some(isWords));
  });
  return heading !== undefined && !hasWords;
}

/** A logo or a row of badges may come before a title, so only running text counts. */
const isWords = (node: Inline): boolean => node.kind === 'text' && /\p{L}/u.test(node.text);

const sameWords = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A file that is the whole manual. */
export function asWhole(file: string, manual: Manual): Manual {
  const start: Block = { kind: 'anchor', address: address(file) };
  if (manual.manIdentity) return { ...manual, blocks: [start, ...mendLevels(manual.blocks)] };
  let { title, subtitle, blocks } = manual;
  // A page may give its title twice, and then a heading that all the others are below.
  for (let round = 0; round < 2; round++) {
    const [first, second] = blocks.filter(isHeading);
    if (!first || !startsWith(blocks, first)) break;
    const words = wordsOf(first.inlines);
    const isSole = first === soleHeading(blocks);
    if (title === undefined ? isSole : sameWords(words, title)) title = words;
    else if (isSole && second && subtitle === undefined && manual.title !== undefined) subtitle = words;
    else break;
    const at = blocks.indexOf(first);
    blocks = [...blocks.slice(0, at).map(unnamed), besidesWords(first), ...blocks.slice(at + 1)];
  }
  return { ...manual, title: title ?? titleFrom(file), subtitle, blocks: [start, ...mendLevels(blocks)] };
}

/** The title's anchors must not lend their names to the heading after it. */
const unnamed = <Node extends Block | Inline>(node: Node): Node =>
  node.kind === 'anchor' ? { ...node, name: undefined } : node;

/** What a heading holds that a title cannot. */
function besidesWords({ inlines }: Heading): Block {
  const kept: Inline[] = [];
  const keep = (nodes: readonly Inline[]): void => {
    for (const node of nodes) {
      if ('children' in node) keep(node.children);
      else if (node.kind !== 'text') kept.push(unnamed(node));
    }
  };
  keep(inlines);
  return { kind: 'paragraph', inlines: kept };
}

/** A file, or a bare heading, as the section that a table of contents makes it. */
export function asSection({ file, title, depth }: Entry, manual: Manual | undefined): Block[] {
  const blocks = manual?.blocks ?? [];
  const start: Block[] =
    file === undefined ? [] : [{ kind: 'anchor', address: address(file), name: keywordOf(file) }];
  // A page that was all navigation leaves nothing.
  if (file !== undefined && title === undefined && blocks.every(isMark)) return [...blocks];
  const first = blocks.find(isHeading);
  const named = title ?? manual?.title;
  const standsForFile =
    first &&
    (first === soleHeading(blocks) || named === undefined || sameWords(wordsOf(first.inlines), named));
  if (standsForFile && startsWith(blocks, first)) {
    const at = blocks.indexOf(first);
    const before = blocks.slice(0, at);
    const moved = before.filter((block) => !isMark(block));
    return mendLevels([...start, ...before.filter(isMark), first, ...moved, ...blocks.slice(at + 1)], depth);
  }
  const inlines = [text(named ?? titleFrom(file ?? ''))];
  const heading: Heading = { kind: 'heading', level: depth, inlines, origin: { file: file ?? '' } };
  return [...start, heading, ...mendLevels(blocks, depth + 1)];
}

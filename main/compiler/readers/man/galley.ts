// Finds the structure in a page's indents.
import type { CodeRun } from '../../syntax/paragraph';
import { IMPORT_LIMITS, tooDeep } from '../reader';
import { type Block, type Inline, isMark, type Origin, paragraph, wordsOf } from '../tree';

/** The text from an `.RS` to its `.RE`, or that of the whole page. */
interface Inset {
  readonly blocks: Block[];
  /** The blocks of the list item that is open in it. */
  item?: Block[] | undefined;
  /** The short paragraph straight before it. DocBook and Asciidoctor write the terms of a list so. */
  readonly term?: readonly Inline[] | undefined;
}

const BULLET = /^[•*o+·○□\u2011–—-]$/;
const NUMBER = /^\(?(\d{1,3})[.)]$/;
const LONGEST_TERM = 200;

/** Collects a page's blocks. Each list item is a list of its own, and the printer joins those that are neighbours. */
export class Galley {
  private readonly page: Inset = { blocks: [] };
  private readonly insets: Inset[] = [];
  /** The number of the last item, at each depth of inset. */
  private readonly counts: number[] = [];

  private get inset(): Inset {
    return this.insets.at(-1) ?? this.page;
  }

  add(block: Block): void {
    (this.inset.item ?? this.inset.blocks).push(block);
  }

  addCode(runs: readonly CodeRun[], origin: Origin): void {
    this.add({ kind: 'code', runs, origin });
  }

  endItem(): void {
    this.inset.item = undefined;
  }

  startItem(tag: readonly Inline[], origin: Origin): void {
    const words = wordsOf(tag);
    const typed = Number(NUMBER.exec(words)?.[1]);
    // Numbers that do not count up from 1 mean something, and stay as terms.
    const number = typed === 1 || typed === (this.counts[this.insets.length] ?? 0) + 1 ? typed : undefined;
    const item: Block[] = tag.filter(isMark);
    // An option may be called -, + or o, but it is then in bold.
    const isBullet = words === '•' || (BULLET.test(words) && tag.every((node) => node.kind !== 'styled'));
    if (words === '') return void (tag.some(isMark) && this.add(paragraph(tag)));
    this.endItem();
    this.counts[this.insets.length] = number ?? 0;
    if (number || isBullet) this.add({ kind: 'list', start: number, items: [item], origin });
    else
      this.add({
        kind: 'descriptions',
        entries: [{ term: tag.filter((node) => !isMark(node)), blocks: item }],
      });
    this.inset.item = item;
  }

  /** `before` is the running text that the inset cuts short. */
  startInset(before: readonly Inline[], origin: Origin): void {
    if (this.insets.length > IMPORT_LIMITS.nesting) throw tooDeep(origin);
    const words = wordsOf(before);
    const isTerm =
      words !== '' && words.length <= LONGEST_TERM && !/(:|\p{L}[.,])$/u.test(words) && !this.inset.item;
    if (!isTerm && before.length > 0) this.add(paragraph(before));
    this.insets.push({ blocks: [], term: isTerm ? before : undefined });
  }

  endInset(): void {
    const { blocks, term } = this.insets.pop() ?? { blocks: [] };
    const startsWithText = blocks.find((block) => !isMark(block))?.kind === 'paragraph';
    if (term && startsWithText) return this.add({ kind: 'descriptions', entries: [{ term, blocks }] });
    if (term) this.add(paragraph(term));
    if (startsWithText && !this.inset.item) this.add({ kind: 'aside', type: 'quote', blocks });
    else for (const block of blocks) this.add(block);
  }

  /** Closes every inset and item, as a heading does. Returns the blocks so far. */
  endAll(): Block[] {
    while (this.insets.length > 0) this.endInset();
    this.endItem();
    return this.page.blocks;
  }
}

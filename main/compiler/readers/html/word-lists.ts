// Microsoft Word writes a list as paragraphs that each state their level and hold their own bullet.
import type { Block, List, Origin } from '../tree';
import { descendants, type Element, styleOf, wordsIn } from './dom';

export const isWordBullet = (element: Element): boolean => styleOf(element, 'mso-list') === 'ignore';

interface OpenList extends List {
  readonly items: Block[][];
}

/** Gathers neighbouring paragraphs into lists. */
export class WordLists {
  private open: OpenList[] = [];

  /** Nothing if the element is no item. Otherwise the list that it starts, if it does not join an earlier one. */
  add(element: Element, blocks: () => Block[], origin: Origin): Block[] | undefined {
    const level = Number(/level([1-9])/.exec(styleOf(element, 'mso-list') ?? '')?.[1]);
    if (!level || element.tagName !== 'p') return void (this.open = []);
    const { open } = this;
    const bullet = descendants(element).find(isWordBullet);
    const start = bullet && /^\(?\w+[.)]/.test(wordsIn(bullet)) ? 1 : undefined;
    const item = blocks();
    this.open = open.slice(0, level);
    const sibling = this.open[level - 1];
    if (sibling && sibling.start === start) {
      sibling.items.push(item);
      return [];
    }
    if (sibling) this.open.pop();
    const list: OpenList = { kind: 'list', start, items: [item], origin };
    const parent = this.open.at(-1)?.items.at(-1);
    this.open.push(list);
    parent?.push(list);
    return parent ? [] : [list];
  }
}

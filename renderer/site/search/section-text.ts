import { decoded } from '../elements';
import type { Stretch } from './folded-text';

/** What is on the page within a section, and is no part of its own text. */
const NOT_ITS_TEXT =
  'section, nav, button, svg, .footnotes, .overview, .permalink, .note-mark, .heading .number';
const BLOCKS = 'p, li, dt, dd, td, th, pre, br, caption, figcaption, h1, h2, h3, h4, h5, h6';

/** The element of the section that the page's address names. */
export function addressedSection(hash = location.hash): Element | null {
  const named = document.getElementById(decoded(hash.slice(1)));
  return named ?? document.querySelector('main > section') ?? document.querySelector('main');
}

/** A section's own text on the page and then its footnotes, with the way back from that text to the page. */
export class SectionText {
  text = '';
  private readonly nodes: { readonly node: Node; readonly start: number }[] = [];
  private readonly notes: Element[] = [];

  constructor(section: Element) {
    this.read(section);
    for (const note of this.notes) this.read(note);
  }

  rangeOf({ start, end }: Stretch): Range {
    const range = new Range();
    const first = this.nodes.findLast((each) => each.start <= start);
    const last = this.nodes.findLast((each) => each.start < end);
    if (first) range.setStart(first.node, start - first.start);
    if (last) range.setEnd(last.node, Math.min(end - last.start, last.node.textContent?.length ?? 0));
    return range;
  }

  private read(parent: Element): void {
    for (const node of parent.childNodes) {
      if (node instanceof Text) {
        this.nodes.push({ node, start: this.text.length });
        this.text += node.data.replaceAll('\n', ' ');
      } else if (node instanceof Element) {
        const mark = node.matches('.note-mark') ? node.querySelector('a') : null;
        const note = mark && document.getElementById(mark.hash.slice(1));
        if (note) this.notes.push(note);
        if (!node.matches(NOT_ITS_TEXT)) this.read(node);
        if (node.matches(BLOCKS)) this.text += ' ';
      }
    }
  }
}

/** Brings a range to a third of the way down the window, through any table or listing that scrolls by itself. */
export function reveal(range: Range): void {
  for (let box = range.startContainer.parentElement; box && box !== document.body; box = box.parentElement) {
    const [inner, outer] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
    if (inner.left < outer.left || inner.right > outer.right)
      box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
  scrollBy({ top: range.getBoundingClientRect().top - innerHeight / 3, behavior: 'instant' });
}

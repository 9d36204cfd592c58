// Turns HTML into the readers' tree. Markdown, and the formats that outside programs read, come this way too.
import { address, type Block, type Inline, loss, type Origin, paragraph, text } from '../tree';
import { asAside, asideTypeOf } from './asides';
import { readCode } from './code';
import type { Conversion } from './conversion';
import {
  attribute,
  descendants,
  type Element,
  hasClass,
  idsOf,
  isElement,
  isHeading,
  isText,
  type Node,
  styleOf,
  wordsIn,
} from './dom';
import { asBlocks, asInlines, type Flow, wrapFlow } from './flow';
import { Footnotes } from './footnotes';
import { isHidden, isNavigation } from './navigation';
import type { Page } from './page';
import { readLink, readPhrase, readPicture } from './phrases';
import { readDescriptions, readFigure, readList, readTable } from './structures';
import { isWordBullet, WordLists } from './word-lists';

/** Those that only keep their text apart from its neighbours. */
const PLAIN_BLOCKS = new Set(
  `address article aside body caption center dd details div dt fieldset figcaption footer form header hgroup html legend li
   main nav p section summary tbody td tfoot th thead tr`.split(/\s+/),
);
const GENERATED_ID = /^(?:[a-z]{1,3}|_?toc|section|sect|index|cb)[-_]?\d|_00[\da-f]{2}/i;
/** How often one footnote is written out again, since each of its marks gets a copy. */
const MOST_COPIES = 50;

/** Texinfo has one tag for its two lowest levels. */
const levelOf = (heading: Element): number =>
  Number(heading.tagName[1]) + (hasClass(heading, /subsub(sec|heading)/) ? 1 : 0);

export const convertHtml = (part: Element, root: Element, page: Page): Block[] =>
  new Converter(root, page).blocks(part.childNodes);

class Converter implements Conversion {
  readonly footnotes: Footnotes;
  private readonly copies = new Map<readonly Node[], number>();
  private readonly wordLists = new WordLists();
  private inFootnote = false;

  constructor(
    root: Element,
    readonly page: Page,
  ) {
    this.footnotes = new Footnotes(root);
  }

  blocks(nodes: readonly Node[]): Block[] {
    return asBlocks(this.flow(nodes));
  }

  flow(nodes: readonly Node[]): Flow[] {
    const flow: Flow[] = [];
    for (const node of nodes) {
      if (this.footnotes.moved.has(node)) continue;
      if (isText(node)) flow.push(text(node.value));
      else if (isElement(node)) for (const part of this.element(node)) flow.push(part);
    }
    return flow;
  }

  origin({ sourceCodeLocation }: Element): Origin {
    return this.page.originOf(sourceCodeLocation?.startLine ?? 1);
  }

  lost(element: Element, message: string): Inline {
    return loss(this.origin(element), message);
  }

  anchors(element: Element): Inline[] {
    const { file, indexTermOf } = this.page;
    const slug = attribute(element, 'data-slug');
    return [...idsOf(element), ...(slug ? [slug] : [])].flatMap((id): Inline[] => {
      const term = indexTermOf?.(id);
      const name = term !== undefined || id === slug || GENERATED_ID.test(id) ? undefined : id;
      const anchor: Inline = { kind: 'anchor', address: address(file, id), name };
      return term === undefined ? [anchor] : [anchor, { kind: 'indexTerm', term }];
    });
  }

  private element(element: Element): Flow[] {
    const { tagName, attrs } = element;
    const { made } = this.page;
    if (made === 'typed' && (tagName === 'script' || tagName === 'style'))
      return [this.lost(element, `a ${tagName} element is left out`)];
    if (made === 'generated' ? isNavigation(element) : /^(head|script|style|template)$/.test(tagName))
      return [];
    if (attrs.length === 0) return this.content(element);
    if (isWordBullet(element)) return [];
    if (isHidden(element)) return wordsIn(element) ? [this.lost(element, 'hidden text is left out')] : [];
    const anchors = this.anchors(element);
    const content = this.content(element);
    const [first] = content;
    if (anchors.length === 0) return content;
    if (first?.kind === 'heading' && isHeading(element))
      return [{ ...first, inlines: [...anchors, ...first.inlines] }];
    return PLAIN_BLOCKS.has(tagName) ? [paragraph([]), ...anchors, ...content] : [...anchors, ...content];
  }

  private content(element: Element): Flow[] {
    const { tagName, childNodes } = element;
    const origin = this.origin(element);
    if (isHeading(element) || PLAIN_BLOCKS.has(tagName)) {
      const item = this.wordLists.add(element, () => this.blocks(childNodes), origin);
      if (item) return item;
    }
    if (isHeading(element))
      return [
        { kind: 'heading', level: levelOf(element), inlines: asInlines(this.flow(childNodes)), origin },
      ];
    switch (tagName) {
      case 'pre':
      case 'listing':
      case 'xmp':
      case 'textarea':
        return [...descendants(element).flatMap((inner) => this.anchors(inner)), readCode(element, origin)];
      case 'ul':
      case 'ol':
      case 'menu':
      case 'dir':
        return readList(this, element);
      case 'dl':
        return readDescriptions(this, element);
      case 'blockquote':
        return [asAside(asideTypeOf(element) ?? 'quote', this.blocks(childNodes))];
      case 'table':
        return readTable(this, element);
      case 'figure':
        return readFigure(this, element);
      case 'hr':
        return [{ kind: 'rule' }];
      case 'br':
        return [{ kind: 'lineBreak' }];
      case 'a':
        return readLink(this, element);
      case 'img':
        return readPicture(this, element);
      default:
        return PLAIN_BLOCKS.has(tagName) ? this.division(element) : readPhrase(this, element);
    }
  }

  private division(element: Element): Flow[] {
    const { tagName, childNodes } = element;
    const type = /^(div|aside|p|details)$/.test(tagName) ? asideTypeOf(element) : undefined;
    if (type) return [asAside(type, this.blocks(childNodes))];
    // Code editors and terminals copy their text so.
    if (tagName === 'div' && styleOf(element, 'white-space') === 'pre')
      return [readCode(element, this.origin(element))];
    if (hasClass(element, /^(figure|float|literal-block-wrapper|imageblock)$/))
      return readFigure(this, element);
    // mandoc's indented display.
    if (hasClass(element, /^Bd-indent$/) && !hasClass(element, /^Li$/))
      return [asAside('quote', this.blocks(childNodes))];
    const flow = this.flow(childNodes);
    const isTitle =
      tagName === 'summary' || tagName === 'legend' || hasClass(element, /^(admonition-title|rubric)$/);
    const styled = isTitle
      ? wrapFlow(flow, (children) => ({ kind: 'styled', style: 'strong', children }))
      : flow;
    const note =
      tagName === 'details' ? [this.lost(element, 'text that could be folded away always shows')] : [];
    // The empty paragraph ends any text before it, even if there is none within.
    return [paragraph([]), ...note, ...asBlocks(styled)];
  }

  footnote(mark: Element, note: readonly Node[]): Flow[] {
    const copies = this.copies.get(note) ?? 0;
    if (copies >= (this.inFootnote ? 1 : MOST_COPIES))
      return [this.lost(mark, 'a footnote that stands earlier is not given again')];
    this.copies.set(note, copies + 1);
    const { inFootnote } = this;
    this.inFootnote = true;
    const blocks = this.blocks(note);
    this.inFootnote = inFootnote;
    return [{ kind: 'footnote', blocks, origin: this.origin(mark) }];
  }
}

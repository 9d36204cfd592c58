// Turns HTML into the readers' tree. Markdown, and the formats that outside programs read, come this way too.
import {
  address,
  type Block,
  type Description,
  type Inline,
  loss,
  type Origin,
  paragraph,
  text,
  wordsOf,
} from '../tree';
import { withHeader } from '../table-headers';
import { asAside, asideTypeOf } from './asides';
import { readCode } from './code';
import {
  attribute,
  childElements,
  descendants,
  type Element,
  hasClass,
  idsOf,
  isElement,
  isHeading,
  isText,
  type Node,
  styleOf,
  textOf,
  wordsIn,
} from './dom';
import { asBlocks, asInlines, type Flow, wrapFlow } from './flow';
import { Footnotes } from './footnotes';
import { isHidden, isNavigation, isOnlySign, isPermalink } from './navigation';
import { linkTo, type Page, pictureAt } from './page';
import { stylesOf } from './styles';
import { isLayout, readRows } from './tables';
import { isWordBullet, WordLists } from './word-lists';

/** Those that only keep their text apart from its neighbours. */
const PLAIN_BLOCKS = new Set(
  `address article aside body caption center dd details div dt fieldset figcaption footer form header hgroup html legend li
   main nav p section summary tbody td tfoot th thead tr`.split(/\s+/),
);
const GENERATED_ID = /^(?:[a-z]{1,3}|_?toc|section|sect|index|cb)[-_]?\d|_00[\da-f]{2}/i;
const CAPTION_CLASS = /^((float|code-block)-)?caption$/;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** How often one footnote is written out again, since each of its marks gets a copy. */
const MOST_COPIES = 50;

/** Texinfo has one tag for its two lowest levels. */
const levelOf = (heading: Element): number =>
  Number(heading.tagName[1]) + (hasClass(heading, /subsub(sec|heading)/) ? 1 : 0);

export const convertHtml = (part: Element, root: Element, page: Page): Block[] =>
  new Converter(root, page).blocks(part.childNodes);

class Converter {
  private readonly footnotes: Footnotes;
  private readonly copies = new Map<readonly Node[], number>();
  private readonly wordLists = new WordLists();
  private inFootnote = false;

  constructor(
    root: Element,
    private readonly page: Page,
  ) {
    this.footnotes = new Footnotes(root);
  }

  blocks(nodes: readonly Node[]): Block[] {
    return asBlocks(this.flow(nodes));
  }

  private flow(nodes: readonly Node[]): Flow[] {
    const flow: Flow[] = [];
    for (const node of nodes) {
      if (this.footnotes.moved.has(node)) continue;
      if (isText(node)) flow.push(text(node.value));
      else if (isElement(node)) for (const part of this.element(node)) flow.push(part);
    }
    return flow;
  }

  private origin({ sourceCodeLocation }: Element): Origin {
    return this.page.originOf(sourceCodeLocation?.startLine ?? 1);
  }

  private lost(element: Element, message: string): Inline {
    return loss(this.origin(element), message);
  }

  private anchors(element: Element): Inline[] {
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
        return this.list(element);
      case 'dl':
        return this.descriptions(element);
      case 'blockquote':
        return [asAside(asideTypeOf(element) ?? 'quote', this.blocks(childNodes))];
      case 'table':
        return this.table(element);
      case 'figure':
        return this.figure(element);
      case 'hr':
        return [{ kind: 'rule' }];
      case 'br':
        return [{ kind: 'lineBreak' }];
      case 'a':
        return this.link(element);
      case 'img':
        return this.picture(element);
      default:
        return PLAIN_BLOCKS.has(tagName) ? this.division(element) : this.phrase(element);
    }
  }

  private division(element: Element): Flow[] {
    const { tagName, childNodes } = element;
    const type = /^(div|aside|p|details)$/.test(tagName) ? asideTypeOf(element) : undefined;
    if (type) return [asAside(type, this.blocks(childNodes))];
    // Code editors and terminals copy their text so.
    if (tagName === 'div' && styleOf(element, 'white-space') === 'pre')
      return [readCode(element, this.origin(element))];
    if (hasClass(element, /^(figure|float|literal-block-wrapper|imageblock)$/)) return this.figure(element);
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

  private phrase(element: Element): Flow[] {
    const { tagName, childNodes } = element;
    switch (tagName) {
      case 'q':
        return [text('“'), ...this.flow(childNodes), text('”')];
      case 'input':
        if (attribute(element, 'type') !== 'checkbox') return [];
        return [text(attribute(element, 'checked') === undefined ? '[ ] ' : '[x] ')];
      case 'del':
      case 's':
      case 'strike':
        return [this.lost(element, 'struck-out text is plain text'), ...this.flow(childNodes)];
      case 'sup':
      case 'sub':
        return this.script(element);
      case 'svg':
        return wordsIn(element)
          ? [
              this.lost(element, 'a drawing within the page is only its words'),
              text(
                ` ${descendants(element)
                  .flatMap(({ childNodes }) => childNodes.filter(isText).map(textOf))
                  .join(' ')} `,
              ),
            ]
          : [];
      case 'math':
        return [
          this.lost(element, 'a formula is plain text'),
          text(attribute(element, 'alttext') ?? textOf(element)),
        ];
      case 'iframe':
      case 'video':
      case 'audio':
      case 'embed':
      case 'object':
        return this.embedded(element);
      default:
        return this.styled(element);
    }
  }

  private styled(element: Element): Flow[] {
    let flow = this.flow(element.childNodes);
    for (const style of stylesOf(element))
      flow = wrapFlow(flow, (children) => ({ kind: 'styled', style, children }));
    return flow;
  }

  private script(element: Element): Flow[] {
    const flow = this.flow(element.childNodes);
    const words = wordsIn(element);
    const isRaised = element.tagName === 'sup';
    if (
      descendants(element).some((inner) => this.footnotes.byMark.has(inner)) ||
      /^(st|nd|rd|th|®|™|)$/.test(words)
    )
      return flow;
    if (isRaised && /^\d+$/.test(words) && flow.length === 1 && flow[0]?.kind === 'text')
      return [text(words.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit))))];
    const message = isRaised ? 'a superscript is plain text after ^' : 'a subscript is plain text';
    return [this.lost(element, message), text(isRaised ? '^' : ''), ...flow];
  }

  private embedded(element: Element): Flow[] {
    const source = [element, ...childElements(element)]
      .map((part) => attribute(part, 'src') ?? attribute(part, 'data'))
      .find(Boolean);
    const fallback = element.tagName === 'iframe' ? [] : this.flow(element.childNodes);
    if (!source) return fallback;
    const link = linkTo(
      this.page,
      source,
      [text(attribute(element, 'title') ?? source)],
      this.origin(element),
    );
    return [this.lost(element, `an embedded ${element.tagName} is a link`), link, text(' '), ...fallback];
  }

  private tooltip(element: Element): Inline[] {
    const title = this.page.made === 'typed' && attribute(element, 'title')?.replace(/\s+/g, ' ');
    return title ? [this.lost(element, `the tooltip "${title}" is left out`)] : [];
  }

  private link(element: Element): Flow[] {
    const note = this.footnotes.byMark.get(element);
    if (note) return this.footnote(element, note);
    const href = attribute(element, 'href')?.trim();
    const flow = this.flow(element.childNodes);
    if (!href) return [...this.tooltip(element), ...flow];
    if (this.page.made !== 'typed' && isPermalink(element)) return isOnlySign(element) ? [] : flow;
    if (this.page.made !== 'typed' && isOnlySign(element)) return flow;
    const origin = this.origin(element);
    return [
      ...this.tooltip(element),
      ...wrapFlow(flow, (children) => linkTo(this.page, href, children, origin)),
    ];
  }

  private footnote(mark: Element, note: readonly Node[]): Flow[] {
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

  private picture(element: Element): Inline[] {
    const typed = styleOf(element, 'width') ?? attribute(element, 'width') ?? '';
    const width = /^\d+$/.test(typed) ? `${typed}px` : typed;
    const source = attribute(element, 'src')?.trim() ?? '';
    const picture = pictureAt(
      this.page,
      source,
      attribute(element, 'alt') ?? '',
      width,
      this.origin(element),
    );
    return [...this.tooltip(element), ...picture];
  }

  private list(element: Element): Block[] {
    const items: Block[][] = [];
    const before: Block[] = [];
    for (const child of element.childNodes) {
      if (this.footnotes.moved.has(child)) continue;
      // A list straight within a list belongs to the item before it.
      if (child.nodeName === 'li') items.push(this.blocks([child]));
      else for (const block of this.blocks([child])) (items.at(-1) ?? before).push(block);
    }
    const start = element.tagName === 'ol' ? Number.parseInt(attribute(element, 'start') ?? '1') : undefined;
    const isLettered = /^[ai]$/i.test(attribute(element, 'type') ?? '') && start !== undefined;
    if (isLettered)
      before.push(loss(this.origin(element), 'a list with letters or Roman numerals has numbers'));
    return [
      ...before,
      { kind: 'list', start: Number.isNaN(start) ? 1 : start, items, origin: this.origin(element) },
    ];
  }

  private descriptions(element: Element): Block[] {
    const entries: (Description & { blocks: Block[] })[] = [];
    const before: Block[] = [];
    const add = (child: Node): void => {
      if (this.footnotes.moved.has(child)) return;
      if (child.nodeName === 'dt') entries.push({ term: asInlines(this.flow([child])), blocks: [] });
      else if (isElement(child) && child.tagName === 'div') child.childNodes.forEach(add);
      else for (const block of this.blocks([child])) (entries.at(-1)?.blocks ?? before).push(block);
    };
    element.childNodes.forEach(add);
    return [...before, { kind: 'descriptions', entries }];
  }

  private table(element: Element): Block[] {
    // mandoc sets a synopsis as a table.
    if (hasClass(element, /^Nm$/))
      return [
        paragraph(
          asInlines(this.flow(element.childNodes)).map((node) =>
            node.kind === 'lineBreak' ? text(' ') : node,
          ),
        ),
      ];
    if (isLayout(element)) return [paragraph([]), ...this.blocks(element.childNodes)];
    const rows = readRows(element, (cell) => asBlocks([...this.anchors(cell), ...this.styled(cell)]));
    const caption = childElements(element).find(({ tagName }) => tagName === 'caption');
    return this.captioned(
      element,
      [{ kind: 'table', rows: withHeader(rows), origin: this.origin(element) }],
      caption,
    );
  }

  private figure(element: Element): Block[] {
    const caption = childElements(element).find(
      (child) =>
        child.tagName === 'figcaption' || hasClass(child, CAPTION_CLASS) || hasClass(child, /^title$/),
    );
    return this.captioned(
      element,
      this.blocks(element.childNodes.filter((child) => child !== caption)),
      caption,
    );
  }

  private captioned(element: Element, blocks: Block[], holder: Element | undefined): Block[] {
    const caption = holder ? asInlines(this.flow([holder])) : [];
    if (wordsOf(caption) === '') return [paragraph([]), ...blocks, paragraph(caption)];
    return [{ kind: 'captioned', blocks, caption, origin: this.origin(element) }];
  }
}

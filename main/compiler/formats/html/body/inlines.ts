import { referenceText } from '../../../document/references';
import { isCode } from '../../../syntax/index-terms';
import type { Inline, Link, Reference, Styled, Unicode } from '../../../syntax/inline';
import { wordsOf } from '../../../typeset/runs';
import type { BodyContext } from './context';
import { escapeAddress, escapeText } from './escape';
import { renderImage } from './image';
import { Styles } from './styles';

/**
 * How much markup is kept: all, all but anchors, only styles (for the text of a link), or none.
 * `entry` is for Halibut's index, which keeps links and code but not emphasis.
 */
export type Detail = 'full' | 'links' | 'styles' | 'text' | 'entry';

const PLAIN = Styles.NONE;
const SPECIAL_OR_SPACE = /[&<> ]/;
const OPTION = /(?<![^\s([|])-\S+/g;

export function renderInlines(
  inlines: readonly Inline[],
  context: BodyContext,
  detail: Detail = 'full',
): string {
  const first = inlines[0];
  if (inlines.length === 1 && first?.kind === 'text') return escapeText(first.text);
  const writer = new InlineWriter(context, detail);
  writer.addAll(inlines, PLAIN);
  return writer.finish();
}

/** In fallback text and the label of a bibliography entry, Halibut tags each word and space by itself. */
export function renderWordByWord(
  inlines: readonly Inline[],
  context: BodyContext,
  detail: Detail = 'full',
  styles = PLAIN,
): string {
  const writer = new InlineWriter(context, detail, !context.modern);
  writer.addAll(inlines, styles);
  return writer.finish();
}

function hasStyle(nodes: readonly Inline[]): boolean {
  return nodes.some(
    (node) => node.kind === 'styled' || ('children' in node && hasStyle(node.children ?? [])),
  );
}

/**
 * A style's tag opens just before its first visible text and closes just after its last, as in Halibut.
 * So neighbours of one style share a tag, even across an anchor or the edge of a link.
 */
class InlineWriter {
  private html = '';
  private open = PLAIN;
  /** Anchors and link edges since the last visible text. */
  private pending = '';
  private inLink = false;
  /** What the outermost style holds, and whether that has styles, which Halibut refuses. */
  private outermost: readonly Inline[] = [];
  private nested: boolean | undefined;

  constructor(
    private readonly context: BodyContext,
    private readonly detail: Detail,
    private readonly wordByWord = false,
  ) {}

  finish(): string {
    return this.html + this.open.closing + this.pending;
  }

  addAll(nodes: readonly Inline[], styles: Styles): void {
    // An index, and the usual nodes first: this loop is hot long before the optimiser gets to it.
    for (let at = 0, { length } = nodes; at < length; at++) {
      const node = nodes[at] as Inline;
      const { kind } = node;
      if (kind === 'styled') this.addStyled(node, styles);
      else if (kind !== 'text' || this.wordByWord) this.add(node, styles);
      else if (styles === this.open && !this.pending) this.html += escapeText(node.text);
      else this.show(escapeText(node.text), styles);
    }
  }

  private add(node: Inline, styles: Styles): void {
    switch (node.kind) {
      case 'text':
        if (!this.wordByWord) return this.show(escapeText(node.text), styles);
        for (const word of wordsOf(node.text)) this.show(escapeText(word), styles);
        return;
      case 'literal':
        return this.show(this.unbroken(node.text), styles);
      case 'unicode':
        return this.addUnicode(node, styles);
      case 'styled':
        return this.addStyled(node, styles);
      case 'quoted':
        this.show(this.context.openQuote, styles);
        this.addAll(node.children, styles);
        return this.show(this.context.closeQuote, styles);
      case 'reference':
      case 'link':
        return this.addLink(node, styles);
      case 'indexTerm':
        if (this.detail === 'full') this.pending += this.context.anchors(node);
        return;
      case 'image':
        return this.show(
          this.detail === 'text' ? escapeText(node.description) : renderImage(node, this.context),
          styles,
        );
    }
  }

  private unbroken(text: string): string {
    if (!SPECIAL_OR_SPACE.test(text)) return text;
    return escapeText(text).replaceAll(' ', this.context.modern ? '\u00a0' : '&nbsp;');
  }

  private addUnicode({ text, fallback }: Unicode, styles: Styles): void {
    const { context } = this;
    if (context.modern || !fallback?.length || context.settings.get('restrict-charset').canEncode(text)) {
      return this.show(this.unbroken(text), styles);
    }
    const detail = this.detail === 'entry' ? 'links' : this.detail;
    this.show(renderWordByWord(fallback, context, detail, styles), styles);
  }

  private addStyled({ style, children }: Styled, outer: Styles): void {
    if (this.detail === 'text') return this.addAll(children, outer);
    if (outer === PLAIN) {
      this.outermost = children;
      this.nested = undefined;
    }
    const styles = outer.with(style);
    if (this.context.keepOptionsWhole && isCode(style)) this.addCodeWithOptions(children, styles);
    else this.addAll(children, styles);
  }

  private addCodeWithOptions(children: readonly Inline[], styles: Styles): void {
    let code = '';
    const showCode = (): void => {
      const whole = (option: string): string => `<span${this.context.styled('option')}>${option}</span>`;
      if (code) this.show(code.replace(OPTION, whole), styles);
      code = '';
    };
    for (const node of children) {
      if (node.kind === 'text') code += escapeText(node.text);
      else if (node.kind === 'literal') code += this.unbroken(node.text);
      else {
        showCode();
        this.add(node, styles);
      }
    }
    showCode();
  }

  private addLink(node: Reference | Link, outer: Styles): void {
    const { document, modern } = this.context;
    const children = node.kind === 'link' ? node.children : referenceText(document, node);
    // A generated label does not take on the style around it.
    const styles = node.children || modern ? outer : PLAIN;
    const ownText = node.kind === 'reference' && node.children !== undefined;
    const nestsProperly =
      modern || ownText || (outer !== PLAIN && (this.nested ??= hasStyle(this.outermost)));
    const href = nestsProperly && this.inLink ? undefined : this.hrefOf(node);
    if (href === undefined) return this.addAll(children, styles);

    const wasInLink = this.inLink;
    this.inLink = true;
    if (nestsProperly) this.show('', PLAIN);
    this.pending += `<a href="${escapeAddress(href)}">`;
    this.addAll(children, styles);
    if (nestsProperly) this.show('', PLAIN);
    this.pending += '</a>';
    this.inLink = wasInLink;
  }

  private hrefOf(node: Reference | Link): string | undefined {
    const { document, options } = this.context;
    if (this.detail === 'styles' || this.detail === 'text') return undefined;
    if (node.kind === 'link') return options.linkHref ? options.linkHref(node) : node.url;
    const target = document.keywords.get(node.keyword.text);
    return target && options.hrefOf(target.node, target.section);
  }

  private show(html: string, wanted: Styles): void {
    const { open, pending } = this;
    const styles = this.detail === 'entry' && wanted !== PLAIN ? wanted.codeOnly : wanted;
    if (this.wordByWord) this.html += open.closing + pending + styles.opening + html;
    else this.html += (styles === open ? pending : open.changeTo(styles, pending)) + html;
    this.open = styles;
    this.pending = '';
  }
}

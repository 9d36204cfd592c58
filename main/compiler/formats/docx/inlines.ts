import { unhandled } from '../../../../shared/unhandled';
import type { Document, IndexEntry, Target } from '../../document/model';
import { plainText } from '../../document/plain-text';
import type { Size } from '../../pictures/header';
import { sizePicture } from '../../pictures/size';
import { partsOfEntry } from '../../syntax/index-terms';
import type { Footnote, Inline } from '../../syntax/inline';
import { choosePair, type Pair, showsEverything } from '../../typeset/alternatives';
import {
  CODE_BITS,
  type ImageRun,
  type LinkEdge,
  type Run,
  STYLE_BITS,
  type Styling,
  textOfRun,
  toRuns,
} from '../../typeset/runs';
import type { Bookmarks } from './bookmarks';
import type { Media } from './pictures';
import { BOLD, ITALIC } from './styles';
import { field, paragraph, Relationships, run, setting, textRun, w } from './xml';

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;

/** The link that is open while a paragraph is written. */
interface OpenLink {
  readonly node: LinkEdge['node'];
  /** The number within its label that Word can keep up to date, and the field that does so. */
  readonly live: { readonly number: string; readonly instruction: string } | undefined;
}

/** Writes running text, and collects its footnotes. */
export class InlineWriter {
  readonly footnotes: string[] = [];
  readonly bodyRelationships = new Relationships();
  readonly footnoteRelationships = new Relationships();
  private readonly quotes: Pair;

  /** `room` is the text area, in points. */
  constructor(
    readonly document: Document,
    readonly bookmarks: Bookmarks,
    private readonly media: Media,
    readonly room: Size,
  ) {
    this.quotes = choosePair(document.settings.get('quotes') ?? ['‘', '’'], showsEverything);
  }

  /** `width` is that of the line, for pictures. */
  write(
    inlines: readonly Inline[],
    width = this.room.width,
    style = 0,
    relationships = this.bodyRelationships,
  ): string {
    let link: OpenLink | undefined;
    const writeRun = (each: Run): string => {
      switch (each.kind) {
        case 'text':
        case 'openQuote':
        case 'closeQuote':
          return this.text(textOfRun(each, this.quotes), each, link);
        case 'linkStart': {
          // Word's links do not nest.
          const start = link ? undefined : this.linkStart(each.node, relationships);
          if (start) link = { node: each.node, live: this.liveNumber(each.node) };
          return start ?? '';
        }
        case 'linkEnd':
          if (link?.node !== each.node) return '';
          link = undefined;
          return '</w:hyperlink>';
        case 'index':
          return (this.document.index.tagOf(each.node)?.entries ?? [])
            .map((entry) => this.indexField(entry))
            .join('');
        case 'image':
          return this.picture(each, width, relationships);
        case 'footnote':
          return this.footnote(each.node);
        case 'lineBreak':
          return run(w('br'));
        default:
          return unhandled(each);
      }
    };
    return joinTexts(toRuns(inlines, this.document, showsEverything, style, 'styled'))
      .map(writeRun)
      .join('');
  }

  /** Plain text that leads to a node. */
  linkTo(node: Target['node'] | undefined, text: string): string {
    const anchor = node && this.bookmarks.nameOf(node);
    return anchor ? w('hyperlink', { anchor }, plainRun(text)) : plainRun(text);
  }

  private text(text: string, styling: Styling, link: OpenLink | undefined): string {
    const look = propertiesOf(styling, link !== undefined) + directionOf(text);
    const at = link?.live ? text.lastIndexOf(link.live.number) : -1;
    if (!link?.live || at < 0 || (at > 0 && /^[A-Za-z]/.test(text))) return textRun(text, look);
    const { number, instruction } = link.live;
    return (
      textRun(text.slice(0, at), look) +
      field(instruction, textRun(number, look)) +
      textRun(text.slice(at + number.length), look)
    );
  }

  private linkStart(node: LinkEdge['node'], relationships: Relationships): string | undefined {
    if (node.kind === 'link') {
      const address = node.url.replace(/[^\w!#-'(-/:;=?@[\]~]+/gu, (text) =>
        encodeURIComponent(Buffer.from(text).toString()),
      );
      return address ? `<w:hyperlink r:id="${relationships.idOf('hyperlink', address)}">` : undefined;
    }
    const target = this.document.keywords.get(node.keyword.text);
    const anchor = target && this.bookmarks.nameOf(target.node);
    return anchor && `<w:hyperlink w:anchor="${anchor}">`;
  }

  private liveNumber(node: LinkEdge['node']): OpenLink['live'] {
    const target =
      node.kind === 'reference' && !node.children
        ? this.document.keywords.get(node.keyword.text)?.node
        : undefined;
    if (target?.kind !== 'section' && target?.kind !== 'captioned') return undefined;
    // With \r the field gives a paragraph's number, and without it the marked text.
    const instruction = `REF ${this.bookmarks.nameOf(target)}${target.kind === 'section' ? ' \\r' : ''} \\h`;
    return target.number ? { number: target.number, instruction } : undefined;
  }

  /** With a `pointer`, such as "see lid", the entry shows that in place of a page. */
  indexField({ display }: IndexEntry, pointer?: string): string {
    const escaped = (text: string): string => text.replace(/[\\":;]/g, '\\$&');
    const parts = partsOfEntry(display).map((each) => escaped(plainText(each ?? [], this.document)));
    return field(`XE "${parts.join(':')}"${pointer ? ` \\t "${escaped(pointer)}"` : ''}`);
  }

  private picture(image: ImageRun, width: number, relationships: Relationships): string {
    const { node } = image;
    const picture = this.document.pictures.get(node);
    const size = picture && sizePicture(picture, node.width, { width, height: this.room.height * 0.85 });
    const drawing = picture && size && this.media.drawing(picture, size, node.description, relationships);
    return drawing ?? this.text(`[${node.description}]`, image, undefined);
  }

  private footnote({ children }: Footnote): string {
    const id = this.footnotes.length + 1;
    const raised = setting('rStyle', 'FootnoteReference');
    const text = this.write(children, this.room.width, 0, this.footnoteRelationships);
    this.footnotes.push(
      w('footnote', { id }, paragraph('FootnoteText', run(w('footnoteRef'), raised) + textRun(' ') + text)),
    );
    return run(w('footnoteReference', { id }), raised);
  }
}

export function plainRun(text: string, properties = ''): string {
  return textRun(text, properties + directionOf(text));
}

function directionOf(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? '<w:rtl/>' : '';
}

/** A run has one named style. Whatever else it has is set directly. */
function propertiesOf({ style, nesting }: Styling, isLink: boolean): string {
  const named =
    style & CODE_BITS
      ? 'VerbatimChar'
      : nesting.includes('key')
        ? 'Key'
        : nesting.includes('menu')
          ? 'Menu'
          : isLink
            ? 'Hyperlink'
            : '';
  const isUnderlined = nesting.includes('underline');
  const isBold = style & STYLE_BITS.strong && named !== 'Key' && named !== 'Menu';
  const isItalic = isUnderlined ? nesting.includes('emphasis') : style & STYLE_BITS.emphasis;
  return (
    (named && `<w:rStyle w:val="${named}"/>`) +
    (isBold ? BOLD : '') +
    (isItalic ? ITALIC : '') +
    (isUnderlined ? '<w:u w:val="single"/>' : '')
  );
}

/** Makes one run of neighbours that look alike, so that a macro's or a condition's edge leaves no trace. */
function joinTexts(runs: readonly Run[]): Run[] {
  const joined: Run[] = [];
  for (const each of runs) {
    const last = joined.at(-1);
    const continues =
      each.kind === 'text' &&
      last?.kind === 'text' &&
      last.breakable === each.breakable &&
      last.style === each.style &&
      last.nesting.join() === each.nesting.join() &&
      directionOf(last.text) === directionOf(each.text);
    if (continues) joined[joined.length - 1] = { ...last, text: last.text + each.text };
    else joined.push(each);
  }
  return joined;
}

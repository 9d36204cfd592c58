import { unhandled } from '../../../../shared/unhandled';
import type { Document, Picture } from '../../document/model';
import { screenSize } from '../../pictures/size';
import type { Footnote, Image, Inline, Link, Reference, Style } from '../../syntax/inline';
import { choosePair, type Pair, showsEverything } from '../../typeset/alternatives';
import { CODE_BITS, type Run, STYLE_BITS, type Styling, textOfRun, toRuns } from '../../typeset/runs';
import { escapeAddress, escapeAttribute } from '../web/escape';
import type { Names } from '../web/names';
import type { PictureFiles } from '../web/picture-files';
import { emphasise, type MarkdownRun, TAG_BITS } from './emphasis';
import { destination, escapeDescription } from './escape';

const DEFAULT_QUOTES = ['‘', '’'];

export class MarkdownInlines {
  private readonly quotes: Pair;
  /** Markdown numbers footnotes through the whole file. */
  private readonly noteNumbers: ReadonlyMap<Footnote, number>;

  constructor(
    readonly document: Document,
    private readonly names: Names,
    private readonly pictures: PictureFiles,
  ) {
    this.quotes = choosePair(document.settings.get('quotes') ?? DEFAULT_QUOTES, showsEverything);
    this.noteNumbers = new Map([...document.footnotes.keys()].map((note, at) => [note, at + 1]));
  }

  noteMark(footnote: Footnote): string {
    return `[^${this.noteNumbers.get(footnote) ?? 0}]`;
  }

  render(inlines: readonly Inline[], baseStyle = 0): string {
    const pieces: MarkdownRun[] = [];
    let link: { node: Reference | Link; address: string; pieces: MarkdownRun[] } | undefined;
    for (const run of toRuns(inlines, this.document, showsEverything)) {
      if (run.kind === 'linkStart' && !link) {
        const address = this.addressOf(run.node);
        if (address !== undefined) link = { node: run.node, address, pieces: [] };
      } else if (run.kind === 'linkEnd' && run.node === link?.node) {
        pieces.push(linked(link.pieces, link.address));
        link = undefined;
      } else {
        const piece = this.pieceOf(run);
        if (piece) (link?.pieces ?? pieces).push({ ...piece, style: piece.style | baseStyle });
      }
    }
    return emphasise(pieces.flatMap((piece, at) => apartFromNote(piece, pieces[at - 1])));
  }

  /** A link to an anchor in the same file. Links within `inlines` are only text. */
  linkTo(name: string, inlines: readonly Inline[], prefix = ''): string {
    const pieces = toRuns(inlines, this.document, showsEverything).flatMap((run) => this.pieceOf(run) ?? []);
    return linked([{ text: prefix, style: 0 }, ...pieces], `#${name}`).text;
  }

  private pieceOf(run: Run): MarkdownRun | undefined {
    switch (run.kind) {
      case 'text': {
        // A reader may copy code, so its spaces stay plain.
        const isFixed = !run.breakable && !(run.style & CODE_BITS);
        return { text: isFixed ? run.text.replaceAll(' ', '\u00a0') : run.text, style: styleOf(run) };
      }
      case 'openQuote':
      case 'closeQuote':
        return { text: textOfRun(run, this.quotes), style: styleOf(run) };
      case 'footnote':
        return { text: this.noteMark(run.node), style: 0, isMarkup: true };
      case 'lineBreak':
        return { text: '<br>', style: 0, isMarkup: true };
      case 'image': {
        const picture = this.document.pictures.get(run.node);
        if (!picture) return { text: `[${run.node.description}]`, style: styleOf(run) };
        return { text: this.picture(run.node, picture), style: styleOf(run), isMarkup: true };
      }
      case 'linkStart':
      case 'linkEnd':
      case 'index':
        return undefined;
      default:
        return unhandled(run);
    }
  }

  /** Only a tag can give a picture a width. */
  private picture(image: Image, picture: Picture): string {
    const path = this.pictures.pathOf(picture);
    const { width } = screenSize(picture, image.width);
    if (!image.width && width === Math.round(picture.width))
      return `![${escapeDescription(image.description)}](${destination(path)})`;
    const size = image.width?.unit === '%' ? `${image.width.amount}%` : width;
    return `<img src="${escapeAddress(path)}" alt="${escapeAttribute(image.description)}" width="${size}">`;
  }

  private addressOf(node: Reference | Link): string | undefined {
    if (node.kind === 'link') return node.url;
    const target = this.document.keywords.get(node.keyword.text);
    return target && `#${this.names.of(target.node)}`;
  }
}

function styleOf({ nesting }: Styling): number {
  const bitOf = (style: Style): number =>
    style === 'key' || style === 'underline' ? TAG_BITS[style] : STYLE_BITS[style];
  return nesting.reduce((bits, style) => bits | bitOf(style), 0);
}

/** Straight after a footnote's mark, a parenthesis would make a link of it, and a colon a definition. */
function apartFromNote(piece: MarkdownRun, before: MarkdownRun | undefined): MarkdownRun[] {
  const followsNote = before?.isMarkup && /^\[\^\d+\]$/.test(before.text);
  if (!followsNote || piece.isMarkup || piece.style & CODE_BITS || !/^[(:]/.test(piece.text)) return [piece];
  return [
    { text: `\\${piece.text.charAt(0)}`, style: piece.style, isMarkup: true },
    { ...piece, text: piece.text.slice(1) },
  ];
}

/** Emphasis that covers the whole link goes outside it, to join any around it. */
function linked(pieces: readonly MarkdownRun[], address: string): MarkdownRun {
  const style = pieces.reduce(
    (shared, piece) => shared & piece.style,
    STYLE_BITS.strong | STYLE_BITS.emphasis,
  );
  const text = emphasise(
    pieces.map((piece) => ({ ...piece, style: piece.style & ~style })),
    '[]',
  );
  // A link whose text starts with a caret would be read as a footnote's mark.
  return {
    text: `[${text.replace(/^\^/, '&#94;')}](${destination(address)})`,
    style: text ? style : 0,
    isMarkup: true,
  };
}

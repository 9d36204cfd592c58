import { unhandled } from '../../../../shared/unhandled';
import type { Document } from '../../document/model';
import type { Inline, Link, Reference } from '../../syntax/inline';
import { choosePair, type Pair, showsEverything } from '../../typeset/alternatives';
import { CODE_BITS, type Run, STYLE_BITS, textOfRun, toRuns } from '../../typeset/runs';
import type { Names } from '../web/names';
import type { PictureFiles } from '../web/picture-files';
import { emphasise, type MarkdownRun } from './emphasis';
import { destination, escapeText } from './escape';

const DEFAULT_QUOTES = ['‘', '’'];

export class MarkdownInlines {
  private readonly quotes: Pair;

  constructor(
    readonly document: Document,
    private readonly names: Names,
    private readonly pictures: PictureFiles,
  ) {
    this.quotes = choosePair(document.settings.get('quotes') ?? DEFAULT_QUOTES, showsEverything);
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
    return emphasise(pieces);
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
        return { text: isFixed ? run.text.replaceAll(' ', '\u00a0') : run.text, style: run.style };
      }
      case 'openQuote':
      case 'closeQuote':
        return { text: textOfRun(run, this.quotes), style: run.style };
      case 'footnote':
        return { text: textOfRun(run, this.quotes), style: run.style };
      case 'lineBreak':
        return { text: '<br>', style: 0, isMarkup: true };
      case 'image': {
        const { description } = run.node;
        const picture = this.document.pictures.get(run.node);
        if (!picture) return { text: description, style: run.style };
        const text = `![${escapeText(description)}](${destination(this.pictures.pathOf(picture))})`;
        return { text, style: run.style, isMarkup: true };
      }
      case 'linkStart':
      case 'linkEnd':
      case 'index':
        return undefined;
      default:
        return unhandled(run);
    }
  }

  private addressOf(node: Reference | Link): string | undefined {
    if (node.kind === 'link') return node.url;
    const target = this.document.keywords.get(node.keyword.text);
    return target && `#${this.names.of(target.node)}`;
  }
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
  return { text: `[${text}](${destination(address)})`, style: text ? style : 0, isMarkup: true };
}

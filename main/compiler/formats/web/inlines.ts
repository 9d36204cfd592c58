import { unhandled } from '../../../../shared/unhandled';
import type { Document } from '../../document/model';
import { screenSize } from '../../pictures/size';
import type { Image, Inline, Link, Reference } from '../../syntax/inline';
import { chooseQuotes, type Pair, showsEverything } from '../../typeset/alternatives';
import { type Run, textOfRun, toRuns } from '../../typeset/runs';
import { codeDirection } from './code';
import { shareStyle } from './elements';
import { escapeAddress, escapeAttribute, escapeText, xmlCharacters } from './escape';
import { noteMark } from './notes';
import { StyleTagger } from './style-tags';
import type { BodyOptions } from './body-options';

/**
 * How much markup is kept. `links` leaves out anchors, for text that is repeated away from its place.
 * `styles` leaves out links too, for the text of a link.
 */
export type Detail = 'full' | 'links' | 'styles';

const markOption = (option: string): string => `<span class="option">${option}</span>`;

/** Writes the contents of a paragraph as markup that is properly nested, and reads the same as HTML and as XML. */
export class InlineWriter {
  private readonly quotes: Pair;
  private readonly keepsOptionsWhole: boolean;

  constructor(
    readonly document: Document,
    private readonly options: BodyOptions,
  ) {
    const { settings } = document;
    const charset = settings.get('html-restrict-charset');
    this.quotes = chooseQuotes(settings, 'html-quotes', (text) => charset.canEncode(text));
    this.keepsOptionsWhole = settings.get('keep-options-whole');
  }

  write(inlines: readonly Inline[], detail: Detail = 'full'): string {
    const tagger = new StyleTagger(
      this.keepsOptionsWhole ? markOption : undefined,
      codeDirection(this.document),
    );
    // HTML allows no link within a link, so an inner one is only text.
    let openLink: Reference | Link | undefined;
    for (const run of this.runsOf(inlines)) {
      switch (run.kind) {
        case 'text':
        case 'openQuote':
        case 'closeQuote':
          tagger.addText(this.escapedText(run), run.nesting);
          break;
        case 'image':
          tagger.addElement(this.image(run.node), run.nesting);
          break;
        case 'index': {
          const id = detail === 'full' ? this.options.idOf(run.node) : undefined;
          if (id !== undefined) tagger.addInvisible(`<span id="${escapeAttribute(id)}"></span>`);
          break;
        }
        case 'footnote':
          if (detail === 'full') tagger.addElement(noteMark(run.number, this.options.notes), []);
          break;
        case 'lineBreak':
          tagger.addElement('<br />', []);
          break;
        case 'linkStart': {
          const href = openLink || detail === 'styles' ? undefined : this.hrefOf(run.node);
          if (href === undefined) break;
          openLink = run.node;
          tagger.closeStyles();
          tagger.addInvisible(`<a href="${escapeAddress(href)}">`);
          break;
        }
        case 'linkEnd':
          if (run.node !== openLink) break;
          openLink = undefined;
          tagger.closeStyles();
          tagger.addInvisible('</a>');
          break;
        default:
          return unhandled(run);
      }
    }
    return xmlCharacters(tagger.finish());
  }

  /** The escaped text alone, with no tags. */
  writeText(inlines: readonly Inline[]): string {
    const texts = this.runsOf(inlines).map((run) => this.escapedText(run));
    return xmlCharacters(texts.join(''));
  }

  private runsOf(inlines: readonly Inline[]): Run[] {
    return toRuns(inlines, this.document, showsEverything, 0, 'styled');
  }

  private escapedText(run: Run): string {
    const text = escapeText(textOfRun(run, this.quotes));
    return run.kind === 'text' && !run.breakable ? text.replaceAll(' ', '\u00a0') : text;
  }

  private image(image: Image): string {
    const picture = this.document.pictures.get(image);
    if (!picture) return `<span class="missing-picture">${escapeText(image.description)}</span>`;
    const [attribute, source] = this.options.pictureSource(picture);
    const description = escapeAttribute(image.description);
    const { width, height } = screenSize(picture, image.width);
    const size = `width="${width}" height="${height}"${shareStyle(image)}`;
    return `<img class="picture" ${attribute}="${escapeAddress(source)}" alt="${description}" ${size} />`;
  }

  private hrefOf(node: Reference | Link): string | undefined {
    if (node.kind === 'link') return this.options.linkHref(node);
    const target = this.document.keywords.get(node.keyword.text);
    return target && this.options.targetHref(target);
  }
}

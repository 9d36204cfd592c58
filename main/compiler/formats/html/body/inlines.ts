import { unhandled } from '../../../../../shared/unhandled';
import { screenSize } from '../../../pictures/size';
import { isCode } from '../../../syntax/index-terms';
import type { Image, Inline, Link, Reference, Style } from '../../../syntax/inline';
import { showsEverything } from '../../../typeset/alternatives';
import {
  fallbackWords,
  type FootnoteRun,
  type LinkEdge,
  type Run,
  splitIntoWords,
  textOfRun,
  type TextRun,
  toRuns,
} from '../../../typeset/runs';
import { codeDirection } from '../../web/code';
import { shareStyle } from '../../web/elements';
import { escapeAddress, escapeAttribute, escapeText } from '../../web/escape';
import { StyleTagger } from '../../web/style-tags';
import { WIDEST_IN_CHM } from '../plan/pictures';
import { link, type PageContext } from './context';

/**
 * How much markup is kept: all, all but anchors, only styles (for the text of a link), or none.
 * `entry` is for Halibut's index, which keeps links and code but not emphasis.
 */
export type Detail = 'full' | 'links' | 'styles' | 'text' | 'entry';

export function renderInlines(
  inlines: readonly Inline[],
  context: PageContext,
  detail: Detail = 'full',
): string {
  // Most titles and index entries, and many paragraphs, have no markup at all.
  if (inlines.length === 1 && inlines[0]?.kind === 'text') return escapeText(inlines[0].text);
  return new RunWriter(toRuns(inlines, context.document, showsEverything), context, detail).write();
}

/** In the label of a bibliography entry, as in fallback text, Halibut tags each word and space by itself. */
export function renderWordByWord(inlines: readonly Inline[], context: PageContext): string {
  const words = splitIntoWords(toRuns(inlines, context.document, showsEverything));
  return new RunWriter(words, context, 'full', true).write();
}

/** Writes one paragraph's runs with Halibut's tags, even where those overlap the tags of a link. */
class RunWriter {
  private readonly tagger: StyleTagger;
  /** For each link that has started and not ended, the kind of tag that it got. */
  private readonly links: ('none' | 'overlapping' | 'nested')[] = [];
  private hasNestedStyles: boolean | undefined;

  constructor(
    private readonly runs: readonly Run[],
    private readonly context: PageContext,
    private readonly detail: Detail,
    private readonly tagsEachRun = false,
  ) {
    const markOption = (option: string): string => `<span${context.styled('option')}>${option}</span>`;
    this.tagger = new StyleTagger(
      context.settings.keepsOptionsWhole ? markOption : undefined,
      codeDirection(context.document),
    );
  }

  write(): string {
    this.runs.forEach((run) => {
      this.add(run);
      if (this.tagsEachRun) this.tagger.closeStyles();
    });
    return this.tagger.finish();
  }

  private add(run: Run): void {
    const { tagger, context, detail } = this;
    switch (run.kind) {
      case 'text':
        return this.addText(run);
      case 'openQuote':
      case 'closeQuote':
        return tagger.addText(escapeText(textOfRun(run, context.settings.quotes)), this.kept(run.nesting));
      case 'footnote':
        return detail === 'full' ? tagger.addElement(this.noteMark(run), []) : undefined;
      case 'lineBreak':
        return tagger.addElement(detail === 'text' ? ' ' : `<br${context.settings.voidEnd}`, []);
      case 'image':
        return tagger.addElement(this.image(run.node), this.kept(run.nesting));
      case 'index':
        return tagger.addInvisible(detail === 'full' ? context.anchors(run.node) : '');
      case 'linkStart':
        return this.startLink(run);
      case 'linkEnd':
        return this.endLink();
      default:
        return unhandled(run);
    }
  }

  private addText(run: TextRun): void {
    const { tagger, context, detail } = this;
    const styles = this.kept(run.nesting);
    if (styles.includes('key')) context.needsStyles = true;
    const fallback = fallbackWords(run, context.document, context.settings.canShow);
    if (fallback?.length) {
      const writer = new RunWriter(fallback, context, detail === 'entry' ? 'links' : detail, true);
      return tagger.addElement(writer.write(), styles);
    }
    const text = escapeText(run.text);
    tagger.addText(run.breakable ? text : text.replaceAll(' ', '&nbsp;'), styles);
  }

  /** Those of a run's styles that this level of detail shows. */
  private kept(styles: readonly Style[]): readonly Style[] {
    if (this.detail === 'text') return [];
    return this.detail === 'entry' ? styles.filter(isCode) : styles;
  }

  private noteMark({ node, number }: FootnoteRun): string {
    const { note, mark } = this.context.plan.noteAnchors(node);
    return `<sup>${this.context.anchorsNamed([mark])}${link(`#${note}`, String(number))}</sup>`;
  }

  private image(image: Image): string {
    const { context } = this;
    const { family, voidEnd } = context.settings;
    const picture = context.document.pictures.get(image);
    if (this.detail === 'text') return escapeText(image.description);
    if (!picture) return `<span${context.styled('missing-picture')}>${escapeText(image.description)}</span>`;
    const { width, height } = screenSize(picture, image.width, family === 'chm' ? WIDEST_IN_CHM : Infinity);
    const source = escapeAddress(context.plan.pictureName(picture));
    const description = escapeAttribute(image.description);
    return `<img${context.styled('picture')} src="${source}" alt="${description}" width="${width}" height="${height}"${shareStyle(image)}${voidEnd}`;
  }

  private startLink(edge: LinkEdge): void {
    const { tagger, links } = this;
    const nests = this.isBeyondHalibut(edge);
    const href = nests && links.some((tag) => tag !== 'none') ? undefined : this.hrefOf(edge.node);
    if (href === undefined) return void links.push('none');
    links.push(nests ? 'nested' : 'overlapping');
    if (nests) tagger.closeStyles();
    tagger.addInvisible(`<a href="${escapeAddress(href)}">`);
  }

  private endLink(): void {
    const tag = this.links.pop();
    if (tag === 'nested') this.tagger.closeStyles();
    if (tag !== 'none') this.tagger.addInvisible('</a>');
  }

  /** Halibut has no `\R` and refuses a style within a style, so those links are free to nest properly. */
  private isBeyondHalibut({ node, nesting }: LinkEdge): boolean {
    if (node.kind === 'reference' && node.children) return true;
    if (nesting.length === 0) return false;
    return (this.hasNestedStyles ??= this.runs.some((run) => 'nesting' in run && run.nesting.length > 1));
  }

  private hrefOf(node: Reference | Link): string | undefined {
    if (this.detail === 'styles' || this.detail === 'text') return undefined;
    if (node.kind === 'link') return node.url;
    const target = this.context.document.keywords.get(node.keyword.text);
    return target && this.context.hrefOf(target.node, target.section);
  }
}

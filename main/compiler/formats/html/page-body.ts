import type { Document, Section } from '../../document/model';
import type { Paragraph } from '../../syntax/paragraph';
import { link } from './body/context';
import { BodyRenderer } from './body/renderer';
import { contentsDepth, contentsList, countEntries } from './contents';
import type { Chunk, PageEncoder } from './page-bytes';
import { addressOf, hasPagesBelow, type Page, type PagePlan, type Part } from './page-plan';

/** What one page holds between its navigation links and its address. */
export class PageBody {
  readonly renderer: BodyRenderer;
  private readonly lastParagraph: Paragraph | undefined;
  private page: Page;

  constructor(
    private readonly plan: PagePlan,
    private readonly encoder: PageEncoder,
  ) {
    const { document, settings } = plan;
    this.page = plan.top.page;
    this.lastParagraph = lastParagraph(document);
    this.renderer = new BodyRenderer(document, {
      dialect: settings.get('version').startsWith('xhtml') ? 'xhtml' : 'html',
      spell: encoder.spell,
      family: settings.family,
      anchorsOf: (node) => plan.anchorsOf(node),
      hrefOf: (node, section) => addressOf(plan.partOf(section).page, plan.anchorsOf(node)[0], this.page),
      pictureSource: (picture) => plan.pictureName(picture),
    });
  }

  render(page: Page): { html: Chunk[]; needsStyles: boolean } {
    const { context } = this.renderer;
    this.page = page;
    context.needsStyles = false;
    const firstDepth = page.parts[0]?.depth ?? 0;
    const html: Chunk[] = [];
    for (const part of page.parts) this.encoder.append(html, this.part(part, part.depth - firstDepth + 1));
    return { html, needsStyles: context.needsStyles };
  }

  private part(part: Part, level: number): string {
    const { renderer, plan } = this;
    const { content } = part;
    const ownContents = level === 1 ? this.leafContents(part) : '';
    if (content === 'index') {
      const anchors = part.fragments.map((name) => renderer.context.anchor(name)).join('');
      return `${ownContents}<h${level}>${anchors}${this.label(part)}</h${level}>${renderer.index()}`;
    }
    const start =
      content === 'top'
        ? renderer.title().slice(0, -1) + ownContents + '\n' + renderer.blocks(plan.document.preamble.blocks)
        : ownContents + this.heading(content, level) + renderer.blocks(content.blocks);
    return hasPagesBelow(part)
      ? start + this.contents(part.children, contentsDepth(part, plan.settings))
      : start;
  }

  /** Halibut ends a heading's line only if something follows it, if only a directive on the command line. */
  private heading(section: Section, level: number): string {
    const html = this.renderer.heading(section, level);
    return section.heading === this.lastParagraph ? html.slice(0, -1) : html;
  }

  /** The list that opens a page with no pages below it. */
  private leafContents(first: Part): string {
    const { settings } = this.plan;
    if (!settings.get('leaf-contains-contents')) return '';
    if (hasPagesBelow(first)) return '';
    const deepest = contentsDepth(first, settings);
    if (countEntries([first], deepest) < settings.get('leaf-smallest-contents')) return '';
    return this.contents(first.content === 'top' ? first.children : [first], deepest);
  }

  private contents(parts: readonly Part[], deepest: number): string {
    return contentsList(parts, deepest, (part) =>
      link(addressOf(part.page, part.fragments[0], this.page), this.label(part)),
    );
  }

  private label(part: Part): string {
    const { content } = part;
    if (typeof content !== 'object') return this.renderer.text(this.plan.settings.indexText);
    return this.renderer.headingText(content);
  }
}

function lastParagraph({ files, settings }: Document): Paragraph | undefined {
  if (settings.all.some((use) => !use.directive)) return undefined;
  for (const { paragraphs } of [...files].reverse()) {
    const last = paragraphs.filter(({ kind }) => kind !== 'macroDefinition').at(-1);
    if (last) return last;
  }
  return undefined;
}

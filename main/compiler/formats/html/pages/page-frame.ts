import type { PageKey } from '../../../config/directives/html';
import { link, PageContext, type PageLook } from '../body/context';
import { escapeAddress, escapeAttribute, escapeText } from '../../web/escape';
import { draftMark, footerLine } from '../../web/identity-markup';
import { renderInlines } from '../body/inlines';
import { DOCTYPES } from './doctypes';
import { type Chunk, rawHtml } from './encoding';
import type { Page, PagePlan } from '../plan/page-plan';
import type { PageSettings } from '../plan/page-settings';
import { isDesigned, styleElement } from './style-element';

const RELATIONS = ['previous', 'ToC', 'up', 'index', 'next'] as const;

/** The pages that one links to. Each is absent where there is none, or where it is the page itself. */
type Neighbours = Readonly<Record<(typeof RELATIONS)[number], Page | undefined>>;

/** All of a page but its body: the head, the navigation links and the address. */
export class PageFrame {
  private readonly settings: PageSettings;
  private readonly voidEnd: string;
  /** What is the same on every page, in order. */
  private readonly start: string;
  private readonly styles: string;
  private readonly draftMark: string;
  private readonly headEnd: Chunk;
  private readonly bodyTag: Chunk;
  private readonly bodyStart: Chunk;
  private readonly navigationStart: readonly Chunk[];
  private readonly foot: readonly Chunk[];

  constructor(
    private readonly plan: PagePlan,
    private readonly look: PageLook,
    private readonly localHeads: ReadonlyMap<Page, readonly Chunk[]>,
  ) {
    this.settings = plan.settings;
    this.voidEnd = plan.settings.voidEnd;
    this.start = this.prologue() + this.metadata();
    this.styles = styleElement(look.identity);
    this.draftMark = draftMark(plan.document.settings);
    this.headEnd = this.raw('head-end')[0] ?? '';
    this.bodyTag = this.raw('body-tag')[0] ?? '<body>';
    this.bodyStart = this.raw('body-start')[0] ?? '';
    this.navigationStart = ['<p', ...this.raw('navigation-attributes').flatMap((raw) => [' ', raw])];
    this.foot = this.makeFoot();
  }

  /** The whole page. `context` is the one in which `body` was written. */
  around(body: string, context: PageContext): Chunk[] {
    const { page } = context;
    const needsStyles = context.needsStyles || this.draftMark !== '' || isDesigned(this.look.identity);
    const neighbours = this.neighbours(page);
    const title = `<title>${this.title(context)}</title>\n`;
    const head = this.start + title + this.relatedLinks(neighbours) + (needsStyles ? this.styles : '');
    return [head, this.headEnd].concat(
      this.localHeads.get(page) ?? [],
      ['</head>\n', this.bodyTag, '\n', this.bodyStart, this.draftMark],
      this.navigation(neighbours),
      body,
      this.foot,
    );
  }

  private title(context: PageContext): string {
    const { plan } = this;
    if (context.page.parts[0] === plan.index)
      return escapeText(plan.document.settings.get('html-index-title') ?? '');
    return renderInlines(plan.titleOf(context.page), context, 'text');
  }

  private raw(key: PageKey): Chunk[] {
    return this.settings.uses(key).slice(-1).map(rawHtml);
  }

  private neighbours(page: Page): Neighbours {
    const { pages, top, index } = this.plan;
    const other = (candidate: Page | undefined): Page | undefined =>
      candidate === page ? undefined : candidate;
    return {
      previous: pages[page.position - 1],
      ToC: other(top.page),
      // Halibut offers no way up when the leaf level is infinite.
      up: this.settings.get('leaf-level') > 0 ? page.parts[0]?.parent?.page : undefined,
      index: other(index?.page),
      next: pages[page.position + 1],
    };
  }

  private prologue(): string {
    const { settings } = this;
    const doctype = DOCTYPES[settings.get('version')];
    const language = settings.language && escapeAttribute(settings.language);
    const lang = language ? ` lang="${language}"` : '';
    const dir = settings.all.locale.direction === 'rtl' ? ' dir="rtl"' : '';
    if (!settings.isXhtml) return `${doctype}\n<html${lang}${dir}>\n<head>\n`;
    return (
      `<?xml version="1.0" encoding="${settings.get('output-charset').mimeName}"?>\n${doctype}\n` +
      `<html xmlns="http://www.w3.org/1999/xhtml"${lang}${lang.replace(' ', ' xml:')}${dir}>\n<head>\n`
    );
  }

  private metadata(): string {
    const { settings, voidEnd } = this;
    const charset = settings.get('output-charset').mimeName;
    let html = `<meta http-equiv="content-type" content="text/html; charset=${charset}"${voidEnd}\n`;
    for (const name of ['author', 'description'] as const) {
      const content = settings.get(name);
      if (content !== undefined)
        html += `<meta name="${name}" content="${escapeAttribute(content)}"${voidEnd}\n`;
    }
    return html;
  }

  private relatedLinks(neighbours: Neighbours): string {
    if (!this.settings.get('rellinks')) return '';
    return RELATIONS.reduce((html, rel) => {
      const page = neighbours[rel];
      return page ? `${html}<link rel="${rel}" href="${escapeAddress(page.name)}"${this.voidEnd}\n` : html;
    }, '');
  }

  private navigation({ previous, ToC, up, index, next }: Neighbours): Chunk[] {
    const { settings, plan } = this;
    if (settings.get('suppress-navlinks') || plan.pages.length === 1) return [];
    const item = (page: Page | undefined, text: string): string => link(page?.name, escapeText(text));
    const items = [item(previous, settings.get('nav-prev-text')), item(ToC, settings.contentsText)];
    if (settings.get('leaf-level') > 1) items.push(item(up, settings.get('nav-up-text')));
    if (plan.index) items.push(item(index, settings.indexText));
    items.push(item(next, settings.get('nav-next-text')));
    return this.navigationStart.concat(`>${items.join(escapeText(settings.get('nav-separator')))}</p>\n`);
  }

  private makeFoot(): Chunk[] {
    const { settings, plan } = this;
    const context = new PageContext(plan, plan.top.page, this.look);
    const ids = plan.document.versionIds.map((id) => renderInlines(id.inlines, context, 'text'));
    const hasAddress = !settings.get('suppress-address');
    const showsIds = hasAddress && settings.get('versionid');
    return [
      hasAddress ? `\n<hr${this.voidEnd}` : '\n',
      footerLine(this.look.identity),
      ...this.raw('body-end'),
      ...(hasAddress ? this.address(showsIds ? ids : []) : []),
      showsIds || ids.length === 0 ? '' : `<!-- version IDs:\n${ids.join('\n')}\n-->\n`,
      '</body>\n</html>\n',
    ];
  }

  private address(ids: readonly string[]): Chunk[] {
    const { settings } = this;
    const before = escapeText(settings.get('pre-versionid'));
    const after = escapeText(settings.get('post-versionid'));
    const lines: Chunk[][] = [
      ...this.raw('address-start').map((raw) => [raw, '\n']),
      ...ids.map((id) => [`\n${before}${id}${after}`]),
      ...this.raw('address-end').map((raw) => [raw]),
    ];
    const inside = lines.flatMap((line, at) => (at > 0 ? [`<br${this.voidEnd}`, ...line] : line));
    const address = ['<address>', ...inside, '</address>'];
    return settings.get('version') === 'iso-html' ? ['<div>', ...address, '</div>'] : address;
  }
}

import { SEARCH_DATA_FILE } from '../../../../shared/site-search';
import { ADDRESSES_FILE } from '../../../../shared/site-addresses';
import { type Identity, readIdentity } from '../../theme/identity';
import type { ChapterPages } from '../web/chapter-pages';
import { escapeXml } from '../web/escape';
import { draftMark, footerLine, logoImage } from '../web/identity-markup';
import { pageLanguage } from '../web/language';
import { documentTitle, numberedTitle } from '../web/titles';
import type { OutputFile, Writer } from '../writer';
import { addressesScript, readRedirects, redirectPage, warnOfRenamedPages } from './addresses';
import { siteAssets } from './assets';
import { siteLabels } from './labels';
import { breadcrumbs, outline, overview, pager, sidebar } from './navigation';
import { type Frame, framedPage } from './page-frame';
import { baseAddress, descriptionOf, editLink, publicAddress, SiblingMenus, sitemap } from './publishing';
import { searchData } from './search-data';
import { ownPage, type SitePage, sitePageMarkup, sitePages } from './site-pages';

/** What GitHub Pages, Netlify and most other hosts show for an address that has no page. */
const MISSING_PAGE = '404.html';

const BAR_LOGO_BOX = { width: 120, height: 30 };

const textFile = (name: string, text: string): OutputFile => ({ name, bytes: Buffer.from(text) });

export const writeSite: Writer = async (document, context) => {
  const { settings } = document;
  const { host, report } = context;
  const labels = siteLabels(settings);
  const identity = readIdentity(settings, host, report);
  const pages = await sitePageMarkup(document);
  warnOfRenamedPages(pages, report);
  const assets = await siteAssets(settings, identity, context);
  const { logo } = identity;
  const frame: Frame = {
    title: documentTitle(document),
    language: pageLanguage(settings, report),
    theme: identity.theme,
    contentsLabel: settings.get('contents'),
    labels,
    styleSheets: assets.styleSheets,
    iconPath: logo && pages.pictures.pathOf(logo),
    logo: logo ? logoImage(logo, pages.pictures.pathOf(logo), BAR_LOGO_BOX) : '',
    draftMark: draftMark(settings),
    authors: identity.authors,
    pdfAddress: settings.get('site-pdf-url'),
  };

  const all = sitePages(pages);
  const writer = new PageWriter(pages, frame, identity);
  const written = all.map((page, at) => writer.write(page, pager(all[at - 1], all[at + 1], labels)));
  const redirects = readRedirects(pages, report);
  // Only a section can have had a page.
  const moved = redirects.flatMap(({ name, target: { node } }) =>
    node.kind === 'section'
      ? textFile(
          `${name}.html`,
          redirectPage(pages.sectionHref(node), numberedTitle(node, document), frame.language),
        )
      : [],
  );
  const isMissingPageFree = [...written, ...moved].every(({ name }) => name !== MISSING_PAGE);
  const base = baseAddress(settings);
  const files = [
    ...written,
    ...moved,
    ...(isMissingPageFree
      ? [writer.write(ownPage('missing', MISSING_PAGE, labels['not-found'], all[0]), '')]
      : []),
    ...(base ? [textFile('sitemap.xml', sitemap(base, all))] : []),
    ...assets.files,
    textFile(ADDRESSES_FILE, addressesScript(pages, redirects)),
    textFile(SEARCH_DATA_FILE, searchData(pages, context.host)),
    ...pages.pictures.all(),
  ];

  const folder = settings.get('site-folder').replace(/([^/\\])$/, '$1/');
  const namedBy = settings.lastUse('site-folder');
  return files.map(({ name, bytes }) => ({ name: folder + name, bytes, namedBy }));
};

class PageWriter {
  private readonly base: string | undefined;
  private readonly siblings: SiblingMenus;
  private readonly copyrights: string;
  private readonly smallPrint: string;

  constructor(
    private readonly pages: ChapterPages,
    private readonly frame: Frame,
    private readonly identity: Identity,
  ) {
    const { settings, copyrights } = pages.document;
    this.base = baseAddress(settings);
    this.siblings = new SiblingMenus(pages, frame.labels);
    this.copyrights = copyrights
      .map(({ inlines }) => `<p>${pages.inlines.write(inlines, 'links')}</p>\n`)
      .join('');
    this.smallPrint = footerLine(identity) + pages.versionIds();
  }

  write(page: SitePage, pagerMarkup: string): OutputFile {
    const { pages, frame, base } = this;
    const [isHome, isMissing] = [page.content === 'home', page.content === 'missing'];
    // On the opening page, the copyright notice already stands in the text.
    const smallPrint = (isHome ? '' : this.copyrights) + this.smallPrint;
    const html = framedPage(frame, {
      title: page.title,
      description: (isHome && this.identity.subtitle) || descriptionOf(page, pages.document),
      canonical: base && !isMissing ? publicAddress(base, page) : undefined,
      standIn: isMissing ? { file: page.file, base } : undefined,
      sidebar: this.siblings.on(page) + sidebar(page),
      outline: outline(page, pages, frame.labels),
      breadcrumbs: breadcrumbs(page, frame.labels),
      main: this.main(page),
      footer: editLink(page, pages.document, frame.labels) + pagerMarkup + smallPrint,
    });
    return textFile(page.file, html);
  }

  private main(page: SitePage): string {
    const { pages } = this;
    switch (page.content) {
      case 'home':
        return pages.titleBlock(this.identity) + pages.preamble() + overview(page, pages);
      case 'index':
        return pages.index();
      case 'missing': {
        const advice = `<p>${escapeXml(this.frame.labels['not-found-advice'])}</p>\n`;
        return `<h1>${escapeXml(page.title)}</h1>\n${advice}${page.parent ? overview(page.parent, pages) : ''}`;
      }
      default:
        return pages.section(page.content) + overview(page, pages);
    }
  }
}

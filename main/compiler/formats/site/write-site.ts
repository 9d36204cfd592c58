import { SEARCH_DATA_FILE } from '../../../../shared/site';
import { loadCodeColours } from '../../code/colours';
import type { Reporter } from '../../diagnostics/diagnostic';
import { ChapterPages } from '../web/chapter-pages';
import { languageTag } from '../web/language';
import { avoidDeviceName } from '../web/names';
import { documentTitle, sectionTitle } from '../web/titles';
import type { Writer } from '../writer';
import { siteAssets } from './assets';
import { siteLabels } from './labels';
import { overview, pager, sidebar, type SitePage } from './navigation';
import { type Frame, framedPage } from './page-frame';
import { searchData } from './search-data';

export const writeSite: Writer = async (document, context) => {
  const { settings } = document;
  const labels = siteLabels(settings);
  const pages = new ChapterPages(document, {
    extension: '.html',
    notes: 'web',
    colours: await loadCodeColours(document),
    linkHref: (link) => link.url,
    permalinkLabel: labels.permalink,
  });
  warnOfRenamedPages(pages, context.report);
  const assets = siteAssets(settings, context);
  const frame: Frame = {
    title: documentTitle(document),
    language: languageTag(settings, context.report),
    contentsLabel: settings.get('contents'),
    labels,
    styleSheets: assets.map(({ name }) => name).filter((name) => name.endsWith('.css')),
  };
  const home: SitePage = { file: pages.ownFile('home'), number: '', title: frame.title };
  const others = pagesAfterHome(pages);
  const all = [home, ...others];
  const copyrights = document.copyrights.map(
    ({ inlines }) => `<p>${pages.inlines.write(inlines, 'links')}</p>\n`,
  );

  function mainOf(page: SitePage): string {
    if (page === home) return pages.opening() + overview(others, pages);
    return page.chapter ? pages.section(page.chapter) : pages.index();
  }

  const written = all.map((page, at) => {
    // On the opening page, the copyright notice already stands in the text.
    const smallPrint = (page === home ? '' : copyrights.join('')) + pages.versionIds();
    const html = framedPage(frame, {
      title: page.title,
      sidebar: sidebar(all, at, pages),
      main: mainOf(page),
      footer: pager(all[at - 1], all[at + 1], labels) + smallPrint,
    });
    return { name: page.file, bytes: Buffer.from(html) };
  });

  const search = { name: SEARCH_DATA_FILE, bytes: Buffer.from(searchData(pages)) };
  const folder = settings.get('site-folder').replace(/([^/\\])$/, '$1/');
  const namedBy = settings.lastUse('site-folder');
  return [...written, ...assets, search, ...pages.pictures.all()].map(({ name, bytes }) => ({
    name: folder + name,
    bytes,
    namedBy,
  }));
};

/** A page's address comes from its chapter's keyword, so the author must hear when some system forbids that. */
function warnOfRenamedPages(pages: ChapterPages, report: Reporter): void {
  const { chapters, keywords } = pages.document;
  const firstSpellings = new Map([...keywords.keys()].reverse().map((word) => [word.toLowerCase(), word]));
  for (const chapter of chapters) {
    const { keyword } = chapter;
    if (keyword === undefined) continue;
    const warn = (reason: string): void =>
      report.warn('unportable-name', chapter, {
        message: `this page of the site is written as '${pages.fileOf(chapter)}', because ${reason}`,
        hint: 'Give the chapter another keyword.',
      });
    const first = firstSpellings.get(keyword.toLowerCase()) ?? keyword;
    if (first !== keyword) warn(`its keyword differs from '${first}' only in case`);
    else if (!keyword.includes('.') && avoidDeviceName(keyword) !== keyword)
      warn('Windows keeps its name for a device');
  }
}

function pagesAfterHome(pages: ChapterPages): SitePage[] {
  const { document } = pages;
  const chapters = document.chapters.map((chapter) => ({
    file: pages.fileOf(chapter),
    number: chapter.number,
    title: sectionTitle(chapter, document),
    chapter,
  }));
  const index = { file: pages.ownFile('index'), number: '', title: document.settings.get('index') };
  return document.index.entries.length > 0 ? [...chapters, index] : chapters;
}

import { loadCodeColours } from '../../code/colours';
import type { Document, Section } from '../../document/model';
import { ChapterPages } from '../web/chapter-pages';
import { documentTitle, sectionTitle } from '../web/titles';
import { siteLabels } from './labels';

/** A page, and its place among the others. */
export interface SitePage {
  readonly content: Section | 'home' | 'index' | 'missing';
  readonly file: string;
  readonly number: string;
  /** Plain text. */
  readonly title: string;
  /** Absent for the opening page. */
  readonly parent: SitePage | undefined;
  readonly children: SitePage[];
}

/** What writes the text of the site's pages, and knows the address of each section. */
export async function sitePageMarkup(document: Document): Promise<ChapterPages> {
  return new ChapterPages(document, {
    extension: '.html',
    notes: 'web',
    colours: await loadCodeColours(document),
    leafDepth: document.settings.get('site-leaf-level'),
    linkHref: (link) => link.url,
    permalinkLabel: siteLabels(document.settings).permalink,
  });
}

/** Every page in reading order, with the opening page first. */
export function sitePages(pages: ChapterPages): [SitePage, ...SitePage[]] {
  const { document } = pages;
  const home = ownPage('home', pages.ownFile('home'), documentTitle(document), undefined);
  const others: SitePage[] = [];
  function add(page: SitePage): SitePage {
    page.parent?.children.push(page);
    others.push(page);
    return page;
  }
  function addSections(sections: readonly Section[], parent: SitePage): void {
    for (const section of sections.filter((each) => pages.startsPage(each))) {
      const [file, title] = [pages.fileOf(section), sectionTitle(section, document)];
      addSections(
        section.children,
        add({ content: section, file, number: section.number, title, parent, children: [] }),
      );
    }
  }
  addSections(document.chapters, home);
  if (document.index.entries.length > 0)
    add(ownPage('index', pages.ownFile('index'), document.settings.get('index'), home));
  return [home, ...others];
}

/** A page that is no section's. */
export function ownPage(
  content: 'home' | 'index' | 'missing',
  file: string,
  title: string,
  parent: SitePage | undefined,
): SitePage {
  return { content, file, number: '', title, parent, children: [] };
}

export function sectionOf({ content }: SitePage): Section | undefined {
  return typeof content === 'object' ? content : undefined;
}

/** The pages from the opening one down to this one. */
export function pathTo(page: SitePage): SitePage[] {
  return page.parent ? [...pathTo(page.parent), page] : [page];
}

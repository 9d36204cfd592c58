import type { Section } from '../../document/model';
import { type ChapterPages, numberSpan } from '../web/chapter-pages';
import { escapeXml } from '../web/escape';
import { sectionTitle } from '../web/titles';
import { icon } from './icons';
import type { Labels } from './labels';
import { pathTo, sectionOf, type SitePage } from './site-pages';

/** How many levels of heading "On this page" lists. */
const OUTLINE_LEVELS = 2;

/** Every page listing every other would make a site of thousands of chapters huge. A page's parent lists all. */
const SIDEBAR_REACH = 100;

/** How many of a page's sections its card names. */
const CARD_SECTIONS = 4;

function pageLabel({ number, title }: Pick<SitePage, 'number' | 'title'>): string {
  return `${numberSpan(escapeXml(number))}<span>${escapeXml(title)}</span>`;
}

/** The chapters, with the pages unfolded along the way to the current one. */
export function sidebar(current: SitePage): string {
  const path = pathTo(current);
  function item(page: SitePage, below: string): string {
    const marks = page === current ? ' aria-current="page"' : below && ' class="unfolded"';
    return `<li><a href="${page.file}"${marks}>${pageLabel(page)}</a>${below}</li>\n`;
  }
  function itemsUnder({ children }: SitePage, level: number): string {
    const unfolded = path[level];
    const position = unfolded ? children.indexOf(unfolded) : -1;
    const near = children.slice(Math.max(0, position - SIDEBAR_REACH), position + SIDEBAR_REACH + 1);
    const items = near.map((page) => {
      const below = page === unfolded ? itemsUnder(page, level + 1) : '';
      return item(page, below && `\n<ol>\n${below}</ol>`);
    });
    return items.join('');
  }
  const [home = current] = path;
  return `<ol>\n${item(home, '')}${itemsUnder(home, 1)}</ol>`;
}

/** "On this page". A page with no subsections has none. */
export function outline(page: SitePage, pages: ChapterPages, labels: Labels): string {
  function listUnder(parent: Section | undefined, level: number): string {
    const sections = parent && level <= OUTLINE_LEVELS ? pages.childrenOnPage(parent) : [];
    const items = sections.map((section) => {
      const label = pageLabel({ number: section.number, title: sectionTitle(section, pages.document) });
      return `<li><a href="#${pages.names.of(section)}">${label}</a>${listUnder(section, level + 1)}</li>\n`;
    });
    return items.length > 0 ? `\n<ol>\n${items.join('')}</ol>` : '';
  }
  const list = listUnder(sectionOf(page), 1);
  const label = escapeXml(labels['on-this-page']);
  return (
    list &&
    `<nav id="Outline" aria-label="${label}">
<p>${label}</p>
<button type="button" aria-expanded="false">${label}${icon('down')}<span></span></button>${list}
</nav>
`
  );
}

/** The pages above this one. */
export function breadcrumbs({ parent }: SitePage, labels: Labels): string {
  if (!parent) return '';
  const items = pathTo(parent).map(({ file, title }) => `<li><a href="${file}">${escapeXml(title)}</a></li>`);
  return `<nav class="breadcrumbs" aria-label="${escapeXml(labels.breadcrumbs)}"><ol>${items.join('')}</ol></nav>\n`;
}

/** The pages under a page, each with the titles of its first few sections. */
export function overview({ children }: SitePage, { document }: ChapterPages): string {
  if (children.length === 0) return '';
  const cards = children.map((page) => {
    const sections = sectionOf(page)?.children.slice(0, CARD_SECTIONS) ?? [];
    const titles = sections.map((section) => sectionTitle(section, document));
    const summary = titles.length > 0 ? `<p>${escapeXml(titles.join(' · '))}</p>` : '';
    return `<li><a href="${page.file}">${pageLabel(page)}</a>${summary}</li>\n`;
  });
  return `<h2>${escapeXml(document.settings.get('contents'))}</h2>\n<ol class="overview">\n${cards.join('')}</ol>\n`;
}

export function pager(previous: SitePage | undefined, next: SitePage | undefined, labels: Labels): string {
  const link = (page: SitePage | undefined, rel: string, label: string): string =>
    page
      ? `<a rel="${rel}" href="${page.file}"><small>${escapeXml(label)}</small> ${escapeXml(page.title)}</a>`
      : '';
  const links = link(previous, 'prev', labels.previous) + link(next, 'next', labels.next);
  return (
    links &&
    `<nav class="pager" aria-label="${escapeXml(`${labels.previous}, ${labels.next}`)}">${links}</nav>\n`
  );
}

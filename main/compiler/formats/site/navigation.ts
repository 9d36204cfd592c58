import type { Section } from '../../document/model';
import { escapeXml } from '../web/escape';
import { type ChapterPages, numberSpan } from '../web/chapter-pages';
import { sectionTitle } from '../web/titles';
import type { Labels } from './labels';

/** The sidebar goes no deeper than `\S`. */
const SIDEBAR_DEPTH = 3;

/** Every page listing every other would make a site of thousands of chapters huge. The opening page lists all. */
const SIDEBAR_REACH = 100;

export interface SitePage {
  readonly file: string;
  readonly number: string;
  readonly title: string;
  readonly chapter?: Section;
}

function pageLabel({ number, title }: Pick<SitePage, 'number' | 'title'>): string {
  return `${numberSpan(escapeXml(number))}<span>${escapeXml(title)}</span>`;
}

/** The pages around the one at `position`, and that page's sections. */
export function sidebar(all: readonly SitePage[], position: number, pages: ChapterPages): string {
  function sectionsUnder(parent: Section | undefined): string {
    if (!parent || parent.children.length === 0 || parent.depth >= SIDEBAR_DEPTH) return '';
    const items = parent.children.map((section) => {
      const label = pageLabel({ number: section.number, title: sectionTitle(section, pages.document) });
      return `<li><a href="#${pages.names.of(section)}">${label}</a>${sectionsUnder(section)}</li>\n`;
    });
    return `\n<ol>\n${items.join('')}</ol>`;
  }

  const current = all[position];
  const near = all.slice(Math.max(0, position - SIDEBAR_REACH), position + SIDEBAR_REACH + 1);
  const items = near.map((page) =>
    page === current
      ? `<li><a href="${page.file}" aria-current="page">${pageLabel(page)}</a>${sectionsUnder(page.chapter)}</li>\n`
      : `<li><a href="${page.file}">${pageLabel(page)}</a></li>\n`,
  );
  return `<ol>\n${items.join('')}</ol>`;
}

/** The opening page's list of the others, each with the titles of its first few sections. */
export function overview(others: readonly SitePage[], { document }: ChapterPages): string {
  if (others.length === 0) return '';
  const cards = others.map((page) => {
    const sections = page.chapter?.children.slice(0, 4).map((child) => sectionTitle(child, document)) ?? [];
    const summary = sections.length > 0 ? `<p>${escapeXml(sections.join(' · '))}</p>` : '';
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

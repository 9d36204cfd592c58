/** What ties a site to the world outside its folder: search engines, its sources and its sibling sites. */
import { SECTION_PARAMETER } from '../../../../shared/site-addresses';
import type { Settings } from '../../config/settings';
import { DIRECTIVES } from '../../config/table';
import type { Document, Section } from '../../document/model';
import { plainText } from '../../document/plain-text';
import type { ChapterPages } from '../web/chapter-pages';
import { escapeAddress, escapeXml } from '../web/escape';
import { icon } from './icons';
import type { Labels } from './labels';
import { sectionOf, type SitePage } from './site-pages';

/** About what a search engine shows. */
const DESCRIPTION_LENGTH = 160;

/** The address that stands for the site being written, among its siblings. */
const THIS_SITE = '.';

const asFolder = (address: string): string => address.replace(/\/?$/, '/');

/** With a final slash. */
export function baseAddress(settings: Settings): string | undefined {
  const base = settings.get('site-base-url');
  return base && asFolder(base);
}

export function publicAddress(base: string, { file, parent }: SitePage): string {
  return parent ? base + file : base;
}

export function sitemap(base: string, pages: readonly SitePage[]): string {
  const urls = pages.map((page) => `<url><loc>${escapeAddress(publicAddress(base, page))}</loc></url>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${urls.join('')}</urlset>
`;
}

/** The start of a page's first paragraph, which may be in a subsection. */
export function descriptionOf(page: SitePage, document: Document): string {
  const section = sectionOf(page);
  if (!section && page.content !== 'home') return '';
  const divisions = section ? [section, ...section.children] : [document.preamble];
  const first = divisions
    .flatMap(({ blocks }) => blocks)
    .find((block) => block.kind === 'prose' && block.role === 'body');
  const characters = first?.kind === 'prose' ? [...plainText(first.inlines, document).trim()] : [];
  if (characters.length <= DESCRIPTION_LENGTH) return characters.join('');
  return `${characters
    .slice(0, DESCRIPTION_LENGTH - 1)
    .join('')
    .replace(/ \S{0,30}$/, '')}…`;
}

/** The link to a page's source. A file that was named by its whole path is known by its name alone. */
export function editLink(page: SitePage, document: Document, labels: Labels): string {
  const template = document.settings.get('site-edit-url');
  const source = page.content === 'home' ? (document.titles[0] ?? document.sequence[0]) : sectionOf(page);
  if (!template || !source) return '';
  const steps = source.file.name.split(/[/\\]/).filter((step) => step !== '.');
  const isWhole = /^([a-z]:)?[/\\]/i.test(source.file.name);
  const path = (isWhole ? steps.slice(-1) : steps).map((step) => encodeURIComponent(step)).join('/');
  const line = String(source.file.positionAt(source.start).line);
  const href = (template.includes('%f') ? template : `${asFolder(template)}%f`).replace(/%[fl]/g, (code) =>
    code === '%f' ? path : line,
  );
  return `<a class="edit" href="${escapeAddress(href)}">${icon('edit')}${escapeXml(labels.edit)}</a>\n`;
}

/** Another edition or language of the manual, or this one. */
interface Sibling {
  /** Markup. */
  readonly name: string;
  readonly address: string;
}

/** The menus of editions and languages. They are the same on every page but for the section that they ask for. */
export class SiblingMenus {
  private readonly editions: readonly Sibling[];
  private readonly translations: readonly Sibling[];

  constructor(
    private readonly pages: ChapterPages,
    private readonly labels: Labels,
  ) {
    const read = (key: 'site-edition' | 'site-translation', nameOf: (typed: string) => string): Sibling[] =>
      pages.document.settings
        .uses(key)
        .filter(({ values }) => DIRECTIVES[key].type.accepts(values))
        .map(({ values: [typed = '', address = ''] }) => ({ name: nameOf(typed), address }));
    this.editions = read('site-edition', (name) => `<span>${escapeXml(name)}</span>`);
    this.translations = read('site-translation', languageName);
  }

  on(page: SitePage): string {
    const menus =
      this.menu(this.editions, page, icon('editions'), this.labels.edition) +
      this.menu(this.translations, page, icon('globe'), this.labels.language);
    return menus && `<div class="siblings">\n${menus}</div>\n`;
  }

  private menu(siblings: readonly Sibling[], page: SitePage, picture: string, label: string): string {
    if (siblings.every(({ address }) => address === THIS_SITE)) return '';
    const names = this.namesUpFrom(sectionOf(page));
    const query = names.length > 0 ? `?${SECTION_PARAMETER}=${names.join(',')}` : '';
    const items = siblings.map(({ name, address }) =>
      address === THIS_SITE
        ? `<li><a href="${page.file}" aria-current="true">${name}</a></li>\n`
        : `<li><a href="${escapeAddress(`${asFolder(address)}index.html${query}`)}">${name}</a></li>\n`,
    );
    const current = siblings.find(({ address }) => address === THIS_SITE)?.name;
    const summary = current
      ? `<span class="unseen">${escapeXml(label)}: </span>${current}`
      : escapeXml(label);
    return `<details>\n<summary>${picture}${summary}${icon('down')}</summary>\n<ul>\n${items.join('')}</ul>\n</details>\n`;
  }

  /** A sibling may lack the section, and then opens the nearest one above it. */
  private namesUpFrom(section: Section | undefined): string[] {
    return section ? [this.pages.names.of(section), ...this.namesUpFrom(section.parent)] : [];
  }
}

/** What a language's own speakers call it, as markup. Anything that is no language tag is shown as typed. */
function languageName(tag: string): string {
  try {
    const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
    const capitalised = name.replace(/^\p{Ll}/u, (initial) => initial.toLocaleUpperCase(tag));
    return `<span lang="${escapeXml(tag)}">${escapeXml(capitalised)}</span>`;
  } catch {
    return `<span>${escapeXml(tag)}</span>`;
  }
}

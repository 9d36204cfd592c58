import type { Section } from '../../document/model';
import { escapeXml } from '../web/escape';
import type { ChapterPages } from '../web/chapter-pages';
import { documentTitle, numberedTitle } from '../web/titles';

/** The body of the navigation document, which is also the book's contents page. */
export function navigation(pages: ChapterPages): string {
  const { document } = pages;
  const { settings, chapters } = document;
  const link = (href: string, text: string, type = ''): string =>
    `<a${type && ` epub:type="${type}"`} href="${href}">${escapeXml(text.trim() || '…')}</a>`;

  function entry(section: Section): string {
    const below = section.children.length > 0 ? `\n<ol>\n${section.children.map(entry).join('')}</ol>\n` : '';
    return `<li>${link(pages.sectionHref(section), numberedTitle(section, document))}${below}</li>\n`;
  }

  const opening = (type?: string): string =>
    `<li>${link(pages.ownFile('home'), documentTitle(document), type)}</li>\n`;
  const index = (type?: string): string =>
    document.index.entries.length > 0
      ? `<li>${link(pages.ownFile('index'), settings.get('index'), type)}</li>\n`
      : '';
  const start = link(pages.fileOf(chapters[0]), numberedTitle(chapters[0], document), 'bodymatter');
  return `<nav epub:type="toc" role="doc-toc">
<h1>${escapeXml(settings.get('contents').trim() || '…')}</h1>
<ol>
${opening()}${chapters.map(entry).join('')}${index()}</ol>
</nav>
<nav epub:type="landmarks" hidden="hidden">
<ol>
${opening('titlepage')}<li>${link(pages.ownFile('contents'), settings.get('contents'), 'toc')}</li>
<li>${start}</li>
${index('index')}</ol>
</nav>
`;
}

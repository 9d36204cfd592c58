import type { Document, Section } from '../../document/model';
import { plainText } from '../../document/plain-text';

/** What to call the document. One with no title goes by the heading of its contents. */
export function documentTitle(document: Document): string {
  const title = plainText(document.titles.at(-1)?.inlines ?? [], document).trim();
  return title || document.settings.get('contents').trim() || '…';
}

/** A section's title without markup. Never empty, since it is the text of links. */
export function sectionTitle(section: Section, document: Document): string {
  return plainText(section.title, document).trim() || '…';
}

/** "4.2 Filling", or the title alone. */
export function numberedTitle(section: Section | undefined, document: Document): string {
  return section ? `${section.number} ${sectionTitle(section, document)}`.trim() : documentTitle(document);
}

import { createHash } from 'node:crypto';
import type { Document } from '../../document/model';
import { plainText } from '../../document/plain-text';
import type { Identity } from '../../theme/identity';
import { escapeXml } from '../web/escape';
import type { PageLanguage } from '../web/language';
import { documentTitle } from '../web/titles';
import { accessibilityStatements } from './accessibility';

export const XHTML = 'application/xhtml+xml';
export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export interface Resource {
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
  readonly role?: 'nav' | 'cover-image';
  /** Set when the next resource stands in for this one, in apps that cannot read its type. */
  readonly hasFallback?: boolean;
}

/** The package document: what the book is, what is in it, and the order of its pages. */
export function packageDocument(
  document: Document,
  { authors, subtitle }: Identity,
  resources: readonly Resource[],
  { tag: language, direction }: PageLanguage,
  date: Date,
): string {
  const { settings, copyrights } = document;
  const title = documentTitle(document);
  const identifier =
    settings.get('epub-identifier')?.trim() || lastingIdentifier([title, language, ...authors]);
  const cover = resources.findIndex(({ role }) => role === 'cover-image');
  const metadata = [
    `<dc:identifier id="identifier">${escapeXml(identifier)}</dc:identifier>\n`,
    subtitle ? typedTitle('main', title) + typedTitle('subtitle', subtitle) : dublinCore('title', title),
    dublinCore('language', language),
    ...authors.map((author) => dublinCore('creator', author)),
    ...copyrights.map(({ inlines }) => dublinCore('rights', plainText(inlines, document))),
    meta('dcterms:modified', date.toISOString().replace(/\.\d+Z$/, 'Z')),
    ...accessibilityStatements(document).map(([property, ...value]) => meta(`schema:${property}`, ...value)),
    // Older reading apps know the cover only by this.
    cover < 0 ? '' : `<meta name="cover" content="item-${cover}"/>\n`,
  ];
  const manifest = resources.map(
    ({ name, mediaType, role, hasFallback }, at) =>
      `<item id="item-${at}" href="${name}" media-type="${mediaType}"${role ? ` properties="${role}"` : ''}${hasFallback ? ` fallback="item-${at + 1}"` : ''}/>\n`,
  );
  const spine = resources.map(({ mediaType }, at) =>
    mediaType === XHTML ? `<itemref idref="item-${at}"/>\n` : '',
  );
  return `${XML_DECLARATION}<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="identifier" xml:lang="${language}">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
${metadata.join('')}</metadata>
<manifest>
${manifest.join('')}</manifest>
<spine${direction === 'rtl' ? ' page-progression-direction="rtl"' : ''}>
${spine.join('')}</spine>
</package>
`;
}

function dublinCore(element: string, text: string): string {
  return text.trim() && `<dc:${element}>${escapeXml(text)}</dc:${element}>\n`;
}

function typedTitle(type: 'main' | 'subtitle', text: string): string {
  return `<dc:title id="${type}">${escapeXml(text)}</dc:title>\n<meta refines="#${type}" property="title-type">${type}</meta>\n`;
}

function meta(property: string, value: string, language?: string): string {
  return `<meta property="${property}"${language ? ` xml:lang="${language}"` : ''}>${escapeXml(value)}</meta>\n`;
}

/** A UUID that stays the same from edition to edition, so that a reading app keeps its bookmarks. */
function lastingIdentifier(facts: readonly string[]): string {
  const hex = createHash('sha256').update(facts.join('\n')).digest('hex');
  // The two eights mark version 8, a UUID of one's own making, and the standard variant.
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, 'urn:uuid:$1-$2-8$3-8$4-$5');
}

/** The parts of a document's identity that the site, the EPUB and CHM write alike. */
import type { Settings } from '../../config/settings';
import type { Size } from '../../pictures/header';
import type { Identity } from '../../theme/identity';
import { escapeAddress, escapeXml } from './escape';

function paragraph(className: string, text: string | undefined): string {
  return text ? `<p class="${className}">${escapeXml(text)}</p>\n` : '';
}

/** The subtitle and the authors, which follow the title. */
export function byline({ subtitle, authors }: Identity): string {
  return paragraph('subtitle', subtitle) + paragraph('authors', authors.join(', '));
}

export function footerLine(identity: Identity | undefined): string {
  return paragraph('footer', identity?.footer);
}

/** Absent unless the document is a draft. */
export function draftWord(settings: Settings): string | undefined {
  return settings.get('draft') ? settings.locale.say('Draft') : undefined;
}

export function draftMark(settings: Settings): string {
  return paragraph('draft', draftWord(settings));
}

/** The size at which a picture just fills a box. */
export function fitted({ width, height }: Size, box: Size): Size {
  const scale = Math.min(box.width / width, box.height / height);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** The title beside a logo says what it says, so it has no description. */
export function logoImage(logo: Size, path: string, box: Size, voidEnd = ' />'): string {
  const { width, height } = fitted(logo, box);
  return `<img class="logo" src="${escapeAddress(path)}" alt="" width="${width}" height="${height}"${voidEnd}`;
}

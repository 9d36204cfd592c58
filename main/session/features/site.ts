import type { WrittenSite } from '../../../shared/ipc/site-preview';
import { Reporter } from '../../compiler/diagnostics/diagnostic';
import type { Document, Section } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import type { Host } from '../../compiler/host';
import type { Paragraph } from '../../compiler/syntax/paragraph';
import { Addresses } from '../../preview/sheet/addresses';
import { startOf } from '../live/compiled';
import type { FeatureHandlers } from './handler';

/** Enough characters to tell a paragraph from the others of its section. */
const OPENING = 60;

async function write(document: Document, host: Host): Promise<WrittenSite> {
  const { writeSite } = await import('../../compiler/formats/site/write-site');
  const report = new Reporter();
  const files = await writeSite(document, { host, report });
  // The first file is the opening page, in the site's own folder.
  const folderLength = (files[0]?.name ?? '').search(/[^/\\]*$/);
  return {
    files: new Map(files.map(({ name, bytes }) => [name.slice(folderLength), bytes])),
    error: report.diagnostics.find(({ severity }) => severity === 'error')?.message,
  };
}

async function sectionHrefs(document: Document): Promise<(section: Section | undefined) => string> {
  const pages = await (await import('../../compiler/formats/site/site-pages')).sitePageMarkup(document);
  return (section) => pages.sectionHref(section);
}

function openingOf(paragraph: Paragraph | undefined, document: Document): string {
  if (paragraph?.kind === 'code') return paragraph.lines[0]?.text.trim() ?? '';
  return paragraph && 'inlines' in paragraph
    ? plainText(paragraph.inlines, document).trim().slice(0, OPENING)
    : '';
}

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

export const SITE_HANDLERS: FeatureHandlers<'site'> = {
  'site:write': (_, { asExported, host }) => write(asExported('site'), host),

  'site:place': async (caret, { asExported }) => {
    const document = asExported('site');
    const { topic, point } = new Addresses(document).locate(caret) ?? {};
    if (!point) return null;
    const { sequence, readingOrder } = document;
    return {
      href: (await sectionHrefs(document))(typeof topic === 'string' ? undefined : topic),
      words: openingOf(sequence[readingOrder.lastIndexBy(sequence, point)], document),
    };
  },

  'site:source': async ({ href, words }, { asExported }) => {
    const document = asExported('site');
    const { sections, sequence, readingOrder } = document;
    const hrefOf = await sectionHrefs(document);
    const at = sections.findIndex((section) => hrefOf(section) === href);
    if (at < 0 && href !== hrefOf(undefined)) return null;
    const [from, to] = [sections[at], sections[at + 1]].map(
      (each) => each && readingOrder.lastIndexBy(sequence, each),
    );
    const letters = lettersOf(words);
    const paragraph = sequence.slice(from, to).find((each) => {
      const opening = lettersOf(openingOf(each, document));
      return opening !== '' && letters.startsWith(opening);
    });
    return startOf(paragraph ?? sections[at]) ?? null;
  },
};

import {
  type SearchData,
  type SearchRecord,
  STEMMERS,
  UNSPACED_LETTERS,
} from '../../../../shared/site-search';
import { unhandled } from '../../../../shared/unhandled';
import { footnotesOf } from '../../document/footnotes';
import type { Block, Division, Document, Section } from '../../document/model';
import { plainText } from '../../document/plain-text';
import { seeTarget } from '../../document/see-target';
import { findAll } from '../../document/walk';
import type { Host } from '../../host';
import { plainBlocks } from '../../typeset/plain-forms';
import type { ChapterPages } from '../web/chapter-pages';
import { documentTitle, sectionTitle } from '../web/titles';

/** A script that hands the text of each section to the site's search, with the stemmer of its language. */
export function searchData(pages: ChapterPages, host: Host): string {
  const records = searchRecords(pages);
  const language = pages.document.settings.locale.language ?? 'en';
  const data: SearchData = { language, words: wordsIn(records).join(' '), records };
  const stemmer = STEMMERS[language] && host.readAsset(`dist/site/stemmers/${STEMMERS[language]}.js`);
  return `window.searchData = ${JSON.stringify(data)};\n${stemmer ? new TextDecoder().decode(stemmer) : ''}`;
}

function searchRecords(pages: ChapterPages): SearchRecord[] {
  const { document } = pages;
  const indexTerms = indexTermsBySection(document);
  const sections = [undefined, ...document.sections];
  const positions = new Map(sections.map((section, at) => [section, at]));
  return sections.map((section) => {
    const division = section ?? document.preamble;
    return {
      href: pages.sectionHref(section),
      number: section?.number ?? '',
      title: section ? sectionTitle(section, document) : documentTitle(document),
      parent: section?.parent && positions.get(section.parent),
      terms: asLines([...(indexTerms.get(section) ?? []), ...definedTerms(division, document)]),
      text: asLines([
        ...blocksText(division.blocks, document),
        ...footnotesOf(document, division).map(({ footnote }) => plainText(footnote.children, document)),
      ]),
    };
  });
}

function asLines(texts: readonly string[]): string {
  return texts
    .map((text) => text.trimEnd())
    .filter(Boolean)
    .join('\n')
    .replace(/[ \t]{2,}/g, ' ');
}

/** The words that a mistyped one may have meant, among them the parts of `camelCase` names. */
function wordsIn(records: readonly SearchRecord[]): string[] {
  // Most words come again and again, so they are thinned out before the slower patterns see them.
  const spaced = new Set<string>();
  for (const { title, terms, text } of records)
    for (const each of `${title} ${terms} ${text}`.split(/\s/)) spaced.add(each);
  const text = [...spaced].join(' ').replace(new RegExp(`[${UNSPACED_LETTERS}]+`, 'gu'), ' ');
  const withParts = `${text} ${text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')}`;
  return [...new Set(withParts.toLowerCase().match(/[\p{L}\p{M}\u200c]{2,}/gu))];
}

/** What its description lists explain, such as options. */
function definedTerms({ blocks }: Division, document: Document): string[] {
  return findAll('listItem', blocks)
    .filter(({ type }) => type === 'term')
    .map(({ inlines }) => plainText(inlines, document));
}

/** The author's own words for what a section is about, with the synonyms that "see" entries give. */
function indexTermsBySection(document: Document): Map<Section | undefined, Set<string>> {
  const terms = new Map<Section | undefined, Set<string>>();
  for (const entry of document.index.entries) {
    const term = plainText(entry.display, document);
    const meant = entry.see.flatMap((see) => (see.also ? [] : (seeTarget(document, see)?.places ?? [])));
    for (const { section } of [...entry.places, ...meant])
      terms.set(section, (terms.get(section) ?? new Set<string>()).add(term));
  }
  return terms;
}

function blocksText(blocks: readonly Block[], document: Document): string[] {
  return blocks.flatMap((block) => textsOf(block, document));
}

function textsOf(block: Block, document: Document): string[] {
  switch (block.kind) {
    case 'prose':
    case 'bibliographyEntry':
      return [plainText(block.inlines, document)];
    case 'figure':
      return [block.image.description];
    case 'code':
      // The space tells the search that the line starts no paragraph.
      return block.lines.map((line) => ` ${line.text}`);
    // A caption is found where it stands, and not again in a list of them.
    case 'captionList':
    case 'rule':
      return [];
    case 'list':
      return block.items.flatMap((item) => [
        plainText(item.inlines, document),
        ...blocksText(item.continuation ?? [], document),
      ]);
    case 'quote':
    case 'callout':
      return blocksText(block.blocks, document);
    case 'table':
      return block.rows.flatMap((row) =>
        row.cells.flatMap((cell) => [
          plainText(cell.inlines, document),
          ...blocksText(cell.blocks, document),
        ]),
      );
    case 'captioned':
      return blocksText(plainBlocks(block, document), document);
    default:
      return unhandled(block);
  }
}

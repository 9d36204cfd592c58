import type { SearchRecord } from '../../../../shared/site';
import { unhandled } from '../../../../shared/unhandled';
import type { Block, Document, Section } from '../../document/model';
import { plainText } from '../../document/plain-text';
import { seeTarget } from '../../document/see-target';
import { plainBlocks } from '../../typeset/plain-forms';
import { chapterOf, type ChapterPages } from '../web/chapter-pages';
import { documentTitle, sectionTitle } from '../web/titles';

/** A script that hands the text of each section to the site's search. */
export function searchData(pages: ChapterPages): string {
  const { document } = pages;
  const terms = indexTermsBySection(document);
  const records = [undefined, ...document.sections].map((section): SearchRecord => ({
    href: pages.sectionHref(section),
    number: section?.number ?? '',
    title: section ? sectionTitle(section, document) : documentTitle(document),
    chapter: section?.parent ? sectionTitle(chapterOf(section), document) : '',
    terms: [...(terms.get(section) ?? [])].join(' '),
    text: blocksText((section ?? document.preamble).blocks, document),
  }));
  return `window.searchRecords = [\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n];\n`;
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

function blocksText(blocks: readonly Block[], document: Document): string {
  return blocks
    .flatMap((block) => textsOf(block, document))
    .join(' ')
    .replace(/\s{2,}/g, ' ');
}

function textsOf(block: Block, document: Document): string[] {
  switch (block.kind) {
    case 'prose':
    case 'bibliographyEntry':
      return [plainText(block.inlines, document)];
    case 'figure':
      return [block.image.description];
    case 'code':
      return block.lines.map((line) => line.text);
    case 'rule':
      return [];
    case 'list':
      return block.items.flatMap((item) => [
        plainText(item.inlines, document),
        blocksText(item.continuation ?? [], document),
      ]);
    case 'quote':
    case 'callout':
      return [blocksText(block.blocks, document)];
    case 'table':
      return block.rows.flatMap((row) =>
        row.cells.flatMap((cell) => [plainText(cell.inlines, document), blocksText(cell.blocks, document)]),
      );
    case 'captioned':
    case 'captionList':
      return [blocksText(plainBlocks(block, document), document)];
    default:
      return unhandled(block);
  }
}

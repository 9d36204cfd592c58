import { unhandled } from '../../../shared/unhandled';
import type { Reporter } from '../diagnostics/diagnostic';
import type { Inline } from '../syntax/inline';
import type { BibliographyItem, CitationLabel } from '../syntax/paragraph';
import type { Inventory } from './inventory';
import { type KeywordTable, namedKeywords } from './keywords';
import type { BibliographyEntry } from './model';

/** Decides which `\B` entries show, and under what labels. */
export class Bibliography {
  private readonly cited = new Set<string>();
  private readonly labels = new Map<string, CitationLabel>();
  private readonly keywords: ReadonlySet<string>;
  private count = 0;

  constructor(private readonly inventory: Inventory) {
    this.keywords = new Set(inventory.all('bibliographyItem').map((item) => item.keyword.text));
    for (const label of inventory.all('citationLabel')) {
      if (!this.labels.has(label.keyword.text)) this.labels.set(label.keyword.text, label);
    }
    if (this.keywords.size === 0) return;
    for (const named of inventory.byPassage('reference').map(namedKeywords)) {
      const [few, many] = named.size < this.keywords.size ? [named, this.keywords] : [this.keywords, named];
      for (const keyword of few) if (many.has(keyword)) this.cited.add(keyword);
    }
    for (const { keywords } of inventory.all('noCite'))
      for (const keyword of keywords) this.cited.add(keyword.text);
  }

  isCited(item: BibliographyItem): boolean {
    return this.cited.has(item.keyword.text);
  }

  /** To be called in reading order, which is the order of the numbers. */
  entry(item: BibliographyItem): BibliographyEntry {
    const { file, start, end, inlines } = item;
    const own = this.labels.get(item.keyword.text);
    if (!own && this.isCited(item)) this.count++;
    const label: Inline[] = own
      ? this.repeatable(own.inlines)
      : [{ kind: 'literal', file, start, end, text: `[${this.count}]` }];
    return { kind: 'bibliographyEntry', file, start, end, keyword: item.keyword.text, label, inlines };
  }

  /** Checks `\BR` and `\nocite`, once every keyword is known. */
  check(keywords: KeywordTable, report: Reporter): void {
    for (const noCite of this.inventory.all('noCite'))
      for (const keyword of noCite.keywords) keywords.check(keyword, noCite);
    for (const label of this.inventory.all('citationLabel')) {
      const { text } = label.keyword;
      if (!keywords.isHidden(text)) keywords.check(label.keyword, label);
      const node = keywords.targets.get(text)?.node;
      if (!node || (node.kind === 'bibliographyEntry' && this.labels.get(text) === label)) continue;
      report.error('second-label', label, {
        message: `"${text}" already has a label`,
        hint: 'Only a \\B entry takes a \\BR, and only one.',
      });
    }
  }

  /** A label shows at every citation, so it can hold no index place, nor a citation that might lead back to it. */
  private repeatable(inlines: readonly Inline[]): Inline[] {
    return inlines.flatMap((node): Inline | Inline[] => {
      switch (node.kind) {
        case 'indexTerm':
        case 'footnote':
        case 'lineBreak':
          return [];
        case 'reference':
          if (node.children) return this.repeatable(node.children);
          return this.keywords.has(node.keyword.text) ? { ...node.keyword, kind: 'literal' } : node;
        case 'styled':
        case 'quoted':
        case 'link':
          return { ...node, children: this.repeatable(node.children) };
        case 'unicode':
          return { ...node, fallback: node.fallback && this.repeatable(node.fallback) };
        case 'text':
        case 'literal':
        case 'image':
          return node;
        default:
          return unhandled(node);
      }
    });
  }
}

import type {
  BibliographyItem,
  CitationLabel,
  Directive,
  IndexMerge,
  IndexSee,
  MacroDefinition,
  NoCite,
} from '../syntax/paragraph';
import type { ParsedFile } from '../syntax/parsed-file';

/** The paragraphs that act on the whole document wherever they stand, and so must be known before it is built. */
export class Apparatus {
  readonly directives: Directive[] = [];
  readonly bibliographyItems: BibliographyItem[] = [];
  readonly citationLabels: CitationLabel[] = [];
  readonly noCites: NoCite[] = [];
  readonly indexMerges: IndexMerge[] = [];
  readonly indexSees: IndexSee[] = [];
  readonly macros = new Map<string, MacroDefinition>();

  constructor(readonly files: readonly ParsedFile[]) {
    for (const { paragraphs } of files) {
      paragraphs.forEach((paragraph) => {
        const { kind } = paragraph;
        if (kind === 'prose' || kind === 'item') return;
        if (kind === 'directive') this.directives.push(paragraph);
        else if (kind === 'bibliographyItem') this.bibliographyItems.push(paragraph);
        else if (kind === 'citationLabel') this.citationLabels.push(paragraph);
        else if (kind === 'noCite') this.noCites.push(paragraph);
        else if (kind === 'indexMerge') this.indexMerges.push(paragraph);
        else if (kind === 'indexSee') this.indexSees.push(paragraph);
        else if (kind === 'macroDefinition') this.macros.set(paragraph.name.text, paragraph);
      });
    }
  }
}

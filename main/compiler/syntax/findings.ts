import { isAllAscii, NOT_ASCII } from '../source/characters';
import type { Span } from '../source/source-file';
import type { Image, IndexTerm, Reference } from './inline';
import type { Extension } from './parsed-file';

/** What the parser notes on its way through a file, besides the paragraphs. */
export class Findings {
  readonly references: Reference[] = [];
  readonly indexTerms: IndexTerm[] = [];
  readonly images: Image[] = [];
  readonly comments: Span[] = [];
  readonly extensions: Extension[] = [];
  typesNonAscii = false;
  usesDate = false;

  /** Most files are ASCII throughout, and their text then needs no looking at. */
  looking: boolean;

  constructor(source: string) {
    this.looking = !isAllAscii(source);
  }

  noteTyped(text: string): void {
    if (!this.looking || !NOT_ASCII.test(text)) return;
    this.typesNonAscii = true;
    this.looking = false;
  }
}

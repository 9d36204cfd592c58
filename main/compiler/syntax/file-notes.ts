import { NOT_ASCII } from '../source/characters';
import type { Span } from '../source/source-file';
import type { Extension } from './parsed-file';

/** What the parser notes on its way through a file, besides the paragraphs. */
export class FileNotes {
  readonly comments: Span[] = [];
  readonly extensions: Extension[] = [];
  typesNonAscii = false;
  usesDate = false;

  noteTyped(text: string): void {
    this.typesNonAscii ||= NOT_ASCII.test(text);
  }
}

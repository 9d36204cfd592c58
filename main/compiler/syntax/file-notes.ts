import { NOT_ASCII } from '../source/characters';
import type { Span } from '../source/source-file';
import type { Argument } from './inline';
import type { Extension, HiddenText } from './parsed-file';

/** What the parser notes on its way through a file, besides the paragraphs. */
export class FileNotes {
  readonly comments: Span[] = [];
  readonly extensions: Extension[] = [];
  readonly conditionals: Span[] = [];
  readonly flagUses: Argument[] = [];
  readonly todos: Argument[] = [];
  readonly hiddenText: HiddenText[] = [];
  typesNonAscii = false;
  usesDate = false;
  hasSpacers = false;
  /** Set while the text being read is hidden by a condition. */
  hidden = false;

  noteTyped(text: string): void {
    this.typesNonAscii ||= !this.hidden && NOT_ASCII.test(text);
  }
}

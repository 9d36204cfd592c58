import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile, Span } from '../source/source-file';
import type { Argument } from './inline';
import type { Paragraph } from './paragraph';

/** A use of something that Halibut would not accept. */
export interface Extension {
  readonly span: Span;
  readonly what: string;
}

/** One file's syntax. The lists after `paragraphs` are of what leaves no node, in source order. */
export interface ParsedFile {
  readonly file: SourceFile;
  readonly paragraphs: readonly Paragraph[];
  /** Each macro name as typed, without its backslash, those within `\define` bodies included. */
  readonly macroUses: readonly Argument[];
  readonly comments: readonly Span[];
  readonly extensions: readonly Extension[];
  /** Whether the text, comments aside, has a character beyond ASCII that is not a `\u` escape. */
  readonly typesNonAscii: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

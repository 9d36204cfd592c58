import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile, Span } from '../source/source-file';
import type { Argument, Inline } from './inline';
import type { Paragraph } from './paragraph';

/** A use of something that Halibut would not accept. */
export interface Extension {
  readonly span: Span;
  readonly what: string;
}

/** Text that a condition hides: a branch with its command and braces, or a section that `\only` drops. */
export interface HiddenText extends Span {
  /** What would have to hold for it to show. */
  readonly condition: string;
  /** No document has these, but renaming must reach them. */
  readonly nodes: readonly (Paragraph | Inline)[];
}

/** One file's syntax. The lists after `paragraphs` are of what leaves no node, in source order. */
export interface ParsedFile {
  readonly file: SourceFile;
  /** Those that no condition hides. */
  readonly paragraphs: readonly Paragraph[];
  readonly hiddenText: readonly HiddenText[];
  /** Each `\if` with its `\else`, in the order in which they end, and each `\only`. */
  readonly conditionals: readonly Span[];
  /** Each name in a condition. */
  readonly flagUses: readonly Argument[];
  /** Each `\todo` that no condition hides, with its plain text. Its span is the whole command. */
  readonly todos: readonly Argument[];
  /** Each macro name as typed, without its backslash, those within `\define` bodies included. */
  readonly macroUses: readonly Argument[];
  readonly comments: readonly Span[];
  readonly extensions: readonly Extension[];
  /** Whether the text, comments aside, has a character beyond ASCII that is not a `\u` escape. */
  readonly typesNonAscii: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

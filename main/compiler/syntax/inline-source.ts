import type { FileNotes } from './file-notes';
import type { Inline, Style } from './inline';
import type { ParseContext } from './parse-state';
import type { Spacing } from './spacing';
import type { Tokens } from './tokens';

export interface Boundaries {
  /** Whether a closing brace belongs to an open block. */
  readonly inBlock: boolean;
  /** Whether that block is an `\if` or `\else`, whose closing brace leaves no space. */
  readonly inBranch?: boolean;
  /** Commands that start the next paragraph without a blank line, as one `\IM` does after another. */
  readonly followers?: readonly string[];
  /**
   * A `cell` ends at `\|`. A `label`, or the `entry` of an `\IM`, shows in other places too,
   * so it can hold no footnote or line break.
   */
  readonly place: 'paragraph' | 'cell' | 'label' | 'entry';
}

/** What the reader of running text offers to the readers of its commands. */
export interface InlineSource {
  readonly tokens: Tokens;
  readonly notes: FileNotes;
  readonly context: ParseContext;
  readonly boundaries: Boundaries;
  readonly spacing: Spacing;
  /** The styles that are open, outermost first. */
  readonly styles: Style[];
  /** The nodes that `\date` made, which add nothing to an index tag. */
  readonly dates: Set<Inline>;
  inIndexTerm: boolean;
  /** What is open that can hold no footnote, in words: "a link". */
  barsFootnotes: string | undefined;
  /** Reads the braces that `command` needs next. Without them, reports it and returns nothing. */
  group(command: string, commandStart: number): Inline[];
  /** Reads braces whose text starts afresh, with none of the styles round it and no space at its ends. */
  aside(command: string, commandStart: number, what: string): Inline[];
}

export function isRepeated({ place }: Boundaries): boolean {
  return place === 'label' || place === 'entry';
}

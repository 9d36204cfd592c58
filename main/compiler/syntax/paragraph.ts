import type { Span } from '../source/source-file';
import type { Argument, Inline } from './inline';

/** A file parses to a flat list of these. Nesting and numbering come later, since they cross files. */
export type Paragraph =
  | Prose
  | Heading
  | Item
  | Code
  | Rule
  | Row
  | Columns
  | Caption
  | ListOf
  | BlockStart
  | BlockEnd
  | BibliographyItem
  | CitationLabel
  | NoCite
  | IndexMerge
  | IndexSee
  | Directive
  | MacroDefinition
  | Include;

export interface Prose extends Span {
  readonly kind: 'prose';
  readonly role: 'body' | 'copyright' | 'title' | 'versionId';
  readonly inlines: readonly Inline[];
}

export type SectionType = 'chapter' | 'appendix' | 'unnumbered' | 'section';

export interface Heading extends Span {
  readonly kind: 'heading';
  readonly type: SectionType;
  /** 1 for `\C`, `\A` and `\U`; 2 for `\H`; 3 for `\S`; 4 for `\S2`. */
  readonly depth: number;
  /** The command alone, such as `\S2`. */
  readonly command: Span;
  readonly keyword: Argument | undefined;
  /** Replaces the word "Chapter" or "Section". */
  readonly designation: Argument | undefined;
  readonly inlines: readonly Inline[];
}

export type ItemType = 'bullet' | 'number' | 'term' | 'definition';

export interface Item extends Span {
  readonly kind: 'item';
  readonly type: ItemType;
  readonly keyword: Argument | undefined;
  readonly inlines: readonly Inline[];
}

export interface CodeRun {
  readonly text: string;
  readonly style: 'plain' | 'bold' | 'italic';
}

/** Its span is the text after `\c `. */
export interface CodeLine extends Span {
  readonly text: string;
  /** The `\e` line as typed, if there is one. */
  readonly emphasis: string | undefined;
  /** `text`, cut wherever the `\e` line changes. */
  readonly runs: readonly CodeRun[];
}

export interface Code extends Span {
  readonly kind: 'code';
  readonly lines: readonly CodeLine[];
  /** What the `\listing` above it says. */
  readonly listing?: Listing;
}

export interface Listing extends Span {
  readonly language: Argument;
  /** The file, and the marked region of it, from which the expand phase takes the lines. */
  readonly path: Argument | undefined;
  readonly region: Argument | undefined;
}

export interface Rule extends Span {
  readonly kind: 'rule';
}

/** `\th` or `\tr`. */
export interface Row extends Span {
  readonly kind: 'row';
  readonly header: boolean;
  readonly cells: readonly (readonly Inline[])[];
}

export type Alignment = 'left' | 'centre' | 'right';

/** `\columns`, within a table. */
export interface Columns extends Span {
  readonly kind: 'columns';
  readonly alignments: readonly Alignment[];
}

/** `\caption`, which names the picture, table or code paragraph before it. */
export interface Caption extends Span {
  readonly kind: 'caption';
  readonly keyword: Argument;
  readonly inlines: readonly Inline[];
}

export type CaptionType = 'figure' | 'table' | 'listing';

/** `\listof`. */
export interface ListOf extends Span {
  readonly kind: 'listOf';
  readonly type: CaptionType;
}

/** A `cell` is one more cell of the row before it. */
export type BlockType = 'lcont' | 'quote' | 'table' | 'cell' | 'note' | 'tip' | 'warning';

/** `\quote{` and its kin. Within a file, each has its `BlockEnd`. */
export interface BlockStart extends Span {
  readonly kind: 'blockStart';
  readonly type: BlockType;
}

export interface BlockEnd extends Span {
  readonly kind: 'blockEnd';
}

/** `\B`. */
export interface BibliographyItem extends Span {
  readonly kind: 'bibliographyItem';
  readonly keyword: Argument;
  readonly inlines: readonly Inline[];
}

/** `\BR`. */
export interface CitationLabel extends Span {
  readonly kind: 'citationLabel';
  readonly keyword: Argument;
  readonly inlines: readonly Inline[];
}

export interface NoCite extends Span {
  readonly kind: 'noCite';
  readonly keywords: readonly Argument[];
}

/** `\IM`. */
export interface IndexMerge extends Span {
  readonly kind: 'indexMerge';
  readonly tags: readonly Argument[];
  readonly inlines: readonly Inline[];
}

/** `\see{term} target` and `\seealso{term} target`. */
export interface IndexSee extends Span {
  readonly kind: 'indexSee';
  readonly also: boolean;
  readonly term: Argument;
  readonly inlines: readonly Inline[];
}

/** `\cfg`. */
export interface Directive extends Span {
  readonly kind: 'directive';
  readonly key: Argument;
  readonly values: readonly Argument[];
}

/** `\define`. */
export interface MacroDefinition extends Span {
  readonly kind: 'macroDefinition';
  readonly name: Argument;
  /** The markup that it stands for. */
  readonly body: Argument;
}

/** `\include`. The expand phase puts the file's paragraphs in its place. */
export interface Include extends Span {
  readonly kind: 'include';
  readonly path: Argument;
}

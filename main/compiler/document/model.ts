import type { Override, Settings } from '../config/settings';
import type { ExpandInput, Translator } from '../expand/expand';
import type { ReadingOrder } from '../expand/reading-order';
import type { PictureHeader } from '../pictures/header';
import type { SourceFile, Span } from '../source/source-file';
import type { Argument, Footnote, Image, IndexTerm, Inline } from '../syntax/inline';
import type {
  Alignment,
  Caption,
  CaptionType,
  Code,
  Directive,
  Heading,
  Include,
  IndexMerge,
  IndexSee,
  ItemType,
  MacroDefinition,
  Paragraph,
  Prose,
  Rule,
  SectionType,
} from '../syntax/paragraph';
import type { ParsedFile } from '../syntax/parsed-file';

/** What a document was compiled from. */
export interface DocumentInput extends Omit<ExpandInput, 'formats' | 'option'> {
  readonly overrides?: readonly Override[] | undefined;
}

export interface Document {
  /** Kept so that the editor can compile it again, with other flags or after a trial edit. */
  readonly input: DocumentInput;
  /** The same object in every version that one `Compiler` makes of the document, to key caches by. */
  readonly lineage: object;
  /** Each source as it was parsed. Reading order is not theirs, but that of `sequence`. */
  readonly files: readonly ParsedFile[];
  /** Every paragraph, in reading order, before nesting. */
  readonly sequence: readonly Paragraph[];
  readonly readingOrder: ReadingOrder;
  /** The `\include` that brought in each included file. A file has a `SourceFile` for each time that it is read. */
  readonly inclusions: ReadonlyMap<SourceFile, Include>;
  /** If there is one, spans are in translated text, whose lines are those of the sources but whose columns are not. */
  readonly translator: Translator | undefined;
  /** Whether a condition names a format. If so, each format needs a document compiled for it. */
  readonly dependsOnFormat: boolean;
  /** Every `\title`. Formats with room for only one use the last. */
  readonly titles: readonly Prose[];
  /** Every `\copyright`. Each also stands in its place among the blocks. */
  readonly copyrights: readonly Prose[];
  readonly versionIds: readonly Prose[];
  /** What comes before the first heading. */
  readonly preamble: Division;
  readonly chapters: readonly Section[];
  /** The sections of every depth, in reading order. */
  readonly sections: readonly Section[];
  readonly keywords: ReadonlyMap<string, Target>;
  /** In reading order. */
  readonly captions: readonly Captioned[];
  /** In reading order. `footnotesOf` gives those of one section. */
  readonly footnotes: ReadonlyMap<Footnote, NumberedFootnote>;
  /** The names by which programs open sections, in reading order. */
  readonly topics: readonly Topic[];
  /** Sorted when first read. */
  readonly index: Index;
  readonly macros: ReadonlyMap<string, MacroDefinition>;
  /** The pictures that could be read. Show the description of any other. */
  readonly pictures: ReadonlyMap<Image, Picture>;
  /** The font and metrics files among the inputs, in order. */
  readonly fonts: readonly FontFile[];
  readonly settings: Settings;
  /** Whether any text has characters beyond ASCII as themselves, and not as `\u` escapes. */
  readonly typesNonAscii: boolean;
}

/** The preamble, or a section without its subsections. */
export interface Division {
  readonly blocks: readonly Block[];
  /** The directives that stand in it, for the few that act locally. */
  readonly directives: readonly Directive[];
}

/** Its span is that of its heading. */
export interface Section extends Division, Span {
  readonly kind: 'section';
  readonly heading: Heading;
  readonly type: SectionType;
  /** 1 for a chapter or appendix, 2 for `\H`, and so on. */
  readonly depth: number;
  readonly keyword: string | undefined;
  readonly title: readonly Inline[];
  /** "Chapter", or whatever replaces it. Empty when unnumbered. */
  readonly designation: string;
  /** "4.2" or "A". Empty when unnumbered. */
  readonly number: string;
  /** Designation and number: "Chapter 4". Empty when unnumbered. */
  readonly label: readonly Inline[];
  readonly parent: Section | undefined;
  readonly children: readonly Section[];
}

export type Block =
  Prose | Code | Rule | List | Quote | Callout | Table | Figure | Captioned | CaptionList | BibliographyEntry;

export interface List extends Span {
  readonly kind: 'list';
  /** A description list holds terms and definitions, in any order. */
  readonly type: 'bullet' | 'number' | 'description';
  readonly items: readonly ListItem[];
}

/** Its span is that of its first paragraph. */
export interface ListItem extends Span {
  readonly kind: 'listItem';
  readonly type: ItemType;
  /** From 1 in a numbered list; otherwise 0. */
  readonly number: number;
  readonly keyword: string | undefined;
  readonly inlines: readonly Inline[];
  /** What its `\lcont` holds, if it has one. */
  readonly continuation: readonly Block[] | undefined;
}

export interface Quote extends Span {
  readonly kind: 'quote';
  readonly blocks: readonly Block[];
}

/** `\note`, `\tip` and `\warning`. */
export interface Callout extends Span {
  readonly kind: 'callout';
  readonly type: 'note' | 'tip' | 'warning';
  /** The word that heads it, from the directive of that name. */
  readonly label: string;
  readonly blocks: readonly Block[];
}

/** It has at least one row, and every row has `columns` cells. */
export interface Table extends Span {
  readonly kind: 'table';
  readonly columns: number;
  /** One for each column. */
  readonly alignments: readonly Alignment[];
  readonly rows: readonly TableRow[];
}

export interface TableRow extends Span {
  readonly kind: 'tableRow';
  readonly header: boolean;
  readonly cells: readonly Cell[];
}

/** It has running text or, if it was typed as a `\cell`, blocks. Those hold no table. */
export interface Cell {
  readonly inlines: readonly Inline[];
  readonly blocks: readonly Block[];
}

/** A block with its `\caption`, which stays with it. */
export interface Captioned extends Span {
  readonly kind: 'captioned';
  readonly type: CaptionType;
  readonly block: Figure | Table | Code;
  readonly keyword: string;
  /** "2.1". Each type is counted by itself, within the chapter. */
  readonly number: string;
  /** "Figure 2.1". */
  readonly label: readonly Inline[];
  readonly caption: Caption;
}

/** `\listof`. Its entries are those of `Document.captions` that have its type. */
export interface CaptionList extends Span {
  readonly kind: 'captionList';
  readonly type: CaptionType;
}

/** A footnote in its place. */
export interface NumberedFootnote {
  readonly footnote: Footnote;
  /** From 1 in each chapter. */
  readonly number: number;
  /** Absent in the preamble. */
  readonly section: Section | undefined;
}

/** A paragraph that is one picture and nothing else. */
export interface Figure extends Span {
  readonly kind: 'figure';
  readonly image: Image;
}

/** A `\B` that something cites. The others are left out of the tree. */
export interface BibliographyEntry extends Span {
  readonly kind: 'bibliographyEntry';
  readonly keyword: string;
  /** "[1]", or what `\BR` gives. */
  readonly label: readonly Inline[];
  readonly inlines: readonly Inline[];
}

/** What a keyword names. */
export interface Target {
  readonly definition: Argument;
  readonly node: Section | ListItem | BibliographyEntry | Captioned;
  /** The section that is or holds the node. Absent in the preamble. */
  readonly section: Section | undefined;
  /** What `\K` shows. */
  readonly label: readonly Inline[];
}

/** From `\cfg{topic-id}`, or from `\cfg{winhelp-topic}`, whose name need not be an identifier. */
export interface Topic {
  readonly name: string;
  readonly number: number | undefined;
  /** Absent in the preamble, which stands for the title page. */
  readonly section: Section | undefined;
  readonly directive: Directive;
}

export interface Index {
  /** In Halibut's order or, if the language is set, in that language's. `letterGroups` always has the latter. */
  readonly entries: readonly IndexEntry[];
  /** In the order of their first use. */
  readonly tags: readonly IndexTag[];
  /** In reading order. */
  readonly places: readonly IndexPlace[];
  tagOf(term: IndexTerm): IndexTag | undefined;
}

/** All the terms that are the same but for case. */
export interface IndexTag {
  readonly name: string;
  readonly places: readonly IndexPlace[];
  readonly merges: readonly IndexMerge[];
  /** The entries that list its places. */
  readonly entries: readonly IndexEntry[];
}

export interface IndexPlace {
  readonly term: IndexTerm;
  /** Absent in the preamble. */
  readonly section: Section | undefined;
}

export interface IndexEntry {
  readonly display: readonly Inline[];
  readonly tags: readonly IndexTag[];
  /** In reading order. Empty for an entry that only says "see". */
  readonly places: readonly IndexPlace[];
  readonly see: readonly IndexSee[];
}

export interface Picture extends PictureHeader {
  readonly bytes: Uint8Array;
  /** A plain file name for copies of it, shared with no other picture in the document. */
  readonly name: string;
}

export interface FontFile {
  readonly name: string;
  readonly type: 'truetype' | 'afm' | 'pfa' | 'pfb';
  readonly bytes: Uint8Array;
}

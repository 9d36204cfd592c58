// The tree that readers produce. Import runs in four steps:
//
// 1. A reader (reader.ts, registry.ts) turns one file into a `Manual`. It says what the source says, and need not
//    know what the markup allows: spaces may be untidy, headings may skip levels, and a table may hold a table.
// 2. outline.ts joins the files, finds the title and mends the levels of headings.
// 3. print/ fits the tree to the markup, makes keywords and writes the sources.
// 4. project.ts lays out the sources, pictures and targets, which main/workspace/import stores.
//
// No step drops a word. What has no equivalent keeps its text and gets a `Loss` beside it, for the report.
import { unhandled } from '../../../shared/unhandled';
import type { Style } from '../syntax/inline';
import type { Alignment, CodeRun } from '../syntax/paragraph';

export interface Manual {
  /** Without it, a first heading that stands alone at its level is the title. */
  readonly title?: string | undefined;
  readonly subtitle?: string | undefined;
  readonly authors?: readonly string[] | undefined;
  readonly copyright?: string | undefined;
  /** A tag such as en-GB. */
  readonly language?: string | undefined;
  /** The fields of a man page's `.TH` line. With them, the manual is a document of its own. */
  readonly manIdentity?: readonly string[] | undefined;
  readonly blocks: readonly Block[];
}

/** A place in an input. A format that has no lines counts paragraphs. Both count from 1. */
export interface Origin {
  readonly file: string;
  readonly line?: number | undefined;
  readonly paragraph?: number | undefined;
}

export type Block =
  Heading | Paragraph | Code | List | Descriptions | Aside | Table | Captioned | Rule | Mark;

export type Inline = Text | Styled | Link | Reference | Image | Footnote | IndexTerm | LineBreak | Mark;

/** Shows nothing, and may stand among blocks or within text. */
export type Mark = Anchor | Loss;

/**
 * What references point to. It stands for the heading or caption that holds it, or else for the one that it comes
 * straight before, or else for the section that it is in.
 */
export interface Anchor {
  readonly kind: 'anchor';
  /** From `address`. */
  readonly address: string;
  /** Set when a person chose the anchor's name, which then makes a good keyword. */
  readonly name?: string | undefined;
}

/** A line of the report. */
export interface Loss {
  readonly kind: 'loss';
  /** What was there and what became of it: lower case, no full stop. */
  readonly message: string;
  readonly origin: Origin;
}

export interface Heading {
  readonly kind: 'heading';
  /** Only the order of levels counts. */
  readonly level: number;
  /** It counts only for a heading that ends up as a chapter. */
  readonly isAppendix?: boolean | undefined;
  readonly inlines: readonly Inline[];
  readonly origin: Origin;
}

/** A paragraph that holds only a picture is a figure. */
export interface Paragraph {
  readonly kind: 'paragraph';
  readonly inlines: readonly Inline[];
}

export interface Code {
  readonly kind: 'code';
  /** Their text holds the line feeds. */
  readonly runs: readonly CodeRun[];
  readonly language?: string | undefined;
  readonly origin: Origin;
}

export interface List {
  readonly kind: 'list';
  /** The first item's number. Absent for bullets. */
  readonly start?: number | undefined;
  readonly items: readonly (readonly Block[])[];
  readonly origin: Origin;
}

export interface Descriptions {
  readonly kind: 'descriptions';
  /** Terms that share a description are entries with no blocks, but for the last. */
  readonly entries: readonly Description[];
}

export interface Description {
  readonly term: readonly Inline[];
  readonly blocks: readonly Block[];
}

export interface Aside {
  readonly kind: 'aside';
  readonly type: 'quote' | 'note' | 'tip' | 'warning';
  readonly blocks: readonly Block[];
}

export interface Table {
  readonly kind: 'table';
  readonly rows: readonly Row[];
  readonly origin: Origin;
}

export interface Row {
  readonly header: boolean;
  /** As in HTML, it leaves out the places that a cell above or before spans. */
  readonly cells: readonly Cell[];
}

export interface Cell {
  readonly blocks: readonly Block[];
  /** A column takes the alignment that most of its cells have. */
  readonly alignment?: Alignment | undefined;
  readonly columnSpan?: number | undefined;
  readonly rowSpan?: number | undefined;
}

/** If the last block is no figure, table or code, the caption becomes a paragraph after it. */
export interface Captioned {
  readonly kind: 'captioned';
  readonly blocks: readonly Block[];
  /** A number at its start, as in "Figure 3:", is taken off, since Plaice numbers captions. */
  readonly caption: readonly Inline[];
  readonly origin: Origin;
}

export interface Rule {
  readonly kind: 'rule';
}

/** Any run of white space is one space. U+00A0 and U+2011 are a space and a hyphen that never break. */
export interface Text {
  readonly kind: 'text';
  readonly text: string;
}

export interface Styled {
  readonly kind: 'styled';
  readonly style: Exclude<Style, 'underline'>;
  readonly children: readonly Inline[];
}

/** To somewhere outside the manual. */
export interface Link {
  readonly kind: 'link';
  readonly url: string;
  readonly children: readonly Inline[];
  readonly origin: Origin;
}

/** To an anchor. With no text, or with only a label such as "Figure 3", it shows Plaice's own label. */
export interface Reference {
  readonly kind: 'reference';
  readonly address: string;
  readonly children: readonly Inline[];
  readonly origin: Origin;
}

/** A picture that Plaice cannot read becomes its description, and is reported. */
export interface Image {
  readonly kind: 'image';
  /** What to call the copy. Pictures with the same bytes share one. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly description: string;
  /** As the markup has it: 50%, 8cm, 120pt. */
  readonly width?: string | undefined;
  readonly origin: Origin;
}

export interface Footnote {
  readonly kind: 'footnote';
  readonly blocks: readonly Block[];
  readonly origin: Origin;
}

/** An invisible entry. A sub-entry is written "lid, opening". */
export interface IndexTerm {
  readonly kind: 'indexTerm';
  readonly term: string;
}

export interface LineBreak {
  readonly kind: 'lineBreak';
}

export const text = (words: string): Text => ({ kind: 'text', text: words });

export const paragraph = (inlines: readonly Inline[]): Paragraph => ({ kind: 'paragraph', inlines });

export const loss = (origin: Origin, message: string): Loss => ({ kind: 'loss', message, origin });

/** The address of an anchor within an input file or, with no id, of the file's start. */
export const address = (file: string, id = ''): string => `${file}\0${id}`;

export function isMark(node: Block | Inline): node is Mark {
  return node.kind === 'anchor' || node.kind === 'loss';
}

export function childrenOf(node: Block | Inline): readonly (Block | Inline)[] {
  switch (node.kind) {
    case 'heading':
    case 'paragraph':
      return node.inlines;
    case 'list':
      return node.items.flat();
    case 'descriptions':
      return node.entries.flatMap(({ term, blocks }) => [...term, ...blocks]);
    case 'table':
      return node.rows.flatMap(({ cells }) => cells.flatMap(({ blocks }) => blocks));
    case 'captioned':
      return [...node.blocks, ...node.caption];
    case 'aside':
    case 'footnote':
      return node.blocks;
    case 'styled':
    case 'link':
    case 'reference':
      return node.children;
    case 'code':
    case 'rule':
    case 'text':
    case 'image':
    case 'indexTerm':
    case 'lineBreak':
    case 'anchor':
    case 'loss':
      return [];
    default:
      return unhandled(node);
  }
}

/** Visits each node before its children, in reading order. */
export function visit(nodes: readonly (Block | Inline)[], see: (node: Block | Inline) => void): void {
  for (const node of nodes) {
    see(node);
    if (node.kind !== 'text') visit(childrenOf(node), see);
  }
}

/** The words of running text, without its footnotes, and with tidy spaces. */
export function wordsOf(inlines: readonly Inline[]): string {
  const raw = (node: Inline): string => {
    if (node.kind === 'text') return node.text;
    if (node.kind === 'image') return node.description;
    if (node.kind === 'lineBreak') return ' ';
    return 'children' in node ? node.children.map(raw).join('') : '';
  };
  return inlines.map(raw).join('').replace(/\s+/g, ' ').trim();
}

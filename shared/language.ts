// What the editor's features send to the renderer. Offsets count UTF-16 units of text with line feeds.
import type { Location } from './text';

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface Replacement extends Stretch {
  readonly text: string;
  /** The part of `text` to select afterwards. */
  readonly select?: Stretch | undefined;
}

/** The edits of one change never overlap, and all count in the text as it was before. */
export interface FileEdit extends Replacement {
  readonly path: string;
}

/** A change to make in one undo step, or the reason why it cannot be made. */
export type Change = { readonly edits: readonly FileEdit[] } | { readonly refusal: string };

/** What to select once the edits are made, if any of them says. */
export function selectionAfter(edits: readonly FileEdit[]): (Stretch & { path: string }) | undefined {
  const chosen = edits.find((edit) => edit.select);
  if (!chosen?.select) return undefined;
  let at = chosen.start;
  for (const edit of edits) {
    if (edit === chosen || edit.path !== chosen.path || edit.end > chosen.start) continue;
    at += edit.text.length - (edit.end - edit.start);
  }
  return { path: chosen.path, start: at + chosen.select.start, end: at + chosen.select.end };
}

export const SYMBOL_KINDS = ['keyword', 'macro', 'flag', 'indexTag'] as const;
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

/** The name at the cursor. */
export interface SymbolView extends Stretch {
  readonly kind: SymbolKind;
  readonly name: string;
  /** Set for a section's keyword: whether a rename should, by default, keep its old address in the site working. */
  readonly redirect?: boolean | undefined;
  /** The editions that set this flag or variable. */
  readonly editions: readonly string[];
}

/** A word of a listing, and what it is in its language. */
export interface CodeStretch extends Stretch {
  readonly role: string;
}

export interface ListingColours {
  readonly stretches: readonly CodeStretch[];
  /** By role. */
  readonly palette: Readonly<Record<string, { readonly light: string; readonly dark: string }>>;
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly FileEdit[];
}

export interface Suggestion {
  readonly kind: 'command' | 'macro' | 'keyword' | 'term' | 'directive' | 'value' | 'file' | 'folder';
  readonly label: string;
  /** Shown beside the label. Typing any of it finds the suggestion, for a keyword. */
  readonly detail?: string | undefined;
  readonly description?: string | undefined;
  /** In snippet syntax. */
  readonly snippet: string;
  /** Whether there is more to complete where the snippet leaves the cursor. */
  readonly continues?: boolean;
}

/** A suggestion takes the place of the stretch. */
export interface Completion extends Stretch {
  readonly suggestions: readonly Suggestion[];
}

export interface Hover extends Stretch {
  readonly title: string;
  /** Markup, to be shown as code. */
  readonly code?: string | undefined;
  /** A `data:` address. */
  readonly picture?: string | undefined;
  /** Paragraphs of plain text. */
  readonly notes: readonly string[];
}

/** Lines from 1, both included. */
export interface Fold {
  readonly start: number;
  readonly end: number;
}

/** What some source text is for, which decides its colour. `text` keeps the colour around it. */
export type TextRole =
  'text' | 'argument' | 'heading' | 'emphasis' | 'strong' | 'code' | 'term' | 'hidden' | 'comment';

export interface CommandShape {
  readonly place: 'inline' | 'paragraph' | 'block';
  /** What each pair of braces holds, in order. */
  readonly groups: readonly TextRole[];
  /** Whether any number of pairs may follow, each like the last. */
  readonly repeats: boolean;
  /** What a paragraph command's own text is. */
  readonly body: TextRole;
}

/** By name, without the backslash: `S` stands for `\S2` too, and `u` for `\u20ac`. */
export type CommandShapes = Readonly<Record<string, CommandShape>>;

/**
 * What to insert when `text` is pasted into a line of a code paragraph, so that each further line is code too.
 * `before` is the part of that line ahead of the cursor. Lines copied from a code paragraph keep their one prefix.
 */
export function pasteIntoCode(text: string, before: string): string {
  const lines = text.split(/\r\n?|\n/);
  const hasPrefix = (line: string): boolean => /^\\[ce]( |$)/.test(line);
  const isCopiedCode = lines.length > 1 && lines.slice(1).every((line) => line === '' || hasPrefix(line));
  const marked = lines.map((line) => (isCopiedCode && hasPrefix(line) ? line : `\\c ${line}`));
  // Ahead of a line's prefix, the text goes in as whole lines.
  if (before.trim() === '') return `${(lines.at(-1) === '' ? marked.slice(0, -1) : marked).join('\n')}\n`;
  return marked.join('\n').slice(before.trimStart() === '\\c' ? '\\c'.length : '\\c '.length);
}

export const INLINE_FORMATS = [
  'emphasis',
  'strong',
  'code',
  'weakCode',
  'quotes',
  'key',
  'menu',
  'indexTerm',
] as const;
export const LIST_FORMATS = ['bullets', 'numbers', 'descriptions'] as const;
export const BLOCK_FORMATS = ['quote', 'note', 'tip', 'warning'] as const;
export const FORMAT_ACTIONS = [
  ...INLINE_FORMATS,
  ...LIST_FORMATS,
  ...BLOCK_FORMATS,
  'link',
  'hiddenIndexTerm',
  'codeParagraph',
  'footnote',
  'todo',
  'lineBreak',
  'table',
  'alignTable',
  'columns',
  'cell',
  'caption',
  'captionList',
  'pictureWidth',
  'listing',
  'condition',
  'only',
  'rewrap',
] as const;
export type FormatAction = (typeof FORMAT_ACTIONS)[number];

export const HEADING_LEVELS = ['chapter', 'section'] as const;
export type HeadingLevel = (typeof HEADING_LEVELS)[number];

/** Something that a reference can point to. */
export interface ReferenceTarget {
  readonly keyword: string;
  readonly label: string;
  readonly title: string;
}

/** It holds no position, so that ordinary typing leaves the outline as it was. */
export interface OutlineRow {
  readonly id: string;
  readonly level: number;
  readonly number: string;
  readonly text: string;
  readonly keyword: string;
  /** Set for a section that is hidden: what would have to hold for it to show. */
  readonly hiddenUnless?: string;
}

export interface IndexRun {
  readonly text: string;
  readonly style: 'plain' | 'code' | 'emphasis' | 'strong';
}

export interface IndexWording {
  readonly text: string;
  /** Absent when it is all plain. */
  readonly runs?: readonly IndexRun[] | undefined;
}

export interface IndexEntryView extends IndexWording {
  /** Its wording as markup, which no other entry shares. */
  readonly id: string;
  /** Its wording as it was typed, where that uses a macro. This is what to offer for editing. */
  readonly typed?: string | undefined;
  /** Set for a sub-entry. */
  readonly parts?: { readonly main: IndexWording; readonly sub: IndexWording } | undefined;
  /** For each place, its position in `sections`; -1 is the preamble. */
  readonly places: readonly number[];
  /** "see fish", "see also chips". */
  readonly see?: readonly string[] | undefined;
}

export interface IndexView {
  readonly entries: readonly IndexEntryView[];
  readonly sections: readonly OutlineRow[];
  /** Groups of positions in `entries`. */
  readonly nearDuplicates: readonly (readonly number[])[];
  /** Positions in `sections`. */
  readonly unindexed: readonly number[];
}

export interface SearchQuery {
  readonly text: string;
  readonly matchCase: boolean;
  readonly wholeWord: boolean;
  readonly pattern: boolean;
}

export interface Replacing {
  readonly text: string;
  /** Whether “Colour” becomes “Color”, and “COLOUR” “COLOR”, when colour is replaced with color. */
  readonly keepCapitals: boolean;
  /** Whether code, keywords, addresses, comments and markup are left as they are. */
  readonly proseOnly: boolean;
}

export interface SearchMatch extends Location {
  /** What it would become. Absent if it would be left as it is. */
  readonly replacement?: string | undefined;
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

export interface SearchResults {
  /** The first of the `total`. */
  readonly matches: readonly SearchMatch[];
  readonly total: number;
  readonly files: number;
  /** How many of the `total` would be replaced. */
  readonly replaceable: number;
  readonly error?: string;
}

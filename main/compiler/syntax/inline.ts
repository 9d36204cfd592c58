import type { Span } from '../source/source-file';

/** What a paragraph is made of. Whatever a macro produced has the span of the macro's use. */
export type Inline =
  Text | Literal | Unicode | Styled | Quoted | Reference | Link | IndexTerm | Image | Footnote | LineBreak;

/** A run of words. A line may break at each space and after each hyphen. White space is already collapsed. */
export interface Text extends Span {
  readonly kind: 'text';
  readonly text: string;
}

/** Text with no break in or after it: `\-`, `\_` (a plain space), `\date`, a section's designation. */
export interface Literal extends Span {
  readonly kind: 'literal';
  readonly text: string;
  /** Set on the comma that `\|` makes in an index entry. A node of one space follows it. */
  readonly startsSubentry?: true;
}

/** `\u20ac{EUR}`. The fallback stands in where an output lacks the character. */
export interface Unicode extends Span {
  readonly kind: 'unicode';
  readonly text: string;
  readonly fallback: readonly Inline[] | undefined;
}

/** `key` is for keys joined by `+`, and `menu` for choices parted by `>`. Only a dialect underlines. */
export type Style = 'emphasis' | 'strong' | 'code' | 'weakCode' | 'key' | 'menu' | 'underline';

export interface Styled extends Span {
  readonly kind: 'styled';
  readonly style: Style;
  readonly children: readonly Inline[];
}

/** `\q`, and `\cq` as quotes round weak code. */
export interface Quoted extends Span {
  readonly kind: 'quoted';
  readonly children: readonly Inline[];
}

/** Plain text given in braces. Its span is what stands between them. */
export interface Argument extends Span {
  readonly text: string;
  /** The text with its `\u` escapes left as typed, if it has any. Halibut uses this for raw HTML and file names. */
  readonly typed?: string;
}

/** `\k`, `\K`, and `\R`, which brings its own text. */
export interface Reference extends Span {
  readonly kind: 'reference';
  readonly keyword: Argument;
  readonly capital: boolean;
  readonly children: readonly Inline[] | undefined;
}

/** `\W`, and `\L`, whose address is a path relative to the output. A script address never gets this far. */
export interface Link extends Span {
  readonly kind: 'link';
  readonly url: string;
  readonly children: readonly Inline[];
}

/** An invisible place for the index to point to. `\i{x}` is this, followed by the text `x`. */
export interface IndexTerm extends Span {
  readonly kind: 'indexTerm';
  readonly command: 'i' | 'ii' | 'I';
  /** The term without markup, and in lower case for `\ii`. */
  readonly tag: Argument;
  /** How the index shows it, unless an `\IM` says otherwise. */
  readonly display: readonly Inline[];
}

/** `\image` and `\G`. The path is relative to the source file. */
export interface Image extends Span {
  readonly kind: 'image';
  readonly path: Argument;
  /** Plain text. For `\G`, the file's name. */
  readonly description: string;
  /** The width that the author asked for. */
  readonly width: Width | undefined;
  /** Set for `\G`, whose file may be missing with only a warning. */
  readonly optional: boolean;
}

/** A share of the line, in per cent, or a length in points. */
export interface Width {
  readonly amount: number;
  readonly unit: '%' | 'pt';
}

/** `\footnote`. It never stands in a heading, a link, an index term or another footnote. */
export interface Footnote extends Span {
  readonly kind: 'footnote';
  readonly children: readonly Inline[];
}

/** `\br`, which ends a line without ending the paragraph. It has no space on either side. */
export interface LineBreak extends Span {
  readonly kind: 'lineBreak';
}

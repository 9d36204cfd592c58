/** What gets a number and a label. */
export type LabelKind = 'chapter' | 'section' | 'appendix' | 'figure' | 'table' | 'listing';

/** What Plaice supplies in one language. */
export interface Words {
  /** Without them, each format has its own. */
  readonly quotes?: readonly [open: string, close: string];
  /** Whether `\k` gives "chapter 1" where `\K` gives "Chapter 1". */
  readonly lowersLabels: boolean;
  /** Patterns with `%n` for the number, where a label is not the word, a space and the number. */
  readonly labels?: Readonly<Record<LabelKind, string>>;
  /** By their English wording. */
  readonly phrases: Readonly<Record<string, string>>;
}

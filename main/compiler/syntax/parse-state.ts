import type { Clock } from './dates';
import { type MacroCost, type MacroScope, NO_MACROS } from './macros';
import type { BlockType, Include } from './paragraph';

/** What a file takes over from the text before it, and hands on to the text after it. */
export interface ParseState {
  readonly macros: MacroScope;
  /** The section that an `\only` has dropped, while that lasts. */
  readonly dropped: DroppedSection | undefined;
  /** For an included file: the block that it stands in, and how many blocks are open round it. */
  readonly within: BlockType | undefined;
  readonly nesting: number;
  /** Whether an `\lcont` may come next. */
  readonly afterItem: boolean;
}

export interface DroppedSection {
  readonly depth: number;
  readonly condition: string;
}

/** The settings of the whole document that change how its text is read. */
export interface ParseOptions {
  readonly draft: boolean;
  readonly nsis: boolean;
  /** Whether a line end within Chinese or Japanese text is no space. */
  readonly joinsLines: boolean;
  /** The language of dates, unless that is English. */
  readonly dateLanguage: string | undefined;
}

export const PLAIN_OPTIONS: ParseOptions = {
  draft: false,
  nsis: false,
  joinsLines: false,
  dateLanguage: undefined,
};

export type ParseOption = keyof ParseOptions;

/** An option is asked for only where it matters, so that a change of it spoils only those parses. */
export type ReadOption = <Name extends ParseOption>(name: Name) => ParseOptions[Name];

/** What the parser asks of the expand phase. */
export interface ParseContext {
  readonly clock: Clock;
  /** The whole document's so far. It grows as macros are expanded. */
  readonly cost: MacroCost;
  /** Whether a flag is set, or a format is the one being written. */
  isSet(name: string): boolean;
  readonly option: ReadOption;
  /** Reads the file that the `ordinal`th `\include` of this file names, and returns the state after it. */
  include(paragraph: Include, ordinal: number, state: ParseState): ParseState;
}

export function startOfFile(macros = NO_MACROS, dropped?: DroppedSection): ParseState {
  return { macros, dropped, within: undefined, nesting: 0, afterItem: false };
}

export function isSameState(a: ParseState, b: ParseState): boolean {
  return (
    a.macros.signature === b.macros.signature &&
    a.dropped?.depth === b.dropped?.depth &&
    a.dropped?.condition === b.dropped?.condition &&
    a.within === b.within &&
    a.nesting === b.nesting &&
    a.afterItem === b.afterItem
  );
}

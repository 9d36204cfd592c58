import { LIMITS } from '../limits';

/** The macros in force at some point. */
export interface MacroScope {
  readonly bodies: ReadonlyMap<string, string>;
  /** Those that were set from outside the document. A `\define` does not change them. */
  readonly variables?: ReadonlySet<string>;
  /** The same for two scopes exactly when their macros are the same. */
  readonly signature: string;
}

export const NO_MACROS: MacroScope = { bodies: new Map(), signature: '' };

/** Whether `\name` reads as one command. One that starts with u reads as `\u`. */
export function isMacroName(name: string): boolean {
  return /^[A-Za-tv-z\d][A-Za-z\d]*$/.test(name);
}

/** The scope that a document starts with, when variables are set. Each stands for plain text. */
export function scopeOfVariables(variables: readonly (readonly [string, string])[]): MacroScope {
  const asMarkup = (text: string): string => text.replace(/[\\{}]/g, '\\$&').replace(/[\0\t\r\n ]+/g, ' ');
  const bodies = new Map(variables.map(([name, text]) => [name, asMarkup(text).trim()]));
  return { bodies, variables: new Set(bodies.keys()), signature: JSON.stringify([...bodies]) };
}

/** How much macro expansion has been done. */
export interface MacroCost {
  expansions: number;
  characters: number;
}

export function exceedsLimit(cost: MacroCost): boolean {
  return cost.expansions > LIMITS.macroExpansions || cost.characters > LIMITS.macroText;
}

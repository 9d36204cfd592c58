import { LIMITS } from '../limits';

/** The macros in force at some point. */
export interface MacroScope {
  readonly bodies: ReadonlyMap<string, string>;
  /** The same for two scopes exactly when their macros are the same. */
  readonly signature: string;
}

export const NO_MACROS: MacroScope = { bodies: new Map(), signature: '' };

/** How much macro expansion has been done. */
export interface MacroCost {
  expansions: number;
  characters: number;
}

export function exceedsLimit(cost: MacroCost): boolean {
  return cost.expansions > LIMITS.macroExpansions || cost.characters > LIMITS.macroText;
}

import { LIMITS } from '../limits';
import type { Argument } from './inline';

/** What the braces after `\if` or `\only` come to. */
export type Verdict =
  { readonly holds: boolean; readonly names: readonly Argument[] } | { readonly mistake: string };

const OPERATORS = ['not', 'and', 'or'];
const NAME = /^[A-Za-z][\w-]*$/;

/** Whether a word can name a flag. */
export function isFlagName(word: string): boolean {
  return NAME.test(word) && !OPERATORS.includes(word);
}

class Mistake extends Error {}

/** Reads names joined by `not`, `and`, `or` and parentheses, which bind in that order. */
export function evaluateCondition(condition: Argument, isSet: (name: string) => boolean): Verdict {
  const words = condition.text.match(/[()]|[^\s()]+/g) ?? [];
  const names: Argument[] = [];
  const typed = condition.file.text.slice(condition.start, condition.end);
  let next = 0;
  let searchFrom = 0;

  function take(word: string): boolean {
    return words[next] === word && ++next > 0;
  }

  // Every operand is read, whatever those before it came to, so that each name is checked.
  function alternatives(depth: number): boolean {
    let holds = requirements(depth);
    while (take('or')) holds = requirements(depth) || holds;
    return holds;
  }

  function requirements(depth: number): boolean {
    let holds = operand(depth);
    while (take('and')) holds = operand(depth) && holds;
    return holds;
  }

  function operand(depth: number): boolean {
    if (depth > LIMITS.nesting) throw new Mistake(`it is nested more than ${LIMITS.nesting} deep`);
    if (take('not')) return !operand(depth + 1);
    if (take('(')) {
      const holds = alternatives(depth + 1);
      if (!take(')')) throw new Mistake('a parenthesis is not closed');
      return holds;
    }
    const word = words[next++];
    if (word === undefined) throw new Mistake('a name is missing at its end');
    if (!isFlagName(word)) throw new Mistake(`"${word}" stands where a name should`);
    names.push(placeOf(word));
    return isSet(word);
  }

  /** A condition that a macro supplied has only the span of the macro's use. */
  function placeOf(name: string): Argument {
    const wholeWord = new RegExp(`(?<![\\w-])${name}(?![\\w-])`, 'g');
    wholeWord.lastIndex = searchFrom;
    const at = typed.startsWith('\\') ? undefined : wholeWord.exec(typed)?.index;
    if (at === undefined) return { ...condition, text: name };
    searchFrom = at + name.length;
    return {
      file: condition.file,
      start: condition.start + at,
      end: condition.start + searchFrom,
      text: name,
    };
  }

  try {
    const holds = alternatives(0);
    if (next < words.length) throw new Mistake(`"${words[next]}" stands where "and" or "or" should`);
    return { holds, names };
  } catch (error) {
    if (error instanceof Mistake) return { mistake: error.message };
    throw error;
  }
}

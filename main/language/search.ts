import { runInNewContext } from 'node:vm';
import type { Replacing, SearchQuery } from '../../shared/language';
import type { SourceFile, Span } from '../compiler/source/source-file';
import { Refusal, textOf } from './edits';

const TIME_LIMIT = 2000;
const WORD_CHARACTER = '[\\p{L}\\p{N}_]';

export interface Match extends Span {
  /** The whole match, then each group of the pattern. */
  readonly groups: readonly (string | undefined)[];
}

function expressionFor({ text, matchCase, wholeWord, pattern }: SearchQuery): RegExp {
  // A phrase must be found even where the source wraps in the middle of it.
  const literal = (): string =>
    text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/(?<=\S) (?=\S)/g, '(?:[ \\t]*\\n[ \\t]*|[ \\t]+)');
  const source = pattern ? text : literal();
  const flags = matchCase ? 'gm' : 'gmi';
  try {
    return new RegExp(
      wholeWord ? `(?<!${WORD_CHARACTER})(?:${source})(?!${WORD_CHARACTER})` : source,
      `${flags}u`,
    );
  } catch {
    // Unicode patterns refuse a bare brace and needless escapes, which searches for markup are full of.
    return lenientExpression(wholeWord ? `(?<!\\w)(?:${source})(?!\\w)` : source, flags);
  }
}

function lenientExpression(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    throw new Refusal(
      `The pattern is faulty: ${(error as Error).message.replace(/^.*: /s, '').toLowerCase()}.`,
    );
  }
}

/** Every match that is not empty, in order. */
export function search(files: readonly SourceFile[], query: SearchQuery, timeLimit = TIME_LIMIT): Match[] {
  if (query.text === '') return [];
  const expression = expressionFor(query);
  const matches: Match[] = [];
  const run = (): void => {
    for (const file of files) {
      for (const groups of file.text.matchAll(expression)) {
        if (groups[0])
          matches.push({ file, start: groups.index, end: groups.index + groups[0].length, groups });
      }
    }
  };
  try {
    // Nothing else can interrupt a pattern that backtracks without end.
    if (query.pattern) runInNewContext('run()', { run }, { timeout: timeLimit });
    else run();
  } catch {
    throw new Refusal('The pattern takes too long. Try a simpler one.');
  }
  return matches;
}

/** Gives a replacement the capitals that a match has and the words looked for have not. */
function withCapitalsOf(found: string, sought: string, replacement: string): string {
  const isUpperCase = (text: string): boolean => /\p{Lu}.*\p{Lu}/su.test(text) && !/\p{Ll}/u.test(text);
  const initialOf = (text: string): string => /\p{L}/u.exec(text)?.[0] ?? '';
  if (replacement.includes('\\')) return replacement;
  if (isUpperCase(found) && !isUpperCase(sought)) return replacement.toUpperCase();
  const hasCapital = /\p{Lu}/u.test(initialOf(found)) && !/\p{Lu}/u.test(initialOf(sought));
  return hasCapital ? replacement.replace(/\p{L}/u, (initial) => initial.toUpperCase()) : replacement;
}

/** After a pattern, `$1` is its first group, `$&` all of it and `$$` a dollar. Backslashes are always plain. */
export function replacementFor(match: Match, query: SearchQuery, { text, keepCapitals }: Replacing): string {
  const { groups } = match;
  const expanded = query.pattern
    ? text.replace(/\$([\d&$])/g, (typed, name: string) => {
        if (name === '$') return '$';
        const number = name === '&' ? 0 : Number(name);
        return number < groups.length ? (groups[number] ?? '') : typed;
      })
    : text;
  if (!keepCapitals || query.matchCase) return expanded;
  return withCapitalsOf(textOf(match), query.pattern ? '' : query.text, expanded);
}

/** The text on each side of a match, on its own lines, for a narrow list. */
export function excerpt({ file: { text }, start, end }: Span): {
  before: string;
  text: string;
  after: string;
} {
  const [BEFORE, AFTER] = [24, 80];
  const line = text.slice(Math.max(0, start - BEFORE - 1), start).replace(/^[^]*\n/, '');
  return {
    before: line.length > BEFORE ? `…${line.replace(/^\S*\s(?=.)|^./, '')}` : line.trimStart(),
    text: text.slice(start, Math.min(end, start + AFTER)).replace(/\s+/g, ' '),
    after: text.slice(end, end + AFTER).replace(/\n[^]*/, ''),
  };
}

import type { SourceFile } from '../source/source-file';
import type { Clock } from '../syntax/dates';
import { exceedsLimit, type MacroCost, type MacroScope } from '../syntax/macros';
import { type Parse, parseFile } from '../syntax/parse-file';

interface Entry {
  readonly parse: Parse;
  /** Of the macros that were in force at the start of the file. */
  readonly signature: string;
  /** Of this file's macro expansions alone. */
  readonly cost: MacroCost;
  /** When it was parsed, in seconds, since a `\date` goes stale. */
  readonly second: number;
}

/** Keeps each file's parse while its text and the macros before it stay the same. */
export class ParseCache {
  private previous = new Map<string, Entry>();
  private entries = new Map<string, Entry>();

  /** Starts a pass over a document. A file that the last pass did not ask for is forgotten. */
  startPass(): void {
    this.previous = this.entries;
    this.entries = new Map();
  }

  /** `key` names one place in the document. It adds the file's macro expansions to `total`. */
  parse(key: string, file: SourceFile, macros: MacroScope, total: MacroCost, clock: Clock): Parse {
    const second = Math.floor(clock.date.getTime() / 1000);
    const known = this.previous.get(key);
    const isCurrent =
      known?.signature === macros.signature &&
      (!known.parse.usesDate || known.second === second) &&
      isSameSource(known.parse.parsed.file, file) &&
      !exceedsLimit(sum(total, known.cost));
    if (isCurrent) {
      Object.assign(total, sum(total, known.cost));
      this.entries.set(key, known);
      return known.parse;
    }
    const before = { ...total };
    const parse = parseFile(file, macros, total, clock);
    const cost = {
      expansions: total.expansions - before.expansions,
      characters: total.characters - before.characters,
    };
    // A parse that the limit cut short depends on the files before it.
    if (!exceedsLimit(total)) this.entries.set(key, { parse, signature: macros.signature, cost, second });
    return parse;
  }
}

function sum(a: MacroCost, b: MacroCost): MacroCost {
  return { expansions: a.expansions + b.expansions, characters: a.characters + b.characters };
}

function isSameSource(a: SourceFile, b: SourceFile): boolean {
  if (a === b) return true;
  if (a.text !== b.text || a.charsets.length !== b.charsets.length) return false;
  return a.charsets.every(
    (run, i) => run.start === b.charsets[i]?.start && run.charset === b.charsets[i].charset,
  );
}

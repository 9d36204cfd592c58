import type { SourceFile } from '../source/source-file';
import { exceedsLimit, type MacroCost } from '../syntax/macros';
import type { Include } from '../syntax/paragraph';
import { type Parse, parseFile } from '../syntax/parse-file';
import { isSameState, type ParseContext, type ParseOption, type ParseState } from '../syntax/parse-state';

/** How much a document has grown so far, by macros and by included files. */
export interface Growth extends MacroCost {
  inclusions: number;
  includedText: number;
}

export interface CacheContext extends ParseContext {
  readonly cost: Growth;
}

/** A parse, with everything that it depended on. */
interface Entry {
  readonly parse: Parse;
  readonly before: ParseState;
  readonly flags: ReadonlyMap<string, boolean>;
  readonly options: ReadonlyMap<ParseOption, unknown>;
  readonly includes: readonly { paragraph: Include; before: ParseState; after: ParseState }[];
  /** Of this file's own macro expansions, without those of the files that it includes. */
  readonly cost: MacroCost;
  /** When it was parsed, in seconds, since a `\date` goes stale. */
  readonly second: number;
}

/** Keeps each file's parse while its text, the state before it, and its flags and includes stay the same. */
export class ParseCache {
  private previous = new Map<string, Entry>();
  private entries = new Map<string, Entry>();

  /** Starts a pass over a document. A file that the last pass did not ask for is forgotten. */
  startPass(): void {
    this.previous = this.entries;
    this.entries = new Map();
  }

  /** `key` names one place in the document. Either way, `context` is asked for each file that this one includes. */
  parse(key: string, file: SourceFile, before: ParseState, context: CacheContext): Parse {
    const known = this.entries.get(key) ?? this.previous.get(key);
    const entry = known && replay(known, file, before, context) ? known : record(file, before, context);
    // A parse that the limit cut short depends on the files before it.
    if (!exceedsLimit(context.cost)) this.entries.set(key, entry);
    return entry.parse;
  }
}

function secondOf({ clock }: ParseContext): number {
  return Math.floor(clock.date.getTime() / 1000);
}

/** Whether a parse still stands. If it does, its cost has been added, and if not, the cost is as it was. */
function replay(known: Entry, file: SourceFile, before: ParseState, context: CacheContext): boolean {
  const { cost } = context;
  const costBefore = { ...cost };
  cost.expansions += known.cost.expansions;
  cost.characters += known.cost.characters;
  const stands =
    isSameState(known.before, before) &&
    (!known.parse.usesDate || known.second === secondOf(context)) &&
    isSameSource(known.parse.parsed.file, file) &&
    [...known.flags].every(([name, isSet]) => context.isSet(name) === isSet) &&
    [...known.options].every(([name, value]) => context.option(name) === value) &&
    !exceedsLimit(cost) &&
    known.includes.every((each, ordinal) =>
      isSameState(context.include(each.paragraph, ordinal, each.before), each.after),
    );
  if (!stands) Object.assign(cost, costBefore);
  return stands;
}

function record(file: SourceFile, before: ParseState, context: CacheContext): Entry {
  const flags = new Map<string, boolean>();
  const options = new Map<ParseOption, unknown>();
  const includes: Entry['includes'][number][] = [];
  const cost = { expansions: 0, characters: 0 };
  /** Called with -1 where this file's own text starts or resumes, and with 1 where it stops. */
  const tally = (sign: 1 | -1): void => {
    cost.expansions += sign * context.cost.expansions;
    cost.characters += sign * context.cost.characters;
  };
  tally(-1);
  const parse = parseFile(file, before, {
    ...context,
    isSet(name) {
      flags.set(name, context.isSet(name));
      return context.isSet(name);
    },
    option(name) {
      options.set(name, context.option(name));
      return context.option(name);
    },
    include(paragraph, ordinal, state) {
      tally(1);
      const after = context.include(paragraph, ordinal, state);
      tally(-1);
      includes.push({ paragraph, before: state, after });
      return after;
    },
  });
  tally(1);
  return { parse, before, flags, options, includes, cost, second: secondOf(context) };
}

function isSameSource(a: SourceFile, b: SourceFile): boolean {
  if (a === b) return true;
  if (a.text !== b.text || a.name !== b.name || a.charsets.length !== b.charsets.length) return false;
  return a.charsets.every(
    (run, i) => run.start === b.charsets[i]?.start && run.charset === b.charsets[i].charset,
  );
}

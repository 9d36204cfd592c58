import { type Diagnostic, Reporter } from '../diagnostics/diagnostic';
import type { Host } from '../host';
import type { Charset } from '../source/charsets/charset';
import type { DecodedSource } from '../syntax/decode';
import { SourceFile } from '../source/source-file';
import { isHalibutInline } from '../syntax/commands';
import { isFlagName } from '../syntax/condition';
import { isMacroName, type MacroScope, scopeOfVariables } from '../syntax/macros';
import type { Include, Paragraph } from '../syntax/paragraph';
import { type ReadOption, type ParseState, startOfFile } from '../syntax/parse-state';
import type { ParsedFile } from '../syntax/parsed-file';
import { openIncluded } from './includes';
import { Listings } from './listings';
import { inDialect } from './nsis-dialect';
import type { Growth, ParseCache } from './parse-cache';
import { type Passage, ReadingOrder } from './reading-order';

/** What chooses one edition of a document. */
export interface Variant {
  /** The flags that are set. */
  readonly flags?: readonly string[] | undefined;
  /** Macros that stand for plain text, over any `\define` of the same name. */
  readonly variables?: Readonly<Record<string, string>> | undefined;
  readonly translator?: Translator | undefined;
}

/** Puts a document into another language. `translation/translation.ts` has the one there is. */
export interface Translator {
  readonly language: string | undefined;
  translate(file: SourceFile): SourceFile;
  /** Moves a diagnostic from translated text to its place in the catalogue or the source. */
  relocate(diagnostic: Diagnostic): Diagnostic;
  /** Relocates a compile's diagnostics, and adds those of the catalogue for the files that were read. */
  review(diagnostics: readonly Diagnostic[], fileNames: readonly string[]): Diagnostic[];
}

export interface ExpandInput extends Variant {
  readonly sources: readonly DecodedSource[];
  readonly host: Host;
  readonly inputCharset?: Charset | undefined;
  /** The name of every format, and that of the one being written. */
  readonly formats: readonly string[];
  readonly format?: string | undefined;
  readonly option: ReadOption;
}

/** A document's sources as one sequence. Numbers, references and the index all come from this. */
export interface Expansion {
  /** In the order in which they start. A file that is read twice is here twice. */
  readonly files: readonly ParsedFile[];
  /** In reading order. Those that an edit did not touch keep their lists of paragraphs. */
  readonly passages: readonly Passage[];
  readonly readingOrder: ReadingOrder;
  readonly inclusions: ReadonlyMap<SourceFile, Include>;
  readonly flags: readonly string[];
  readonly formats: readonly string[];
  readonly dependsOnFormat: boolean;
  readonly typesNonAscii: boolean;
  readonly translator: Translator | undefined;
}

/** One reading of a file, with what each of its `\include`s came to. */
interface Reading {
  readonly parsed: ParsedFile;
  readonly after: ParseState;
  readonly included: ReadonlyMap<Include, { reading: Reading | undefined; report: Reporter }>;
}

/** Parses the sources in order, since each may use the macros of those before it, and joins them. */
export function expand(input: ExpandInput, cache: ParseCache, report: Reporter): Expansion {
  const { host, formats, option, flags = [] } = input;
  const growth: Growth = { expansions: 0, characters: 0, inclusions: 0, includedText: 0 };
  const isSet = (name: string): boolean => name === input.format || flags.includes(name);

  function read(key: string, file: SourceFile, before: ParseState, chain: readonly string[]): Reading {
    const included = new Map<Include, { reading: Reading | undefined; report: Reporter }>();
    const include = (paragraph: Include, ordinal: number, state: ParseState): ParseState => {
      // The cache may ask about a parse that it then gives up, so problems wait until the reading is used.
      const report = new Reporter();
      const opened = openIncluded(paragraph, chain, { ...input, growth }, report);
      const translated = opened && (input.translator?.translate(opened) ?? opened);
      const inner = translated && copyOf(translated);
      const reading = inner && read(`${key} ${ordinal}`, inner, state, [...chain, inner.name]);
      included.set(paragraph, { reading, report });
      return reading?.after ?? state;
    };
    const { parsed, after } = cache.parse(key, file, before, {
      clock: host,
      cost: growth,
      isSet,
      option,
      include,
    });
    return { parsed, after, included };
  }

  const files: ParsedFile[] = [];
  const passages: Passage[] = [];
  const inclusions = new Map<SourceFile, Include>();
  function join({ parsed, included }: Reading): void {
    files.push(parsed);
    if (included.size === 0)
      return void passages.push({ file: parsed.file, start: 0, paragraphs: parsed.paragraphs });
    for (const part of cutAtIncludes(parsed)) {
      if (!('kind' in part)) passages.push(part);
      else {
        const { reading, report: own } = included.get(part) ?? {};
        own?.diagnostics.forEach((diagnostic) => report.add(diagnostic));
        if (reading) inclusions.set(reading.parsed.file, part);
        if (reading) join(reading);
      }
    }
  }

  const timesRead = new Map<string, number>();
  let state = startOfFile(checkVariant(input, report));
  cache.startPass();
  for (const { file: original } of input.sources) {
    const source = input.translator?.translate(original) ?? original;
    const times = timesRead.get(source.name) ?? 0;
    timesRead.set(source.name, times + 1);
    const file = times === 0 ? source : copyOf(source);
    const reading = read(`${times} ${file.name}\0`, file, state, [file.name]);
    join(reading);
    state = startOfFile(reading.after.macros, reading.after.dropped);
  }
  const dependsOnFormat = files.some(({ flagUses }) => flagUses.some(({ text }) => formats.includes(text)));
  const readingOrder = new ReadingOrder(passages);
  const listings = new Listings({ ...input, growth }, report);
  const filled = inDialect(files, passages, option, report).map((passage) => listings.fill(passage));
  const typesNonAscii = listings.hasNonAscii || files.some((file) => file.typesNonAscii);
  return {
    files,
    passages: filled,
    translator: input.translator,
    readingOrder,
    inclusions,
    flags,
    formats,
    dependsOnFormat,
    typesNonAscii,
  };
}

/** Each reading of a file is its own place in the document, and so needs its own spans. */
function copyOf({ name, text, charsets }: SourceFile): SourceFile {
  return new SourceFile(name, text, charsets);
}

/** Kept, so that the passages of a file that was not edited stay the same objects. */
const cuts = new WeakMap<ParsedFile, readonly (Passage | Include)[]>();

function cutAtIncludes(parsed: ParsedFile): readonly (Passage | Include)[] {
  const known = cuts.get(parsed);
  if (known) return known;
  const { file } = parsed;
  let paragraphs: Paragraph[] = [];
  const parts: (Passage | Include)[] = [{ file, start: 0, paragraphs }];
  for (const paragraph of parsed.paragraphs) {
    if (paragraph.kind !== 'include') paragraphs.push(paragraph);
    else parts.push(paragraph, { file, start: paragraph.end, paragraphs: (paragraphs = []) });
  }
  cuts.set(parsed, parts);
  return parts;
}

/** Reports names that no source could use, and returns the macros that the variables make. */
function checkVariant({ flags = [], variables = {} }: Variant, report: Reporter): MacroScope {
  for (const flag of flags.filter((name) => !isFlagName(name))) {
    report.error('bad-flag', undefined, {
      message: `"${flag}" cannot be the name of a flag`,
      hint: 'A name is a letter, then letters, digits, hyphens and underscores. It cannot be not, and or or.',
    });
  }
  const all = Object.entries(variables);
  for (const [name] of all.filter(([each]) => !isMacroName(each) || isHalibutInline(each))) {
    report.error('bad-variable', undefined, {
      message: `"${name}" cannot be the name of a variable`,
      hint: 'A name is letters and digits. It cannot start with u, or be that of a command such as \\e.',
    });
  }
  return scopeOfVariables(all);
}

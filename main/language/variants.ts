// A document has only the text that its flags show. Compiling it with other flags reaches all the rest.
import { type Compilation, Compiler } from '../compiler/compile';
import type { Document, DocumentInput } from '../compiler/document/model';
import { evaluateCondition } from '../compiler/syntax/condition';
import type { Argument } from '../compiler/syntax/inline';
import type { ParsedFile } from '../compiler/syntax/parsed-file';

/** Limits on the search: on the variants of one document, the names in one condition, and the tries for one text. */
const MOST_VARIANTS = 64;
const MOST_NAMES = 10;
const MOST_TRIES = 4;

const foundVariants = new WeakMap<Document, readonly Document[]>();
/** Each set of flags keeps its compiler from edit to edit, so that only edited files are parsed again. */
const compilers = new WeakMap<object, Map<string, Compiler>>();

/** The flags that are set, with the format, which a condition cannot tell from a flag. */
export function flagsOf({ input: { flags = [], format } }: Document): string[] {
  return format === undefined ? [...flags] : [...flags, format];
}

/** Compiles a document again, with some of its input changed. */
export function recompile(
  document: Document,
  changes: Partial<DocumentInput>,
  compiler: Compiler,
): Compilation {
  const flags = flagsOf(document);
  return compiler.compile({ ...document.input, flags, ...changes, format: undefined, strict: false });
}

/** Whether a document has the text that starts at an offset of a file. */
function shows({ files }: Document, name: string, offset: number): boolean {
  const isHidden = ({ file, hiddenText }: ParsedFile): boolean =>
    hiddenText.some(({ start, end }) => start <= offset && (offset < end || end === file.text.length));
  return files.some((parsed) => parsed.file.name === name && !isHidden(parsed));
}

/** The sets of flags under which a condition comes out as wanted, those nearest to `flags` first. */
function flagsMaking(condition: Argument, wanted: boolean, flags: readonly string[]): string[][] {
  const verdict = evaluateCondition(condition, () => false);
  const names = 'names' in verdict ? [...new Set(verdict.names.map(({ text }) => text))] : [];
  return names
    .slice(0, MOST_NAMES)
    .reduce<string[][]>((subsets, name) => [...subsets, ...subsets.map((each) => [...each, name])], [[]])
    .sort((a, b) => a.length - b.length)
    .map((turned) =>
      [...new Set([...flags, ...turned])].filter((name) => flags.includes(name) !== turned.includes(name)),
    )
    .filter((candidate) => holdsUnder(condition, candidate) === wanted);
}

function holdsUnder(condition: Argument, flags: readonly string[]): boolean | undefined {
  const verdict = evaluateCondition(condition, (name) => flags.includes(name));
  return 'holds' in verdict ? verdict.holds : undefined;
}

/** The condition of each `\if` and `\only` that is typed in a file. */
function conditionsIn({ file, conditionals }: ParsedFile): Argument[] {
  return conditionals.flatMap(({ start, end }) => {
    const text = /^\\(?:if|only)\{([^{}]*)\}/.exec(file.text.slice(start, end))?.[1];
    return text === undefined ? [] : { file, start, end: start, text };
  });
}

function withFlags(document: Document, flags: readonly string[]): Document {
  const own = compilers.get(document.lineage) ?? new Map<string, Compiler>();
  const key = [...flags].sort().join(' ');
  const compiler = own.get(key) ?? new Compiler();
  if (own.size > MOST_VARIANTS) own.clear();
  compilers.set(document.lineage, own.set(key, compiler));
  return recompile(document, { flags }, compiler).document;
}

/** The document, and then as many others as it takes for all text to show in one, and each condition to fail in one. */
export function variantsOf(document: Document): readonly Document[] {
  const known = foundVariants.get(document);
  if (known) return known;
  const variants = [document];
  // An array's iterator also visits what is added on the way.
  for (const variant of variants) {
    for (const hidden of variant.files.flatMap(({ hiddenText }) => hiddenText)) {
      const isShown = (): boolean => variants.some((each) => shows(each, hidden.file.name, hidden.start));
      if (variants.length === MOST_VARIANTS || isShown()) continue;
      for (const flags of flagsMaking(
        { ...hidden, end: hidden.start, text: hidden.condition },
        true,
        flagsOf(variant),
      ).slice(0, MOST_TRIES)) {
        const other = withFlags(document, flags);
        if (!shows(other, hidden.file.name, hidden.start)) continue;
        variants.push(other);
        break;
      }
    }
    for (const condition of variant.files.flatMap(conditionsIn)) {
      if (variants.length === MOST_VARIANTS || variants.some((each) => !holdsUnder(condition, flagsOf(each))))
        continue;
      const [flags] = flagsMaking(condition, false, flagsOf(variant));
      if (flags) variants.push(withFlags(document, flags));
    }
  }
  foundVariants.set(document, variants);
  return variants;
}

/** The variant in which a place shows: the document itself, if it can be. */
export function variantShowing(document: Document, name: string, offset: number): Document {
  if (shows(document, name, offset)) return document;
  return variantsOf(document).find((variant) => shows(variant, name, offset)) ?? document;
}

/** Every reading of every file, in every variant. */
export function everyReading(documents: readonly Document[]): ParsedFile[] {
  return documents.flatMap(variantsOf).flatMap(({ files }) => files);
}

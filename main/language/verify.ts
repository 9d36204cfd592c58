// Tries a change on a copy of the document, in each of its variants, and refuses one that would do harm.
import { Compiler } from '../compiler/compile';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { Document, DocumentInput } from '../compiler/document/model';
import { walk } from '../compiler/document/walk';
import type { DecodedSource } from '../compiler/syntax/decode';
import { SourceFile } from '../compiler/source/source-file';
import { distinct, type Edit, Refusal, textAfter } from './edits';
import { nameOfPath } from './paths';
import { flagsOf, recompile, variantsOf } from './variants';

export interface VerifyOptions {
  /** Whether the text and settings of the manual must stay the same, though its order and its index may change. */
  readonly sameText?: boolean;
  readonly allowWarnings?: boolean;
  /** The code of a warning that the change is bound to bring. */
  readonly expected?: string;
  /** What else the change does to a variant's input, as renaming a flag does. */
  readonly changesOf?: (variant: Document) => Partial<DocumentInput>;
}

/** Directives that follow a rename or a new file, and change no text. */
const BOOKKEEPING = ['flags', 'site-redirect', 'input-charset'];

/**
 * The document as it would be after `edits`, less any in files that it lacks. Throws a `Refusal` if they add an
 * error, or a kind of warning that it did not have, whichever flags are set.
 */
export function verify(document: Document, edits: readonly Edit[], options: VerifyOptions = {}): Document {
  if (edits.length === 0) return document;
  const edited = editedSources(distinct(edits));
  const [own = document] = variantsOf(document).map((variant) => {
    const compiler = new Compiler();
    const before = recompile(variant, {}, compiler);
    const after = recompile(
      variant,
      { ...inputWith(variant, edited), ...options.changesOf?.(variant) },
      compiler,
    );
    const where = variant === document ? '' : describeFlags(variant);
    const problem = addedProblem(
      before.diagnostics,
      after.diagnostics.filter(({ code }) => code !== options.expected),
    );
    if (problem && (problem.severity === 'error' || !options.allowWarnings))
      throw new Refusal(`That would cause a problem${where}: ${problem.message}.`);
    if (options.sameText && textsIn(before.document) !== textsIn(after.document))
      throw new Refusal(
        `That would change the text of the manual${where}, because of the way a macro, condition or included file is used.`,
      );
    return after.document;
  });
  return own;
}

function describeFlags(variant: Document): string {
  const flags = flagsOf(variant);
  return flags.length > 0 ? ` when it is built for ${flags.join(' and ')}` : ' when no flag is set';
}

function editedSources(edits: readonly Edit[]): Map<string, DecodedSource> {
  const files = new Map(edits.map(({ file }) => [file.name, file]));
  return new Map(
    [...files].map(([name, file]) => {
      const own = edits.filter((edit) => edit.file.name === name);
      const text = textAfter({ file, start: 0, end: file.text.length }, own);
      return [name, { file: new SourceFile(name, text), diagnostics: [] }];
    }),
  );
}

function inputWith({ input }: Document, edited: ReadonlyMap<string, DecodedSource>): Partial<DocumentInput> {
  return {
    sources: input.sources.map((source) => edited.get(source.file.name) ?? source),
    host: {
      ...input.host,
      readText(path, beside) {
        // A new file is not yet on the disk.
        const fresh = edited.get(nameOfPath(path, beside));
        const { name, content } = fresh
          ? { name: fresh.file.name, content: fresh }
          : input.host.readText(path, beside);
        return { name, content: edited.get(name) ?? content };
      },
    },
  };
}

/** `edits`, each once, when `verify` has passed them. */
export function verified(document: Document, edits: readonly Edit[], options?: VerifyOptions): Edit[] {
  verify(document, edits, options);
  return distinct(edits);
}

/** Problems are counted by code, since their messages hold names and line numbers that a change may alter. */
function addedProblem(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic | undefined {
  const count = (list: readonly Diagnostic[], code: string): number =>
    list.filter((each) => each.code === code).length;
  const added = [...new Set(after.map(({ code }) => code))].flatMap((code) => {
    const own = after.filter((each) => each.code === code);
    const known = count(before, code);
    const isWorse = own[0]?.severity === 'error' ? own.length > known : known === 0;
    if (!isWorse) return [];
    return own.find(({ message }) => !before.some((each) => each.message === message)) ?? own.slice(0, 1);
  });
  return added.find(({ severity }) => severity === 'error') ?? added[0];
}

/** The text of each paragraph outside the index, in an order that does not depend on the document's. */
function textsIn(document: Document): string {
  const settings = document.settings.all
    .filter(({ key }) => !BOOKKEEPING.includes(key))
    .map(({ key, values }) => [key, ...values].join(' '));
  return document.sequence
    .filter(({ kind }) => kind !== 'indexMerge' && kind !== 'indexSee')
    .map((paragraph) =>
      walk(paragraph)
        .map((node) => ('lines' in node ? node.lines : 'text' in node ? [node] : []))
        .flatMap((parts) => parts.map(({ text }) => text))
        .join('')
        .replace(/\s/g, ''),
    )
    .filter((text) => text !== '')
    .concat(settings)
    .sort()
    .join('\n');
}

// Tries a change on a copy of the document, and refuses one that would do harm.
import { Compiler, type Compilation } from '../compiler/compile';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { Document } from '../compiler/document/model';
import { walk } from '../compiler/document/walk';
import type { Host } from '../compiler/host';
import { SourceFile } from '../compiler/source/source-file';
import { type Edit, Refusal, textAfter } from './edits';

export interface VerifyOptions {
  /** Whether the text of the manual must stay the same, though its order and its index may change. */
  readonly sameText?: boolean;
  readonly allowWarnings?: boolean;
}

function unavailable(): never {
  throw new Error('a trial reads no files');
}

/** Pictures are missing both before and after a change, so they count for nothing. */
const TRIAL_HOST: Host = {
  date: new Date(0),
  utc: true,
  readFile: unavailable,
  readText: unavailable,
  respell: () => undefined,
  readAsset: unavailable,
  readSystemFont: unavailable,
  systemFonts: () => [],
};

/**
 * The document as it would be after `edits`, less any in files that it lacks. Throws a `Refusal` if they add an
 * error, or a kind of warning that it did not have.
 */
export function verify(document: Document, edits: readonly Edit[], options: VerifyOptions = {}): Document {
  if (edits.length === 0) return document;
  const compiler = new Compiler();
  const compile = (files: readonly SourceFile[]): Compilation =>
    compiler.compile({ sources: files.map((file) => ({ file, diagnostics: [] })), host: TRIAL_HOST });
  const files = document.files.map(({ file }) => file);
  const before = compile(files);
  const after = compile(files.map((file) => edited(file, edits)));
  const problem = addedProblem(before.diagnostics, after.diagnostics);
  if (problem && (problem.severity === 'error' || !options.allowWarnings))
    throw new Refusal(`That would cause a problem: ${problem.message}.`);
  if (options.sameText && textsIn(before.document) !== textsIn(after.document))
    throw new Refusal('That would change the text of the manual, because of the way a macro is used.');
  return after.document;
}

function edited(file: SourceFile, edits: readonly Edit[]): SourceFile {
  const own = edits.filter((edit) => edit.file.name === file.name);
  if (own.length === 0) return file;
  return new SourceFile(file.name, textAfter({ file, start: 0, end: file.text.length }, own));
}

/** `edits`, once `verify` has passed them. */
export function verified(document: Document, edits: Edit[], options?: VerifyOptions): Edit[] {
  verify(document, edits, options);
  return edits;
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
    .sort()
    .join('\n');
}

import { sep } from 'node:path';
import type { Problem } from '../../../shared/ipc/document';
import type { Location } from '../../../shared/text';
import type { Compilation } from '../../compiler/compile';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { Document } from '../../compiler/document/model';
import type { Format } from '../../compiler/formats/registry';
import type { Host } from '../../compiler/host';
import type { DecodedSource } from '../../compiler/syntax/decode';
import type { Span } from '../../compiler/source/source-file';
import type { DocumentPlan, Plan } from './plan';

/** A document in one edition and, if its conditions name formats, in one format. */
export interface CompiledVariant extends Compilation {
  readonly edition: string | undefined;
  readonly format: Format | undefined;
  /** What its host was asked to read as text. */
  readonly namedFiles: ReadonlySet<string>;
}

/** The document as the editor has it, unsaved text included. Each source's name is its path. */
export interface Compiled extends Compilation {
  readonly host: Host;
  readonly plan: Plan;
  /** The files that the document names but may not read. */
  readonly outside: readonly string[];
  /** The document for a format, with the directives of its target of that format if it has one. */
  readonly asExported: (format: string) => Document;
  /** The same without the edition's translation, so that its places are the editor's. */
  readonly asTyped: (format: string) => Document;
  /** The project's other documents, compiled when first asked for. */
  readonly others: () => readonly (Compilation & { readonly plan: DocumentPlan })[];
  /** A document of the plan in every edition and format that is exported, compiled when first asked for. */
  readonly variantsOf: (document: DocumentPlan) => readonly CompiledVariant[];
  /** The project's sources that `document` may lack, without compiling them: other documents', and included ones. */
  readonly otherSources: () => readonly DecodedSource[];
  /** The editor's text of a file that is open. */
  readonly openText: (path: string) => string | undefined;
  /** The one instance of a class that lasts from edit to edit: the place for a feature's cache. */
  readonly keep: <T>(kind: new () => T) => T;
}

export function locationOf({ file, start, end }: Span): Location {
  const from = file.positionAt(start);
  const to = file.positionAt(end);
  return {
    path: file.name,
    range: {
      startLineNumber: from.line,
      startColumn: from.column,
      endLineNumber: to.line,
      endColumn: to.column,
    },
  };
}

export function startOf(span: Span | undefined): Location | undefined {
  return span && locationOf({ file: span.file, start: span.start, end: span.start });
}

export function problemOf({ severity, code, message, hint, span, cause = span }: Diagnostic): Problem {
  return { severity, code, message, hint, location: cause && locationOf(cause) };
}

/** A live document's files have absolute names, which are too long for a message that mentions a second place. */
export function withShortPaths(problem: Problem, folder: string): Problem {
  const shorten = (text: string): string => (folder ? text.replaceAll(` ${folder}${sep}`, ' ') : text);
  return { ...problem, message: shorten(problem.message), hint: shorten(problem.hint) };
}

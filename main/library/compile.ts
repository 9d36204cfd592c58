import { dirname, resolve } from 'node:path';
import { type Diagnostic as FullDiagnostic, hasErrors } from '../compiler/diagnostics/diagnostic';
import { describeFormat, HALIBUT_FORMATS } from '../compiler/formats/registry';
import { buildDocument } from '../workspace/build/build-document';
import { nodeHost } from '../workspace/build/node-host';
import { readInputs } from '../workspace/build/read-inputs';

// This file is the package's whole public interface, so its types refer to nothing outside it.

export type Format =
  'text' | 'html' | 'man' | 'info' | 'winhelp' | 'chm' | 'pdf' | 'ps' | 'site' | 'epub' | 'markdown' | 'docx';

/** A source or font: a path to read, or a name with its content. A string stands for its UTF-8 bytes. */
export type Input =
  | string
  | {
      readonly name: string;
      readonly content: string | Uint8Array;
      /** Set for a file that is read only where a source names it, as `\include` and `\image` do. */
      readonly onDemand?: boolean;
    };

export interface CompileOptions {
  /** In reading order. */
  readonly inputs: readonly Input[];
  /** The default is Halibut's eight. */
  readonly formats?: readonly Format[];
  /** Each is a `\cfg` key and its values. They take effect after the document's own. */
  readonly directives?: readonly (readonly string[])[];
  /** The flags that are set, for `\if` and `\only`. */
  readonly flags?: readonly string[];
  /** Macros that stand for plain text, over any `\define` of the same name. */
  readonly variables?: Readonly<Record<string, string>>;
  /** Folders whose files may be included, besides `folder` and those of the inputs that are paths. */
  readonly roots?: readonly string[];
  /** For sources that do not declare their own. */
  readonly inputCharset?: string;
  /** Whether to report everything that Halibut would not accept. */
  readonly strict?: boolean;
  /** What relative paths start from. The default is the working folder. */
  readonly folder?: string;
  /** The date of the build, shown in UTC. The default is `SOURCE_DATE_EPOCH`, or else the local time. */
  readonly date?: Date;
}

export interface CompiledFile {
  readonly format: Format;
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly hint: string;
  /** Lines and columns count from 1. Absent when the cause is not in a source file. */
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
}

export interface CompileResult {
  /** Whether there were no errors. If there were, `files` is empty. */
  readonly ok: boolean;
  readonly files: readonly CompiledFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles one document in memory, and writes nothing to disk. Bad input gives diagnostics, not an exception. */
export async function compile(options: CompileOptions): Promise<CompileResult> {
  const { inputs, formats = HALIBUT_FORMATS, directives: overrides, inputCharset, strict, date } = options;
  // This throws for a name that is not a format. It also has tsc hold `Format` to the registry, in both directions.
  const known: Format[] = formats.map((format) => describeFormat(format).name);
  const folder = resolve(options.folder ?? '');
  const paths = inputs.filter((input) => typeof input === 'string');
  const given = inputs.filter((input) => typeof input !== 'string');
  const contents = new Map(given.map(({ name, content }) => [resolve(folder, name), Buffer.from(content)]));
  const supply = (name: string): Uint8Array | undefined => contents.get(resolve(folder, name));
  const names = inputs.flatMap((input) =>
    typeof input === 'string' ? input : input.onDemand ? [] : input.name,
  );
  const roots = ['', ...paths.map(dirname), ...(options.roots ?? [])].map((root) => resolve(folder, root));
  const { outputs, diagnostics } = await buildDocument({
    inputs: readInputs(names, { folder, inputCharset, supply }),
    targets: [...new Set(known)].map((format) => ({ format, folder })),
    host: nodeHost({ folder, roots, supply, epoch: date && Math.floor(date.getTime() / 1000) }),
    flags: options.flags,
    variables: options.variables,
    overrides,
    strict,
  });
  const ok = !hasErrors(diagnostics);
  const files = outputs.map(({ target, name, bytes }) => ({ format: target.format, name, bytes }));
  return { ok, files: ok ? files : [], diagnostics: diagnostics.map(withPlace) };
}

function withPlace({ severity, code, message, hint, span }: FullDiagnostic): Diagnostic {
  const diagnostic = { severity, code, message, hint };
  return span
    ? { ...diagnostic, place: { file: span.file.name, ...span.file.positionAt(span.start) } }
    : diagnostic;
}

import { resolve } from 'node:path';
import { type Diagnostic as FullDiagnostic, hasErrors } from '../compiler/diagnostics/diagnostic';
import { describeFormat, HALIBUT_FORMATS } from '../compiler/formats/registry';
import { buildDocument } from '../workspace/build/build-document';
import { nodeHost } from '../workspace/build/node-host';
import { readInputs } from '../workspace/build/read-inputs';

// This file is the package's whole public interface, so its types refer to nothing outside it.

export type Format =
  'text' | 'html' | 'man' | 'info' | 'winhelp' | 'chm' | 'pdf' | 'ps' | 'site' | 'epub' | 'markdown';

/** A source or font: a path to read, or a name with its content. A string stands for its UTF-8 bytes. */
export type Input = string | { readonly name: string; readonly content: string | Uint8Array };

export interface CompileOptions {
  /** In reading order. */
  readonly inputs: readonly Input[];
  /** The default is Halibut's eight. */
  readonly formats?: readonly Format[];
  /** Each is a `\cfg` key and its values. They take effect after the document's own. */
  readonly directives?: readonly (readonly string[])[];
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
  const { formats = HALIBUT_FORMATS, directives: overrides, inputCharset, strict, date } = options;
  // This throws for a name that is not a format. It also has tsc hold `Format` to the registry, in both directions.
  const known: Format[] = formats.map((format) => describeFormat(format).name);
  const folder = resolve(options.folder ?? '');
  const names = options.inputs.map((input) => (typeof input === 'string' ? input : input.name));
  const contents = new Map(
    options.inputs.flatMap((input) =>
      typeof input === 'string' ? [] : [[input.name, Buffer.from(input.content)]],
    ),
  );
  const { outputs, diagnostics } = await buildDocument({
    inputs: readInputs(names, { folder, inputCharset, supply: (name) => contents.get(name) }),
    targets: [...new Set(known)].map((format) => ({ format, folder })),
    host: nodeHost({ folder, epoch: date && Math.floor(date.getTime() / 1000) }),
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

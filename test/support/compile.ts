import { posix } from 'node:path';
import { Compiler, readSource, writeFormat } from '../../main/compiler/compile';
import type { Diagnostic } from '../../main/compiler/diagnostics/diagnostic';
import { inReadingOrder } from '../../main/compiler/diagnostics/order';
import { asFontFile } from '../../main/compiler/document/font-files';
import type { Host } from '../../main/compiler/host';
import { findCharset } from '../../main/compiler/source/charsets/registry';
import { nodeHost } from '../../main/workspace/build/node-host';
import type { Format } from '../../main/compiler/formats/registry';
import type { Files } from './scratch';

/** One file, called a.but, or several in order. Fonts may be among them. */
export type Source = string | Uint8Array | Files;

export interface CompileOptions {
  overrides?: string[][];
  strict?: boolean;
  flags?: string[];
  variables?: Record<string, string>;
  format?: Format;
  translator?: any;
  inputCharset?: string;
  /** Pictures and other files that the document may name. */
  files?: Files;
  host?: Partial<Host>;
}

/** 2024-02-29 13:05:09 UTC. */
export const TEST_EPOCH = 1709211909;

export function testHost({ files = {}, host }: CompileOptions = {}): Host {
  const bytes = new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]));
  const readFile = (path: string, beside = '') => {
    const found = bytes.get(posix.join(posix.dirname(beside), path));
    if (!found) throw new Error('there is no such file or folder');
    return found;
  };
  const readText = (path: string, beside: string) => ({
    name: posix.join(posix.dirname(beside), path),
    content: readFile(path, beside),
  });
  const respell = () => undefined;
  return { ...nodeHost({ folder: '.', epoch: TEST_EPOCH }), readFile, readText, respell, ...host };
}

export function compileText(source: Source, options: CompileOptions = {}) {
  const named = typeof source === 'string' || source instanceof Uint8Array ? { 'a.but': source } : source;
  const inputs = Object.entries(named).map(([name, content]) => ({ name, bytes: Buffer.from(content) }));
  const charset = options.inputCharset === undefined ? undefined : findCharset(options.inputCharset);
  const fonts = inputs.flatMap(({ name, bytes }) => asFontFile(name, bytes) ?? []);
  const sources = inputs
    .filter(({ name, bytes }) => !asFontFile(name, bytes))
    .map(({ name, bytes }) => readSource(name, bytes, charset));
  const host = testHost(options);
  return {
    ...new Compiler().compile({ ...options, sources, fonts, host, inputCharset: charset }),
    host,
  };
}

/** Compiles and writes, errors or not. `text` is the first file, read as UTF-8. */
export async function render(format: Format, source: Source, options: CompileOptions = {}) {
  const { document, diagnostics, host } = compileText(source, { format, ...options });
  const written = await writeFormat(format, document, host);
  const files: Record<string, Buffer> = Object.fromEntries(
    written.files.map(({ name, bytes }) => [name, Buffer.from(bytes)]),
  );
  return {
    document,
    files,
    text: Buffer.from(written.files[0]?.bytes ?? []).toString(),
    diagnostics: inReadingOrder(
      [...diagnostics, ...written.diagnostics],
      document.files.map(({ file }) => file.name),
    ),
  };
}

/** Each diagnostic as `file:line:column code`. */
export function places(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(({ span, code }) => {
    const at = span?.file.positionAt(span.start);
    return span ? `${span.file.name}:${at!.line}:${at!.column} ${code}` : code;
  });
}

import { resolve } from 'node:path';
import { readSource } from '../../compiler/compile';
import { unknownCharset } from '../../compiler/config/check-directives';
import { type Diagnostic, Reporter } from '../../compiler/diagnostics/diagnostic';
import { asFontFile } from '../../compiler/document/font-files';
import type { FontFile } from '../../compiler/document/model';
import type { Charset } from '../../compiler/source/charsets/charset';
import { findCharset } from '../../compiler/source/charsets/registry';
import type { DecodedSource } from '../../compiler/syntax/decode';
import { readWithinLimit } from './read-file';

export const STANDARD_STREAM = '-';
const STANDARD_INPUT = 0;

export interface Inputs {
  readonly sources: readonly DecodedSource[];
  readonly fonts: readonly FontFile[];
  /** The charset of files that declare none, for those that the sources include. */
  readonly charset?: Charset | undefined;
  /** For the files that could not be read. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface ReadOptions {
  /** What relative names start from. */
  readonly folder: string;
  readonly inputCharset?: string | undefined;
  /** Stands in for the disk, as an editor's unsaved text or a caller's own bytes do. */
  readonly supply?: ((name: string) => DecodedSource | Uint8Array | undefined) | undefined;
}

/** Reads a document's files, and tells its fonts from its sources. */
export function readInputs(names: readonly string[], { folder, inputCharset, supply }: ReadOptions): Inputs {
  const report = new Reporter();
  const sources: DecodedSource[] = [];
  const fonts: FontFile[] = [];
  const charset = inputCharset === undefined ? undefined : findCharset(inputCharset);
  if (inputCharset !== undefined && !charset)
    report.error('unknown-charset', undefined, unknownCharset(inputCharset));
  for (const name of names) {
    const content = supply?.(name) ?? read(name, folder, report);
    if (!content) continue;
    const font = 'file' in content ? undefined : asFontFile(name, content);
    if (font) fonts.push(font);
    else if ('file' in content) sources.push(content);
    else sources.push(readSource(shownName(name), content, charset));
  }
  return { sources, fonts, charset, diagnostics: report.diagnostics };
}

/** An input's name in diagnostics. */
export function shownName(name: string): string {
  return name === STANDARD_STREAM ? '<standard input>' : name;
}

/** Reads a file or standard input. Throws an `Error` that says why not. */
export function readNamedInput(name: string, folder: string): Uint8Array {
  return readWithinLimit(name === STANDARD_STREAM ? STANDARD_INPUT : resolve(folder, name));
}

function read(name: string, folder: string, report: Reporter): Uint8Array | undefined {
  try {
    return readNamedInput(name, folder);
  } catch (error) {
    report.error('unreadable-input', undefined, {
      message: `cannot read "${name}": ${(error as Error).message}`,
      hint: 'Check the list of input files.',
    });
    return undefined;
  }
}

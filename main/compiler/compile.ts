import { checkOutputCharsets, checkOverride } from './config/check-directives';
import { type Override, Settings } from './config/settings';
import { type Diagnostic, Reporter } from './diagnostics/diagnostic';
import { inReadingOrder } from './diagnostics/order';
import type { Document } from './document/model';
import { resolve, type ResolveOptions } from './document/resolve';
import { expand } from './expand/expand';
import { ParseCache } from './expand/parse-cache';
import { describeFormat, type Format } from './formats/registry';
import type { OutputFile } from './formats/writer';
import type { Host } from './host';
import type { Charset } from './source/charsets/charset';
import { type DecodedSource, decodeSource } from './source/decode';
import { findCharsetSwitches } from './syntax/charset-switches';

export interface CompileInput extends ResolveOptions {
  readonly sources: readonly DecodedSource[];
}

export interface Compilation {
  /** There is one even when there are errors. */
  readonly document: Document;
  /** In reading order. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Written {
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** `charset` is for a file that does not declare its own. */
export function readSource(name: string, bytes: Uint8Array, charset?: Charset): DecodedSource {
  return decodeSource(name, bytes, { charset, findSwitches: findCharsetSwitches });
}

/** Compiles one document, again and again as it is edited. Unchanged files keep their syntax nodes. */
export class Compiler {
  private readonly cache = new ParseCache();

  compile(input: CompileInput): Compilation {
    const expansion = expand(
      input.sources.map((source) => source.file),
      input.host,
      this.cache,
    );
    const report = new Reporter();
    const document = resolve(expansion, input, report);
    const found = [...input.sources, ...expansion.files, report].flatMap((stage) => stage.diagnostics);
    const firstSpacer = found.find(({ code }) => code === 'spacer-paragraph');
    const wanted = found.filter(
      (diagnostic) => diagnostic.code !== 'spacer-paragraph' || diagnostic === firstSpacer,
    );
    return {
      document,
      diagnostics: inReadingOrder(
        wanted,
        input.sources.map((source) => source.file.name),
      ),
    };
  }
}

/** `overrides` reach the writer only: those that change numbering or wording belong in the compile. */
export async function writeFormat(
  format: Format,
  document: Document,
  host: Host,
  overrides: readonly Override[] = [],
): Promise<Written> {
  const report = new Reporter();
  const extra = overrides.flatMap((override) => checkOverride(override, report));
  const subject =
    extra.length > 0
      ? { ...document, settings: new Settings([...document.settings.all, ...extra]) }
      : document;
  checkOutputCharsets(subject.settings.all, `${format}-`, report);
  const write = await describeFormat(format).load();
  return { files: await write(subject, { host, report }), diagnostics: report.diagnostics };
}

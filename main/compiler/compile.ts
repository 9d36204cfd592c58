import { checkOutputCharsets, checkOverride } from './config/check-directives';
import { type Override, Settings } from './config/settings';
import { type Diagnostic, Reporter } from './diagnostics/diagnostic';
import { inReadingOrder } from './diagnostics/order';
import type { Document } from './document/model';
import { resolve, type ResolveOptions } from './document/resolve';
import { expand, type Variant } from './expand/expand';
import { withInclusions } from './expand/includes';
import { ParseCache } from './expand/parse-cache';
import { describeFormat, type Format, FORMATS } from './formats/registry';
import type { OutputFile } from './formats/writer';
import type { Host } from './host';
import type { Charset } from './source/charsets/charset';
import type { DecodedSource } from './syntax/decode';
import type { ParseOption, ParseOptions, ReadOption } from './syntax/parse-state';
import { readLogo } from './theme/identity';

export { readSource } from './syntax/read-source';

export interface CompileInput extends ResolveOptions, Variant {
  readonly sources: readonly DecodedSource[];
  /** For included files that do not declare their own. */
  readonly inputCharset?: Charset | undefined;
  /** The format that conditions take to be the one being written. With none, no format's name holds. */
  readonly format?: Format | undefined;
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

function parseOptions(settings: Settings): ParseOptions {
  const { tag, language } = settings.locale;
  return {
    draft: settings.get('draft'),
    nsis: settings.get('dialect') === 'nsis',
    joinsLines: language === 'zh' || language === 'ja',
    dateLanguage: language === 'en' ? undefined : tag,
  };
}

/** Compiles one document, again and again as it is edited. Unchanged files keep their syntax nodes. */
export class Compiler {
  private readonly cache = new ParseCache();
  private readonly lineage = {};
  private options = parseOptions(new Settings([]));

  compile(input: CompileInput): Compilation {
    // Directives decide the options, but are known only after parsing. A wrong guess that mattered costs a second pass.
    const asked = new Set<ParseOption>();
    const guess = this.options;
    const first = this.compileWith(input, (name) => {
      asked.add(name);
      return guess[name];
    });
    const options = (this.options = parseOptions(first.document.settings));
    const guessedRight = [...asked].every((name) => guess[name] === options[name]);
    return guessedRight ? first : this.compileWith(input, (name) => options[name]);
  }

  private compileWith(input: CompileInput, option: ReadOption): Compilation {
    const report = new Reporter();
    const expansion = expand({ ...input, formats: FORMATS, option }, this.cache, report);
    const { translator } = input;
    const language = translator?.language ? [['language', translator.language]] : [];
    const overrides = [...language, ...(input.overrides ?? [])];
    const document = resolve(expansion, { ...input, overrides }, this.lineage, report);
    readLogo(document.settings, input.host, report);
    const found = [...input.sources, ...expansion.files, report].flatMap((stage) => stage.diagnostics);
    const firstSpacer = found.find(({ code }) => code === 'spacer-paragraph');
    const wanted = found.filter(
      (diagnostic) => diagnostic.code !== 'spacer-paragraph' || diagnostic === firstSpacer,
    );
    const names = document.files.map(({ file }) => file.name);
    const placed = withInclusions(wanted, document.inclusions);
    return { document, diagnostics: inReadingOrder(translator?.review(placed, names) ?? placed, names) };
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
  const files = await write(subject, { host, report });
  const placed = withInclusions(report.diagnostics, document.inclusions);
  return { files, diagnostics: placed.map((each) => document.translator?.relocate(each) ?? each) };
}

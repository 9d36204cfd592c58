import { dirname, resolve } from 'node:path';
import type { Edition, ProjectDirective } from '../../../shared/project';
import { shownTarget } from '../../../shared/project-edits';
import type { Document } from '../../compiler/document/model';
import { describeFormat, type Format, FORMATS, isFormat } from '../../compiler/formats/registry';
import type { Host } from '../../compiler/host';
import { BuildCache } from '../../workspace/build/build-cache';
import { loadTranslation } from '../../workspace/build/catalogues';
import { editionOptions, editionsOf } from '../../workspace/build/editions';
import type { Compiled, CompiledVariant } from './compiled';
import type { DocumentPlan, Plan, Update } from './plan';
import { ReadGuard } from './read-guard';
import { Sources } from './sources';

interface Target {
  readonly format: Format;
  readonly directives: readonly ProjectDirective[];
}

/** Those of its targets. A document with none may be exported in any. */
function formatsOf({ targets }: DocumentPlan): readonly Format[] {
  return targets.length > 0 ? [...new Set(targets.map(({ format }) => format).filter(isFormat))] : FORMATS;
}

function memoised<Arguments extends unknown[], Result>(
  make: (...given: Arguments) => Result,
  keyOf: (...given: Arguments) => string,
): (...given: Arguments) => Result {
  const known = new Map<string, Result>();
  return (...given) => {
    const key = keyOf(...given);
    const result = known.get(key) ?? make(...given);
    known.set(key, result);
    return result;
  };
}

/** Those of the target that a format's preview shows. A name can imply more, as it makes HTML a single page. */
function targetDirectives({ targets, shownTargets = [] }: Plan, format: string): readonly ProjectDirective[] {
  const target = targets[shownTarget(targets, shownTargets, format)];
  if (!target || !isFormat(format)) return [];
  const implied = target.filename === undefined ? undefined : describeFormat(format).whenNamed;
  return [...target.directives, ...(implied ?? [])];
}

/** The document that the editor is showing. It is compiled when asked for, and then kept until it changes. */
export class LiveDocument {
  private readonly sources = new Sources();
  private readonly cache = new BuildCache();
  private readonly kept = new Map<new () => unknown, unknown>();
  private plan: Plan | undefined;
  private guard = new ReadGuard([]);
  private latest: Compiled | undefined;

  update(update: Update): void {
    if (update.kind === 'plan') this.plan = update.plan;
    // The guard remembers where links lead, which typing cannot change.
    if (update.kind !== 'edit') this.guard = new ReadGuard(this.plan?.readable ?? []);
    this.sources.update(update);
    this.latest = undefined;
  }

  compiled(): Compiled {
    if (!this.plan) throw new Error('There is no document to compile.');
    return (this.latest ??= this.compile(this.plan));
  }

  private compile(plan: Plan): Compiled {
    const { guard } = this;
    guard.refused.clear();
    const shown = plan.editions?.[plan.edition ?? 0];
    const compile = memoised<[DocumentPlan, Edition | undefined, Target?], CompiledVariant>(
      (document, edition, target) => this.compileVariant(plan, document, edition, target),
      (document, edition, target) =>
        JSON.stringify([document.index, edition?.name, edition?.catalogue, target]),
    );

    // Editing goes by the text as it is typed, so only previews and problems are translated.
    const untranslated = shown && { ...shown, catalogue: undefined };

    function inFormat(edition: Edition | undefined, format: string): Document {
      const directives = targetDirectives(plan, format);
      const isUsual = directives.length === 0 && (current.format ?? format) === format;
      return compile(plan, edition, isUsual || !isFormat(format) ? undefined : { format, directives })
        .document;
    }

    function variantsOf(document: DocumentPlan): CompiledVariant[] {
      return editionsOf(plan).flatMap((edition) => {
        const first = compile(document, edition);
        if (!first.format) return first;
        const rest = formatsOf(document).filter((format) => format !== first.format);
        return [first, ...rest.map((format) => compile(document, edition, { format, directives: [] }))];
      });
    }

    const current = compile(plan, untranslated);
    // These are read later, but the user is asked about all outside files at once.
    for (const path of [
      plan.checks?.topics,
      plan.checks?.options,
      ...editionsOf(plan).map((each) => each?.catalogue),
    ])
      if (path) guard.allows(resolve(plan.folder, path));
    return {
      document: current.document,
      diagnostics: current.diagnostics,
      host: this.hostFor(plan, plan),
      plan,
      outside: [...guard.refused],
      asExported: (format) => inFormat(shown, format),
      asTyped: (format) => inFormat(untranslated, format),
      others: () => plan.others.map((other) => ({ ...compile(other, untranslated), plan: other })),
      variantsOf,
      otherSources: () =>
        [plan, ...plan.others].flatMap(
          ({ sources, included = [], inputCharset }) =>
            this.sources.read([...sources, ...included].filter(guard.allows), inputCharset).sources,
        ),
      openText: (path) => this.sources.openText(path),
      keep: (kind) => this.keep(kind),
    };
  }

  /** Without a target, it is compiled for the document's first format. */
  private compileVariant(
    plan: Plan,
    document: DocumentPlan,
    edition: Edition | undefined,
    target?: Target,
  ): CompiledVariant {
    const paths = [...document.sources, ...document.fonts].filter(this.guard.allows);
    const { sources, fonts, charset, diagnostics } = this.sources.read(paths, document.inputCharset);
    const host = this.hostFor(plan, document);
    const namedFiles = new Set<string>();
    const readText: Host['readText'] = (path, beside) => {
      namedFiles.add(resolve(plan.folder, dirname(beside), path));
      return host.readText(path, beside);
    };
    const { catalogue, ...options } = editionOptions(document.overrides, edition);
    const translation = catalogue === undefined ? undefined : loadTranslation(catalogue, host, this.cache);
    const format = target?.format ?? formatsOf(document)[0];
    const result = this.cache.compilerFor([document.index, edition?.name, catalogue]).compile({
      ...options,
      overrides: [...options.overrides, ...(target?.directives ?? [])],
      sources,
      fonts,
      inputCharset: charset,
      translator: translation?.translator,
      format,
      strict: plan.strict,
      host: { ...host, readText },
    });
    return {
      document: result.document,
      diagnostics: [...diagnostics, ...(translation?.diagnostics ?? []), ...result.diagnostics],
      edition: edition?.name,
      format: result.document.dependsOnFormat ? format : undefined,
      namedFiles,
    };
  }

  private hostFor({ folder }: Plan, { inputCharset }: DocumentPlan): Host {
    return this.guard.host(folder, this.cache.host, (path) => this.sources.openContent(path, inputCharset));
  }

  private keep<T>(kind: new () => T): T {
    if (!this.kept.has(kind)) this.kept.set(kind, new kind());
    return this.kept.get(kind) as T;
  }
}

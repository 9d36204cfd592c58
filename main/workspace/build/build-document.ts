import { resolve } from 'node:path';
import { type Compilation, type Compiler, writeFormat } from '../../compiler/compile';
import type { Override } from '../../compiler/config/settings';
import { type Diagnostic, hasErrors, Reporter } from '../../compiler/diagnostics/diagnostic';
import { inReadingOrder } from '../../compiler/diagnostics/order';
import type { Document } from '../../compiler/document/model';
import type { Translator, Variant } from '../../compiler/expand/expand';
import { describeFormat, FORMATS, namingDirectives } from '../../compiler/formats/registry';
import type { OutputFile } from '../../compiler/formats/writer';
import type { Host } from '../../compiler/host';
import { BuildCache } from './build-cache';
import { gatherProblems, mergeNaming } from './variant-problems';
import type { BuildTarget, Output } from './output';
import { isInside } from './paths';
import { checkPortableNames } from './portable-names';
import { type Inputs, STANDARD_STREAM } from './read-inputs';

export type { BuildTarget, Output };

export interface BuildRequest extends Pick<Variant, 'flags' | 'variables'> {
  readonly inputs: Inputs;
  readonly targets: readonly BuildTarget[];
  readonly host: Host;
  readonly overrides?: readonly Override[] | undefined;
  readonly strict?: boolean | undefined;
  /** The PO file to translate it with, relative to the host's folder. */
  readonly catalogue?: string | undefined;
  /** Whoever builds again and again should keep one, and pass it each time. */
  readonly cache?: BuildCache | undefined;
  /** Tells this document and edition from others that share the cache. */
  readonly cacheKey?: readonly unknown[] | undefined;
  /** Requests that differ only in their targets or `cacheKey` can share compilations, by passing the same map, empty at first. */
  readonly compilations?: Map<string, Compilation> | undefined;
  /** Set to compile for the targets, but write none of them. */
  readonly onlyCompiles?: boolean | undefined;
}

export interface Build {
  /** Store them only if there are no errors. */
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly Diagnostic[];
  /** What the outputs were written from. */
  readonly documents: readonly Document[];
}

/** Compiles a document and writes its targets in memory. The app and the command both build through here. */
export async function buildDocument(request: BuildRequest): Promise<Build> {
  const { inputs, host, targets, catalogue, cache = new BuildCache(), cacheKey = [] } = request;
  const translation =
    catalogue === undefined
      ? undefined
      : (await import('./catalogues')).loadTranslation(catalogue, host, cache);
  const unreadable = [...inputs.diagnostics, ...(translation?.diagnostics ?? [])];
  if (hasErrors(unreadable)) return failedBuild(unreadable);
  const compileFor = targetCompiler(request, cache.compilerFor(cacheKey), translation?.translator);
  // A document with no target may be written in any format.
  const wanted = targets.length > 0 ? targets : FORMATS.map((format) => ({ format }));
  const compiled = wanted.map((target) => ({ format: target.format, ...compileFor(target) }));
  const documents = [...new Set(compiled.map(({ document }) => document))];
  const report = new Reporter();
  const found = [
    documents.some((document) => document.dependsOnFormat)
      ? mergeNaming('format', compiled, ({ format }) => format)
      : [...new Set(compiled.map(({ diagnostics }) => diagnostics))].flat(),
    report.diagnostics,
  ];
  const outputs: Output[] = [];
  const sound = !hasErrors(found.flat()) && checkNotEmpty(documents, report);
  for (const target of sound && !request.onlyCompiles ? targets : []) {
    const { format, filename } = target;
    const naming = filename === undefined ? [] : namingDirectives(format, filename);
    const { document } = compileFor(target);
    const links = target.siblings
      ? (await import('./edition-links')).linkDirectives(target, document, host, cache)
      : [];
    const { files, diagnostics } = await writeFormat(format, document, host, [...links, ...naming]);
    found.push([...diagnostics]);
    for (const file of files) outputs.push(place(file, target, report));
  }
  checkPortableNames(outputs, report);
  return { outputs, documents, diagnostics: inReadingOrder(found.flat(), fileNamesOf(documents)) };
}

/** Targets share a compilation, unless their directives differ or a condition names a format. */
function targetCompiler(
  request: BuildRequest,
  compiler: Compiler,
  translator: Translator | undefined,
): (target: Pick<BuildTarget, 'format' | 'directives'>) => Compilation {
  const { inputs, host, strict, flags, variables, overrides = [] } = request;
  const { sources, fonts, charset: inputCharset } = inputs;
  const describesPictures =
    request.targets.length > 0 &&
    request.targets.every(({ format }) => describeFormat(format).describesPictures);
  const common = {
    sources,
    fonts,
    inputCharset,
    describesPictures,
    host,
    strict,
    flags,
    variables,
    translator,
  };
  const known = request.compilations ?? new Map<string, Compilation>();
  return ({ format, directives = [] }) => {
    const key = JSON.stringify([request.cacheKey, describesPictures, directives]);
    const compilation =
      known.get(key) ??
      known.get(format + key) ??
      compiler.compile({ ...common, format, overrides: [...overrides, ...directives] });
    known.set(compilation.document.dependsOnFormat ? format + key : key, compilation);
    return compilation;
  };
}

export function failedBuild(diagnostics: readonly Diagnostic[]): Build {
  return { outputs: [], documents: [], diagnostics };
}

/** Included files too, each where it is first read. */
export function fileNamesOf(documents: readonly Document[]): string[] {
  return [...new Set(documents.flatMap(({ files }) => files.map(({ file }) => file.name)))];
}

/** Joins builds that are to be stored together. A mistake that several of them met is reported once. */
export function mergeBuilds(builds: readonly Build[]): Build {
  const outputs = builds.flatMap((build) => build.outputs);
  const report = new Reporter();
  for (const { diagnostic } of gatherProblems(builds, () => '')) report.add(diagnostic);
  checkPortableNames(outputs, report);
  return { outputs, documents: builds.flatMap((build) => build.documents), diagnostics: report.diagnostics };
}

function checkNotEmpty(documents: readonly Document[], report: Reporter): boolean {
  if (documents.every(({ sequence }) => sequence.some(({ kind }) => kind !== 'macroDefinition'))) return true;
  const hidesText = documents.some(({ files }) => files.some(({ hiddenText }) => hiddenText.length > 0));
  report.error('empty-document', undefined, {
    message: 'the input has no text',
    hint: hidesText
      ? 'Its conditions hide all of it. Check which flags are set.'
      : 'Check the list of input files.',
  });
  return false;
}

function place({ name, bytes, namedBy }: OutputFile, target: BuildTarget, report: Reporter): Output {
  const path = name === STANDARD_STREAM ? name : resolve(target.folder, name);
  const namedByUser = namedBy !== undefined && namedBy.directive === undefined;
  if (!namedByUser && path !== STANDARD_STREAM && !isInside(target.folder, path)) {
    report.error('outside-output-folder', namedBy?.directive, {
      message: `the output name "${namedBy?.values[0] ?? name}" leads outside the output folder`,
      hint: 'A document may only name files within it. Give the path on the command line instead.',
    });
  }
  const makesFolder = !namedBy || describeFormat(target.format).origin !== 'halibut';
  return { target, name, path, bytes, namedByDocument: namedBy?.directive !== undefined, makesFolder };
}

import { resolve } from 'node:path';
import { Compiler, writeFormat } from '../../compiler/compile';
import type { Override } from '../../compiler/config/settings';
import { type Diagnostic, hasErrors, Reporter } from '../../compiler/diagnostics/diagnostic';
import { inReadingOrder } from '../../compiler/diagnostics/order';
import type { Document } from '../../compiler/document/model';
import { describeFormat, namingDirectives } from '../../compiler/formats/registry';
import type { OutputFile } from '../../compiler/formats/writer';
import type { Host } from '../../compiler/host';
import type { BuildTarget, Output } from './output';
import { isInside } from './paths';
import { checkPortableNames } from './portable-names';
import { type Inputs, STANDARD_STREAM } from './read-inputs';

export type { BuildTarget, Output };

export interface BuildRequest {
  readonly inputs: Inputs;
  readonly targets: readonly BuildTarget[];
  readonly host: Host;
  readonly overrides?: readonly Override[] | undefined;
  readonly strict?: boolean | undefined;
  /** Called before each target is written. */
  readonly onTarget?: ((target: BuildTarget) => void) | undefined;
}

export interface Build {
  /** Store them only if there are no errors. */
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles a document and writes its targets in memory. The app and the command both build through here. */
export async function buildDocument(request: BuildRequest): Promise<Build> {
  const { inputs, host, strict, overrides = [] } = request;
  const { sources, fonts } = inputs;
  if (hasErrors(inputs.diagnostics)) return { outputs: [], diagnostics: inputs.diagnostics };
  const compiler = new Compiler();
  const common = compiler.compile({ sources, fonts, host, strict, overrides });
  const report = new Reporter();
  const found = [common.diagnostics, report.diagnostics];
  const outputs: Output[] = [];
  const sound = !hasErrors(common.diagnostics) && checkNotEmpty(common.document, report);
  for (const target of sound ? request.targets : []) {
    request.onTarget?.(target);
    const { format, filename, directives = [] } = target;
    const own =
      directives.length > 0
        ? compiler.compile({ sources, fonts, host, strict, overrides: [...overrides, ...directives] })
        : common;
    const naming = filename === undefined ? [] : namingDirectives(format, filename);
    const { files, diagnostics } = await writeFormat(format, own.document, host, naming);
    found.push(own.diagnostics, diagnostics);
    for (const file of files) outputs.push(place(file, target, report));
  }
  checkPortableNames(outputs, report);
  return {
    outputs,
    diagnostics: inReadingOrder(
      found.flat(),
      sources.map(({ file }) => file.name),
    ),
  };
}

/** Joins builds that are to be stored together. A mistake that several of them met is reported once. */
export function mergeBuilds(builds: readonly Build[]): Build {
  const outputs = builds.flatMap((build) => build.outputs);
  const report = new Reporter();
  for (const diagnostic of builds.flatMap((build) => build.diagnostics)) report.add(diagnostic);
  checkPortableNames(outputs, report);
  return { outputs, diagnostics: report.diagnostics };
}

function checkNotEmpty(document: Document, report: Reporter): boolean {
  if (document.files.some((file) => file.paragraphs.some(({ kind }) => kind !== 'macroDefinition')))
    return true;
  report.error('empty-document', undefined, {
    message: 'the input has no text',
    hint: 'Check the list of input files.',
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

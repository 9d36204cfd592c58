import { resolve } from 'node:path';
import type { Edition, ExportTarget, Project, ProjectDocument } from '../../../shared/project';
import { hasErrors } from '../../compiler/diagnostics/diagnostic';
import type { Variant } from '../../compiler/expand/expand';
import { type Format, FORMATS } from '../../compiler/formats/registry';
import type { Host } from '../../compiler/host';
import { BuildCache } from './build-cache';
import { type Build, buildDocument, mergeBuilds } from './build-document';
import { editionOptions, editionsOf, editionTarget } from './editions';
import { readInputs } from './read-inputs';
import { mergeNaming } from './variant-problems';

export interface ProjectBuildOptions {
  /** What the project's paths are relative to. */
  readonly folder: string;
  /** What the targets' folders are relative to, if not `folder`. */
  readonly outputFolder?: string | undefined;
  readonly host: Host;
  readonly cache?: BuildCache | undefined;
  /** Flags and variables that every edition gets, over its own. */
  readonly variant?: Variant | undefined;
  /** A translation for every edition, in place of its own. */
  readonly catalogue?: string | undefined;
  /** Those to build, if not all. */
  readonly editions?: readonly Edition[] | undefined;
  readonly formats?: readonly string[] | undefined;
}

/** Builds every target of every document in every edition, in memory, and runs each document's checks. */
export async function buildProject(project: Project, options: ProjectBuildOptions): Promise<Build> {
  const builds: Build[] = [];
  const withCache = { ...options, cache: options.cache ?? new BuildCache() };
  for (const document of project.documents) builds.push(await buildEditions(project, document, withCache));
  return mergeBuilds(builds);
}

async function buildEditions(
  project: Project,
  document: ProjectDocument,
  options: ProjectBuildOptions,
): Promise<Build> {
  const { folder, outputFolder = folder, host, cache, variant, formats } = options;
  const inputs = readInputs([...document.sources, ...document.fonts], {
    folder,
    inputCharset: document.inputCharset,
  });

  /** With no targets to write, it still compiles for those that the document has. */
  function build(edition: Edition | undefined, written: readonly ExportTarget[]): Promise<Build> {
    const { flags = [], variables, catalogue, overrides } = editionOptions(document.directives, edition);
    return buildDocument({
      inputs,
      targets: (written.length > 0 ? written : document.targets)
        .map((target) => editionTarget(target, edition, project))
        .map((target) => ({
          ...target,
          format: formatOf(target),
          folder: resolve(outputFolder, target.folder),
        })),
      onlyCompiles: written.length === 0,
      flags: [...flags, ...(variant?.flags ?? [])],
      variables: { ...variables, ...variant?.variables },
      overrides,
      strict: project.strict,
      host,
      catalogue: options.catalogue ?? catalogue,
      cache,
      cacheKey: [project.documents.indexOf(document), edition?.name],
    });
  }

  const chosen = document.targets.filter(({ format }) => formats?.includes(format) ?? true);
  const builds: (Build & { name: string })[] = [];
  for (const edition of options.editions ?? editionsOf(project))
    builds.push({ ...(await build(edition, chosen)), name: edition?.name ?? '' });
  const diagnostics = mergeNaming('edition', builds, ({ name }) => name);
  if (document.checks && !hasErrors(diagnostics)) {
    // A check weighs the whole manual, whichever parts of it are being built.
    const whole = await Promise.all(editionsOf(project).map((edition) => build(edition, [])));
    const { checkProgram, decodeProgramFile } = await import('./check-program');
    const documents = whole.flatMap((each) => each.documents);
    diagnostics.push(
      ...checkProgram(documents, document.checks, (name) => decodeProgramFile(name, host.readFile(name))),
    );
  }
  return {
    outputs: builds.flatMap(({ outputs }) => outputs),
    documents: builds.flatMap(({ documents }) => documents),
    diagnostics,
  };
}

/** A project file is checked when it is read, so only a caller's own mistake makes this throw. */
export function formatOf(target: ExportTarget): Format {
  const format = FORMATS.find((name) => name === target.format);
  if (!format) throw new TypeError(`"${target.format}" is not a format.`);
  return format;
}

/** The absolute path of every file that the project lists. */
export function projectInputs({ documents, editions = [] }: Project, folder: string): string[] {
  const names = [
    ...documents.flatMap(({ sources, fonts, checks }) => [
      ...sources,
      ...fonts,
      checks?.topics,
      checks?.options,
    ]),
    ...editions.map(({ catalogue }) => catalogue),
  ];
  return names.flatMap((name) => (name === undefined ? [] : resolve(folder, name)));
}

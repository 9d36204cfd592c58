import { resolve } from 'node:path';
import type { ExportTarget, Project, ProjectDocument } from '../../../shared/project';
import type { Variant } from '../../compiler/expand/expand';
import { type Format, FORMATS } from '../../compiler/formats/registry';
import type { Host } from '../../compiler/host';
import type { BuildCache } from './build-cache';
import { type Build, buildDocument, type BuildTarget, mergeBuilds } from './build-document';
import { readInputs, type ReadOptions } from './read-inputs';

export interface ProjectBuildOptions {
  /** The folder of the project file. */
  readonly folder: string;
  /** What the targets' folders are relative to, if not `folder`. */
  readonly outputFolder?: string | undefined;
  readonly host: Host;
  readonly cache?: BuildCache | undefined;
  /** Flags and variables for every document. */
  readonly variant?: Variant | undefined;
  readonly supply?: ReadOptions['supply'];
  readonly onTarget?: ((document: ProjectDocument, target: BuildTarget) => void) | undefined;
}

/** Builds every target of every document in memory. To build some, pass a project that has only those. */
export async function buildProject(project: Project, options: ProjectBuildOptions): Promise<Build> {
  const { folder, outputFolder = folder, host, supply } = options;
  const builds: Build[] = [];
  const absolute = (target: ExportTarget): BuildTarget => ({
    ...target,
    format: formatOf(target),
    folder: resolve(outputFolder, target.folder),
  });
  for (const [index, document] of project.documents.entries()) {
    const { inputCharset, directives: overrides } = document;
    builds.push(
      await buildDocument({
        inputs: readInputs([...document.sources, ...document.fonts], { folder, inputCharset, supply }),
        targets: document.targets.map(absolute),
        onTarget: (target) => options.onTarget?.(document, target),
        ...options.variant,
        compiler: options.cache?.compilerFor(index),
        strict: project.strict,
        overrides,
        host,
      }),
    );
  }
  return mergeBuilds(builds);
}

/** A project file is checked when it is read, so only a caller's own mistake makes this throw. */
export function formatOf(target: ExportTarget): Format {
  const format = FORMATS.find((name) => name === target.format);
  if (!format) throw new TypeError(`"${target.format}" is not a format.`);
  return format;
}

/** The absolute path of every file that the project lists. */
export function projectInputs(project: Project, folder: string): string[] {
  return project.documents.flatMap(({ sources, fonts }) =>
    [...sources, ...fonts].map((name) => resolve(folder, name)),
  );
}

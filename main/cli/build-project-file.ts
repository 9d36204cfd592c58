import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Project } from '../../shared/project';
import type { Problem } from '../compiler/diagnostics/diagnostic';
import { type Build, failedBuild } from '../workspace/build/build-document';
import { buildProject, projectInputs } from '../workspace/build/build-project';
import { readWithinLimit } from '../workspace/build/read-file';
import { parseProject } from '../workspace/project/project-file';
import { type Options, valueOf } from './arguments';
import type { BuildContext } from './build-context';

/** Builds a `.plaice` file's targets. */
export async function buildProjectFile(name: string, options: Options, context: BuildContext): Promise<Build> {
  let bytes: Uint8Array;
  try {
    bytes = readWithinLimit(name);
  } catch (error) {
    return failure({
      message: `cannot read "${name}": ${(error as Error).message}`,
      hint: 'Check its path.',
    });
  }
  const read = parseProject(name, bytes);
  if ('error' in read) return failedBuild([read.error]);
  const project = withOptions(seenFromHere(read.project, dirname(name)), options);
  if (!options.flags.has('check') && project.documents.every(({ targets }) => targets.length === 0)) {
    return failure({
      message: `"${name}" has no export target${options.formats.size > 0 ? ' of that format' : ''}`,
      hint: 'Add one in the app\'s project settings, or to a document\'s "targets" in the file.',
    });
  }
  const folder = process.cwd();
  for (const path of projectInputs(project, folder)) context.addInput(path);
  const host = context.host(options, [name, ...project.documents.flatMap(({ sources }) => sources)]);
  const outputFolder = resolve(valueOf(options, 'output-dir') ?? dirname(name));
  return buildProject(project, { folder, outputFolder, host, cache: context.cache, variant: options.defined });
}

/** Diagnostics name a file as it is listed, and an editor or make needs its path from the working folder. */
function seenFromHere(project: Project, folder: string): Project {
  const rebase = (paths: readonly string[]): string[] =>
    paths.map((path) => (isAbsolute(path) ? path : join(folder, path)));
  const documents = project.documents.map((each) => ({
    ...each,
    sources: rebase(each.sources),
    fonts: rebase(each.fonts),
  }));
  return { ...project, documents };
}

/** Format flags choose among the targets. The other options add to what the project says. */
function withOptions(project: Project, options: Options): Project {
  const { formats, overrides, flags } = options;
  const documents = project.documents.map((document) => ({
    ...document,
    inputCharset: valueOf(options, 'input-charset') ?? document.inputCharset,
    targets: document.targets
      .filter(({ format }) => formats.size === 0 || [...formats].some((chosen) => chosen === format))
      .map((target) => ({ ...target, directives: [...target.directives, ...overrides] })),
  }));
  return { ...project, documents, strict: project.strict || flags.has('strict') };
}

function failure(problem: Problem): Build {
  return failedBuild([{ severity: 'error', code: 'bad-project', span: undefined, ...problem }]);
}

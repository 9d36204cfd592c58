import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Edition, Project } from '../../shared/project';
import { editionFolder } from '../../shared/project-edits';
import type { Problem } from '../compiler/diagnostics/diagnostic';
import { type Build, failedBuild } from '../workspace/build/build-document';
import { buildProject, projectInputs } from '../workspace/build/build-project';
import { readWithinLimit } from '../workspace/build/read-file';
import { parseProject } from '../workspace/project/project-file';
import { withNames } from '../workspace/project/stored-project';
import { type Options, valueOf } from './arguments';
import type { BuildContext } from './build-context';

/** Builds a `.plaice` file's targets. */
export async function buildProjectFile(
  name: string,
  options: Options,
  context: BuildContext,
): Promise<Build> {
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
  const here = dirname(name);
  // Diagnostics name a file as it is listed, and an editor or make needs its path from the working folder.
  const project = withOptions(
    withNames(read.project, (path) => (isAbsolute(path) ? path : join(here, path))),
    options,
  );
  const formats: string[] | undefined = options.formats.size > 0 ? [...options.formats] : undefined;
  const { editions = [] } = project;
  const wanted = options.flags.get('edition');
  const unknown = wanted?.find((each) => !editions.some((edition) => isCalled(edition, each)));
  if (unknown !== undefined) {
    return failure({
      message: `"${name}" has no edition called "${unknown}"`,
      hint:
        editions.length > 0
          ? `Its editions are ${editions.map((each) => `"${each.name}"`).join(', ')}.`
          : "Add editions in the app's project settings, or leave out --edition.",
    });
  }
  const targets = project.documents.flatMap((document) => document.targets);
  if (!options.flags.has('check') && !targets.some(({ format }) => formats?.includes(format) ?? true)) {
    return failure({
      message: `"${name}" has no export target${formats ? ' of that format' : ''}`,
      hint: 'Add one in the app\'s project settings, or to a document\'s "targets" in the file.',
    });
  }
  const folder = process.cwd();
  for (const path of projectInputs(project, folder)) context.addInput(path);
  const host = context.host(options, [name, ...project.documents.flatMap(({ sources }) => sources)]);
  const outputFolder = resolve(valueOf(options, 'output-dir') ?? here);
  return buildProject(project, {
    folder,
    outputFolder,
    host,
    cache: context.cache,
    variant: options.defined,
    catalogue: valueOf(options, 'translation'),
    formats,
    editions: wanted && editions.filter((edition) => wanted.some((each) => isCalled(edition, each))),
  });
}

/** The name of an edition's folder will do for its own, and needs no quotes in a shell. */
function isCalled(edition: Edition, typed: string): boolean {
  return editionFolder(edition) === editionFolder({ ...edition, name: typed });
}

/** The options add to what the project says. */
function withOptions(project: Project, options: Options): Project {
  const { overrides, flags } = options;
  const documents = project.documents.map((document) => ({
    ...document,
    inputCharset: valueOf(options, 'input-charset') ?? document.inputCharset,
    targets: document.targets.map((target) => ({
      ...target,
      directives: [...target.directives, ...overrides],
    })),
  }));
  return { ...project, documents, strict: project.strict || flags.has('strict') };
}

function failure(problem: Problem): Build {
  return failedBuild([{ severity: 'error', code: 'bad-project', span: undefined, ...problem }]);
}

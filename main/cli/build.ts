import { resolve } from 'node:path';
import { hasErrors } from '../compiler/diagnostics/diagnostic';
import { type FinishedFile, namedFile } from '../workspace/build/output';
import { storeOutputs } from '../workspace/build/store-outputs';
import { concernsProgram, type Options, valueOf } from './arguments';
import { BuildContext } from './build-context';
import { buildFiles } from './build-files';
import { dependencyRules } from './dependencies';
import type { Terminal } from './terminal';

export const isProjectFile = (name: string): boolean => /\.plaice$/i.test(name);

/** One whole build: read, compile, write, store if all is well, and report. It says whether it succeeded. */
export async function build(
  options: Options,
  terminal: Terminal,
  context = new BuildContext(),
): Promise<boolean> {
  const { files, flags } = options;
  for (const name of files) context.addInput(resolve(name));
  const projectName = files.find(isProjectFile);
  const built = projectName
    ? await (await import('./build-project-file')).buildProjectFile(projectName, options, context)
    : await buildFiles(options, context);
  const program =
    concernsProgram(options) && !hasErrors(built.diagnostics)
      ? (await import('./program-files')).handleProgramFiles(built.documents, options, context)
      : { diagnostics: [], files: [] };
  const diagnostics = [...built.diagnostics, ...program.diagnostics].filter(
    ({ severity, code }) => severity === 'error' || !flags.get('silence')?.includes(code),
  );
  const isSound = flags.has('fatal-warnings') ? diagnostics.length === 0 : !hasErrors(diagnostics);
  if (!isSound || flags.has('check')) {
    terminal.report(diagnostics, options);
    return isSound;
  }

  const inputs = [...context.inputs];
  const finished: FinishedFile[] = [...built.outputs, ...program.files];
  const deps = valueOf(options, 'deps');
  if (deps) finished.push(namedFile('dependency', deps, dependencyRules(built.outputs, inputs, options)));
  const failures = storeOutputs(finished, {
    inputs,
    keepsUnchanged: flags.has('watch'),
    toStandardOutput: (bytes) => terminal.print(bytes),
  });
  terminal.report([...diagnostics, ...failures], options);
  context.outputs = finished;
  return failures.length === 0;
}

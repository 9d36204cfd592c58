import { resolve } from 'node:path';
import { hasErrors } from '../compiler/diagnostics/diagnostic';
import { storeOutputs } from '../workspace/build/store-outputs';
import type { Options } from './arguments';
import { buildFiles } from './build-files';
import type { Terminal } from './terminal';

export interface Outcome {
  readonly succeeded: boolean;
  /** The absolute path of every file that the build read, or tried to. */
  readonly inputs: readonly string[];
}

export const isProjectFile = (name: string): boolean => /\.plaice$/i.test(name);

/** One whole build: read, compile, write, store if all is well, and report. */
export async function build(options: Options, terminal: Terminal): Promise<Outcome> {
  const { files, flags } = options;
  const inputs = files.map((name) => resolve(name));
  const projectName = files.find(isProjectFile);
  const built = projectName
    ? await (await import('./build-project-file')).buildProjectFile(projectName, options, inputs)
    : await buildFiles(options, inputs);
  const diagnostics = built.diagnostics.filter(
    ({ severity, code }) => severity === 'error' || !flags.get('silence')?.includes(code),
  );
  const isSound = flags.has('fatal-warnings') ? diagnostics.length === 0 : !hasErrors(diagnostics);
  const failures =
    isSound && !flags.has('check')
      ? storeOutputs(built.outputs, { inputs, toStandardOutput: (bytes) => terminal.print(bytes) })
      : [];
  terminal.report([...diagnostics, ...failures], options);
  return { succeeded: isSound && failures.length === 0, inputs };
}

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Files, filesIn, scratchFolder } from './scratch';

/** The built command, which `npm test` makes first. */
export const PLAICE = fileURLToPath(new URL('../../dist/plaice.js', import.meta.url));

interface RunOptions {
  input?: string;
  env?: Record<string, string>;
}

export function plaiceIn(folder: string, args: string[], { input, env }: RunOptions = {}) {
  const options = { cwd: folder, input, env: { ...process.env, ...env }, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [PLAICE, ...args], options);
  return { status, stdout, stderr };
}

/** Runs the command in a new folder that holds `inputs`. `files` is what it added. */
export function runPlaice(args: string[], inputs: Files = {}, options?: RunOptions) {
  const folder = scratchFolder(inputs);
  return { ...plaiceIn(folder, args, options), folder, files: filesIn(folder, inputs) };
}

import { statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import type { Output } from '../workspace/build/output';
import { STANDARD_STREAM } from '../workspace/build/read-inputs';
import { type Options, valueOf } from './arguments';

/**
 * The text of a dependency file, in the part of make's syntax that Ninja reads too. Both match files by name, so a
 * path is absolute only if the command line's was.
 */
export function dependencyRules(
  outputs: readonly Output[],
  inputs: readonly string[],
  options: Options,
): string {
  const hasAbsoluteInput = options.files.some(isAbsolute);
  const outputFolder =
    valueOf(options, 'output-dir') ?? options.files.find((name) => /\.plaice$/i.test(name));
  // Ninja refuses an output that its rule does not declare, and nobody can declare every page of a site.
  const firstFiles = new Map<string, Output>();
  for (const output of outputs.filter(({ path }) => path !== STANDARD_STREAM)) {
    const key = `${output.target.format} ${output.target.folder} ${output.target.filename}`;
    if (!firstFiles.has(key)) firstFiles.set(key, output);
  }
  const targets = [...firstFiles.values()].map(({ name, path }) =>
    spell(path, isAbsolute(name) || isAbsolute(outputFolder ?? '')),
  );
  // A file that is not there would have the build run every time.
  const prerequisites = inputs.filter(isOrdinaryFile).map((path) => spell(path, hasAbsoluteInput));
  const subject = targets.join(' ') || escape(valueOf(options, 'deps') ?? '');
  // With an empty rule of its own, a file can be removed without stopping make.
  const emptyRules = prerequisites.map((name) => `\n${name}:\n`);
  return `${[`${subject}:`, ...prerequisites].join(' \\\n  ')}\n${emptyRules.join('')}`;
}

function isOrdinaryFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function spell(path: string, absolute: boolean): string {
  return escape((absolute ? path : relative('', path)).split(sep).join('/'));
}

/** The colon of a Windows drive stays as it is. */
function escape(name: string): string {
  return name.replace(/[ #]|(?<!^[A-Za-z]):/g, '\\$&').replaceAll('$', '$$$$');
}

import { resolve } from 'node:path';
import { describeFormat, type Format } from '../compiler/formats/registry';
import { type Build, buildDocument } from '../workspace/build/build-document';
import { readInputs } from '../workspace/build/read-inputs';
import { type Options, valueOf } from './arguments';
import type { BuildContext } from './build-context';
import { type RunLength, tuneForShortRun } from './v8-flags';

/** Some formats of one document, as plain data that a thread can be given. */
export interface Job {
  readonly options: Options;
  readonly formats: readonly Format[];
  readonly date: Date;
  /** Tuning acts on the whole process, so it falls to the thread that loads its code last. */
  readonly tunesV8: RunLength | false;
}

/** Builds in memory. */
export async function runJob(
  { options, formats, date, tunesV8 }: Job,
  context: BuildContext,
): Promise<Build> {
  await Promise.all(formats.map((format) => describeFormat(format).load()));
  if (tunesV8) await tuneForShortRun(tunesV8);
  const inputCharset = valueOf(options, 'input-charset');
  const inputs = readInputs(options.files, { folder: process.cwd(), inputCharset });
  const sourceNames = inputs.sources.map(({ file }) => file.name);
  return buildDocument({
    ...options.defined,
    inputs,
    targets: formats.map((format) => ({ format, folder: resolve(valueOf(options, 'output-dir') ?? '') })),
    host: { ...context.host(options, sourceNames), date },
    cache: context.cache,
    catalogue: valueOf(options, 'translation'),
    overrides: options.overrides,
    strict: options.flags.has('strict'),
  });
}

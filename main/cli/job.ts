import { resolve } from 'node:path';
import { describeFormat, type Format } from '../compiler/formats/registry';
import { type Build, buildDocument } from '../workspace/build/build-document';
import { nodeHost } from '../workspace/build/node-host';
import { type Inputs, readInputs } from '../workspace/build/read-inputs';
import { type Options, valueOf } from './arguments';
import { tuneForShortRun } from './v8-flags';

/** Some formats of one document, as plain data that a thread can be given. */
export interface Job {
  readonly options: Options;
  readonly formats: readonly Format[];
  readonly date: Date;
  /** Tuning acts on the whole process, so it falls to the thread that loads its code last. */
  readonly tunesV8: boolean;
}

/** Builds in memory, and adds each file that the document names to `inputs`. */
export async function runJob(
  { options, formats, date, tunesV8 }: Job,
  inputs: string[],
): Promise<Build & Pick<Inputs, 'sources'>> {
  await Promise.all(formats.map((format) => describeFormat(format).load()));
  if (tunesV8) await tuneForShortRun();
  const folder = process.cwd();
  const read = readInputs(options.files, { folder, inputCharset: valueOf(options, 'input-charset') });
  const build = await buildDocument({
    inputs: read,
    targets: formats.map((format) => ({ format, folder: resolve(valueOf(options, 'output-dir') ?? '') })),
    host: { ...nodeHost({ folder, beforeRead: (path) => void inputs.push(path) }), date },
    overrides: options.overrides,
    strict: options.flags.has('strict'),
  });
  return { ...build, sources: read.sources };
}

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { inReadingOrder } from '../compiler/diagnostics/order';
import { describeFormat, type Format, FORMATS, HALIBUT_FORMATS } from '../compiler/formats/registry';
import { type Build, buildDocument } from '../workspace/build/build-document';
import { nodeHost } from '../workspace/build/node-host';
import { type Inputs, readInputs, STANDARD_STREAM } from '../workspace/build/read-inputs';
import { type Options, valueOf } from './arguments';
import { tuneForShortRun } from './v8-flags';

/** Some formats of one document, as plain data that a thread can be given. */
export interface Job {
  readonly options: Options;
  readonly formats: readonly Format[];
  readonly date: Date;
  /** Tuning acts on the whole process, so it falls to the thread that loads its code last. */
  readonly tuning: 'none' | 'short' | 'brief';
}

/** They share a layout, and together take about as long as the other six. */
const PAPER_FORMATS: readonly Format[] = ['pdf', 'ps'];
/** Below this many bytes of input, tuning or a second thread costs more than it saves. */
const LARGE = 150_000;
/** Any one of these is brief work, up to this many bytes of input. */
const LIGHT_FORMATS: readonly Format[] = ['text', 'html', 'man', 'info', 'winhelp'];
const LARGEST_BRIEF = 1_000_000;

/** Builds the files on the command line as one document, and adds each other file that it reads to `inputs`. */
export async function buildFiles(options: Options, inputs: string[]): Promise<Build> {
  const formats: readonly Format[] =
    options.formats.size > 0 ? FORMATS.filter((format) => options.formats.has(format)) : HALIBUT_FORMATS;
  const tuning = tuningFor(formats, sizeOf(options.files));
  const job = { options, formats, date: nodeHost({ folder: '' }).date, tuning };
  const paper = formats.filter((format) => PAPER_FORMATS.includes(format));
  const others = formats.filter((format) => !PAPER_FORMATS.includes(format));
  if (tuning === 'none' || paper.length === 0 || others.length < 2) return runJob(job, inputs);

  const finishOthers = (await import('./second-thread')).startJob({ ...job, formats: others }, inputs);
  const own = await runJob({ ...job, formats: paper, tuning: 'none' }, inputs);
  const theirs = await finishOthers(own.sources);
  const names = own.sources.map(({ file }) => file.name);
  return {
    outputs: [...theirs.outputs, ...own.outputs].sort(
      (a, b) => formats.indexOf(a.target.format) - formats.indexOf(b.target.format),
    ),
    diagnostics: inReadingOrder([...own.diagnostics, ...theirs.diagnostics], names),
  };
}

export async function runJob(
  { options, formats, date, tuning }: Job,
  inputs: string[],
): Promise<Build & Pick<Inputs, 'sources'>> {
  await Promise.all(formats.map((format) => describeFormat(format).load()));
  if (tuning !== 'none') await tuneForShortRun(tuning);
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

function tuningFor(formats: readonly Format[], size: number): Job['tuning'] {
  if (size < LARGE) return 'none';
  const isLight = formats.length === 1 && formats.every((format) => LIGHT_FORMATS.includes(format));
  return isLight && size <= LARGEST_BRIEF ? 'brief' : 'short';
}

/** In bytes. Zero if any is a pipe, which has no size and which two threads could not both read. */
function sizeOf(names: readonly string[]): number {
  try {
    const files = names.map((name) => statSync(name));
    const areFiles = !names.includes(STANDARD_STREAM) && files.every((file) => file.isFile());
    return areFiles ? files.reduce((total, file) => total + file.size, 0) : 0;
  } catch {
    // The build will say which file is missing.
    return 0;
  }
}

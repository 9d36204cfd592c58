import { statSync } from 'node:fs';
import { inReadingOrder } from '../compiler/diagnostics/order';
import { describeFormat, type Format, FORMATS, HALIBUT_FORMATS } from '../compiler/formats/registry';
import { type Build, fileNamesOf, mergeBuilds } from '../workspace/build/build-document';
import { nodeHost } from '../workspace/build/node-host';
import { STANDARD_STREAM } from '../workspace/build/read-inputs';
import { concernsProgram, type Options } from './arguments';
import type { BuildContext } from './build-context';
import { type Job, runJob } from './job';

/** Below this many bytes of input, tuning or a second thread costs more than it saves. */
const LARGE = 150_000;
/** Up to this many, one quick format is a brief run. */
const LARGEST_BRIEF = 1_000_000;

/** Builds the files on the command line as one document. */
export async function buildFiles(options: Options, context: BuildContext): Promise<Build> {
  const formats: readonly Format[] =
    options.formats.size > 0 ? FORMATS.filter((format) => options.formats.has(format)) : HALIBUT_FORMATS;
  const size = sizeOf(options.files);
  // A watch runs for long, and gains more from what this thread keeps between builds.
  const isLarge = !options.flags.has('watch') && size >= LARGE;
  const isBrief =
    size <= LARGEST_BRIEF && formats.length === 1 && formats.every((format) => describeFormat(format).quick);
  const length = isBrief ? 'brief' : 'short';
  const { date } = nodeHost({ folder: '' });
  const job: Job = { options, formats, date, tunesV8: isLarge && length };
  // The paged formats share a layout, and together take about as long as all the others.
  const paged = formats.filter((format) => describeFormat(format).paged);
  const others = formats.filter((format) => !paged.includes(format));
  // The checks need each format's document, which would stay in the other thread.
  if (!isLarge || paged.length === 0 || others.length < 2 || concernsProgram(options))
    return runJob(job, context);

  const finishOthers = (await import('./second-thread')).startJob({ ...job, formats: others }, context);
  const own = await runJob({ ...job, formats: paged, tunesV8: false }, context);
  const { outputs, diagnostics, documents } = mergeBuilds([await finishOthers(), own]);
  return {
    outputs: [...outputs].sort((a, b) => formats.indexOf(a.target.format) - formats.indexOf(b.target.format)),
    diagnostics: inReadingOrder(diagnostics, fileNamesOf(documents)),
    documents,
  };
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

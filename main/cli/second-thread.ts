import { once } from 'node:events';
import { join } from 'node:path';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { DecodedSource } from '../compiler/source/decode';
import type { Span } from '../compiler/source/source-file';
import type { Build } from '../workspace/build/build-document';
import { type Job, runJob } from './job';

/** A span with its file's name in place of the file, which cannot cross between threads. */
type Place = Omit<Span, 'file'> & { readonly name: string };

interface Result extends Pick<Build, 'outputs'> {
  /** The files that the document named. */
  readonly read: readonly string[];
  readonly diagnostics: readonly (Omit<Diagnostic, 'span' | 'cause' | 'fixes'> & {
    readonly place: Place | undefined;
  })[];
}

/** Starts a job in a thread of its own. The function that it returns waits for it, and places its diagnostics. */
export function startJob(job: Job, inputs: string[]): (sources: readonly DecodedSource[]) => Promise<Build> {
  const answered = once(new Worker(join(__dirname, 'thread.js'), { workerData: job }), 'message');
  return async (sources) => {
    const [{ outputs, diagnostics, read }] = (await answered) as [Result];
    inputs.push(...read);
    const files = new Map(sources.map(({ file }) => [file.name, file]));
    const spanAt = (place: Place | undefined): Span | undefined => {
      const file = place && files.get(place.name);
      return file && { file, start: place.start, end: place.end };
    };
    return {
      outputs,
      diagnostics: diagnostics.map(({ place, ...rest }) => ({ ...rest, span: spanAt(place) })),
    };
  };
}

/** What the thread does. */
export async function serveJob(): Promise<void> {
  const read: string[] = [];
  const { outputs, diagnostics } = await runJob(workerData as Job, read);
  const result: Result = {
    outputs,
    read,
    diagnostics: diagnostics.map(({ severity, code, message, hint, span }) => {
      const place = span && { name: span.file.name, start: span.start, end: span.end };
      return { severity, code, message, hint, place };
    }),
  };
  parentPort?.postMessage(result);
}

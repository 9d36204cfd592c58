import { once } from 'node:events';
import { join } from 'node:path';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import { SourceFile, type Span } from '../compiler/source/source-file';
import type { Build } from '../workspace/build/build-document';
import { BuildContext } from './build-context';
import { type Job, runJob } from './job';

/** A span with its file's name in place of the file, which cannot cross between threads. */
type Place = Omit<Span, 'file'> & { readonly name: string };

interface Result extends Pick<Build, 'outputs'> {
  /** The files that the document named. */
  readonly read: ReadonlySet<string>;
  /** The text of each file that has a problem. A condition may include a file for this thread's formats alone. */
  readonly texts: ReadonlyMap<string, string>;
  readonly diagnostics: readonly (Omit<Diagnostic, 'span' | 'cause' | 'fixes'> & {
    readonly place: Place | undefined;
  })[];
}

/** Starts a job in a thread of its own. The function that it returns waits for it. Its documents stay behind. */
export function startJob(job: Job, context: BuildContext): () => Promise<Build> {
  const answered = once(new Worker(join(__dirname, 'thread.js'), { workerData: job }), 'message');
  return async () => {
    const [{ outputs, diagnostics, read, texts }] = (await answered) as [Result];
    for (const path of read) context.addInput(path);
    const files = new Map([...texts].map(([name, text]) => [name, new SourceFile(name, text)]));
    const spanAt = (place: Place | undefined): Span | undefined => {
      const file = place && files.get(place.name);
      return file && { file, start: place.start, end: place.end };
    };
    return {
      outputs,
      documents: [],
      diagnostics: diagnostics.map(({ place, ...rest }) => ({ ...rest, span: spanAt(place) })),
    };
  };
}

/** What the thread does. */
export async function serveJob(): Promise<void> {
  const context = new BuildContext();
  const { outputs, diagnostics } = await runJob(workerData as Job, context);
  const result: Result = {
    outputs,
    read: context.inputs,
    texts: new Map(diagnostics.flatMap(({ span }) => (span ? [[span.file.name, span.file.text]] : []))),
    diagnostics: diagnostics.map(({ severity, code, message, hint, span }) => {
      const place = span && { name: span.file.name, start: span.start, end: span.end };
      return { severity, code, message, hint, place };
    }),
  };
  parentPort?.postMessage(result);
}

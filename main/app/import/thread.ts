import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ImportProgress, Paste, Pasted } from '../../../shared/ipc/import';
import type { ImportedProject } from '../../compiler/readers/project';
import { BUNDLE_FOLDER } from '../paths';

export type ImportJob = { readonly inputs: readonly string[] } | { readonly paste: Paste };

type Outcome<Job> = Job extends { paste: Paste } ? Pasted : ImportedProject;

export type ImportMessage =
  | { readonly progress: ImportProgress }
  | { readonly outcome: Outcome<ImportJob> }
  | { readonly failure: string };

const HEAP_MB = 2048;
/** How long a cancelled thread has to stop an outside program and remove its folder. */
const GRACE_MS = 1000;

/** Converts in a thread of its own. Gives nothing once `signal` is aborted. */
export function convertInThread<Job extends ImportJob>(
  job: Job,
  signal: AbortSignal,
  onProgress?: (progress: ImportProgress) => void,
): Promise<Outcome<Job> | undefined> {
  const worker = new Worker(join(BUNDLE_FOLDER, 'import.worker.js'), {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  return new Promise((resolve, reject) => {
    const cancel = (): void => {
      worker.postMessage('cancel');
      setTimeout(() => void worker.terminate(), GRACE_MS).unref();
      resolve(undefined);
    };
    signal.addEventListener('abort', cancel);
    worker.on('exit', () => signal.removeEventListener('abort', cancel));
    worker.on('error', (error: NodeJS.ErrnoException) =>
      reject(
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? new Error('This is too large to convert at once.')
          : error,
      ),
    );
    worker.on('message', (message: ImportMessage) => {
      if ('outcome' in message) resolve(message.outcome as Outcome<Job>);
      else if ('failure' in message) reject(new Error(message.failure));
      else if (!signal.aborted) onProgress?.(message.progress);
    });
  });
}

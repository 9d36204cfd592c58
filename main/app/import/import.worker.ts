// The entry point of the thread that converts one import or one paste.
import { parentPort, workerData } from 'node:worker_threads';
import { describeError, ImportError } from '../../compiler/readers/reader';
import { convertInputs } from '../../workspace/import/import-project';
import { convertPaste } from '../../workspace/import/paste';
import type { ImportJob, ImportMessage } from './thread';

const job = workerData as ImportJob;
const post = (message: ImportMessage): void => parentPort?.postMessage(message);
const progress = (file: string, done: number, total: number): void =>
  post({ progress: { file, done, total } });
const cancellation = new AbortController();
parentPort?.once('message', () => cancellation.abort());

void (
  'paste' in job
    ? convertPaste(job.paste)
    : convertInputs(job.inputs, { progress, signal: cancellation.signal })
)
  .then(
    (outcome) => post({ outcome }),
    (error: Error) => post({ failure: error instanceof ImportError ? describeError(error) : error.message }),
  )
  .finally(() => parentPort?.close());

// The entry point of the thread that reads files from Git's objects.
import { parentPort, workerData } from 'node:worker_threads';
import type { CommittedFile } from '../../workspace/git/find-head';
import { readCommitted } from '../../workspace/git/read-committed';

void readCommitted(workerData as CommittedFile[]).then((found) => parentPort?.postMessage(found));

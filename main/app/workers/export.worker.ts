// The entry point of an export's thread.
import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { ExportRun } from '../../session/export/export-run';
import type { ExportJob } from '../../session/export/messages';

void new ExportRun(workerData as ExportJob, async (report) => {
  parentPort?.postMessage(report);
  if (parentPort && report.kind !== 'progress') await once(parentPort, 'message');
}).run();

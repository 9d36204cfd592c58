// The entry point of the export thread. It does one job after another, and keeps what it has parsed and laid out.
import { once } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { ExportRun } from '../../session/export/export-run';
import type { ExportJob, ExportReport } from '../../session/export/messages';
import { BuildCache } from '../../workspace/build/build-cache';

async function serve(port: MessagePort): Promise<never> {
  const cache = new BuildCache();
  const report = async (report: ExportReport): Promise<void> => {
    port.postMessage(report);
    if (report.kind === 'outside' || report.kind === 'built') await once(port, 'message');
  };
  for (;;) {
    const [job] = (await once(port, 'message')) as [ExportJob];
    await new ExportRun(job, report, cache).run();
    await report({ kind: 'finished' });
  }
}

if (parentPort) void serve(parentPort);

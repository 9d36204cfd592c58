import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Format } from '../../../shared/formats';
import type { EXPORT_CHANNELS, ExportItem } from '../../../shared/ipc/export';
import { projectInputs } from '../../workspace/build/build-project';
import { realLocation } from '../../workspace/build/paths';
import { grantAccess } from '../access';
import { snapshot } from '../compiler/lanes';
import { askAboutOutside } from '../ask-about-outside';
import type { MainHandlers } from '../handlers';
import { BUNDLE_FOLDER } from '../paths';
import { remember, visit } from '../project/visits';
import { compiledDocument, refresh, workspace } from '../project/workspace';
import { announce } from '../window';
import { chooseTarget } from './destination';
import type { ExportJob, ExportReport, Outside } from '../../session/export/messages';

/** The export's thread, and whether it has begun to write, after which it must be left to finish. */
let running: { readonly worker: Worker; writing: boolean } | undefined;

async function jobFor(format: Format | undefined): Promise<ExportJob | undefined> {
  const { file, folder, project } = workspace();
  const sources = [...projectInputs(project, folder), ...(file ? [file] : [])];
  const compiled = compiledDocument();
  const writable = [...visit().writes, ...(folder ? [realLocation(folder)] : [])];
  const job = { folder, project, sources, writable, readable: compiled.readable };
  if (!format) return { ...job, updates: snapshot() };
  const target = await chooseTarget(format, compiled.document, compiled.folder);
  if (!target) return undefined;
  return {
    ...job,
    folder: compiled.folder || target.folder,
    project: { ...project, documents: [{ ...compiled.document, targets: [target] }] },
    writable: [...writable, realLocation(target.folder)],
    updates: snapshot(),
  };
}

async function permit({ reads, writes }: Outside): Promise<boolean> {
  const message = `This export would ${reads.length > 0 ? 'read' : 'write'} outside the project’s folder.`;
  const answer = await askAboutOutside(message, [...reads, ...writes], ['Allow Once', 'Always Allow']);
  if (answer === 'Always Allow') {
    remember({ reads: [...visit().reads, ...reads], writes: [...visit().writes, ...writes] });
    refresh();
  }
  return answer !== undefined;
}

function run(job: ExportJob): void {
  const worker = new Worker(join(BUNDLE_FOLDER, 'export.worker.js'), { workerData: job });
  const state = { worker, writing: false };
  running = state;
  let failure: Error | undefined;
  let items: readonly ExportItem[] = job.project.documents.flatMap(({ name, targets }) =>
    targets.map(({ format }): ExportItem => ({
      document: name,
      format,
      state: 'waiting',
      files: [],
      problems: [],
    })),
  );
  announce('export:progress', items);

  worker.on('message', (report: ExportReport) => {
    if (report.kind === 'progress') {
      // The last report waits for the thread's end, so that another export can start as soon as it shows.
      items = report.items;
      if (!state.writing) announce('export:progress', items);
    } else if (report.kind === 'built') {
      state.writing = true;
      worker.postMessage('write');
    } else void permit(report.outside).then((yes) => (yes ? worker.postMessage('allowed') : cancel()));
  });
  worker.on('error', (error: Error) => (failure = error));
  worker.on('exit', () => {
    running = undefined;
    if (failure) announce('app:problem', `The export failed: ${failure.message}`);
    for (const { files } of items) files.slice(0, 1).forEach(grantAccess);
    const otherwise = failure ? 'failed' : 'cancelled';
    announce(
      'export:progress',
      items.map((item) =>
        ['written', 'failed'].includes(item.state) ? item : { ...item, state: otherwise },
      ),
    );
  });
}

function cancel(): void {
  if (!running?.writing) void running?.worker.terminate();
}

/** For the app's end: stops a build, but waits for files that are being written. */
export async function endExport(): Promise<void> {
  cancel();
  await new Promise((resolve) => (running ? running.worker.once('exit', resolve) : resolve(undefined)));
}

export const EXPORT_HANDLERS: MainHandlers<typeof EXPORT_CHANNELS> = {
  'export:start': async (format) => {
    const job = running ? undefined : await jobFor(format);
    if (running) throw new Error('Another export is still running. Wait for it, or cancel it.');
    if (job) run(job);
  },
  'export:cancel': cancel,
};

import { Worker } from 'node:worker_threads';
import type { ExportItem } from '../../../shared/ipc/export';
import type { Format } from '../../compiler/formats/registry';
import { realLocation } from '../../workspace/build/paths';
import { withNames } from '../../workspace/project/stored-project';
import { askAboutOutside } from '../client/questions';
import type { OpenProject } from '../project/open-project';
import type { Compilers } from '../threads/compilers';
import { chooseTarget } from './destination';
import { type ExportJob, type ExportReport, type Outside, stepsOf, waitingItem } from './messages';

/** Runs a session's exports, one at a time, each on a thread of its own. */
export class Exporter {
  /** Once the thread has begun to write, it must be left to finish. */
  private running: { readonly worker: Worker; writing: boolean } | undefined;

  constructor(
    private readonly project: OpenProject,
    private readonly compilers: Compilers,
    private readonly script: string,
  ) {}

  /** The current document in one format, to a place that the user chooses; or else every target. */
  async start(format: Format | undefined): Promise<void> {
    const job = this.running ? undefined : await this.jobFor(format);
    if (this.running) throw new Error('Another export is still running. Wait for it, or cancel it.');
    // The thread finds unsaved text by the paths that the buffers have.
    if (job) this.run({ ...job, project: withNames(job.project, this.project.pathOf) });
  }

  cancel(): void {
    if (!this.running?.writing) void this.running?.worker.terminate();
  }

  /** Stops a build, but waits for files that are being written. */
  async end(): Promise<void> {
    const worker = this.running?.worker;
    this.cancel();
    if (worker) await new Promise((resolve) => worker.once('exit', resolve));
  }

  private async jobFor(format: Format | undefined): Promise<ExportJob | undefined> {
    const { workspace, inputs, visit } = this.project;
    const { file, folder, project } = workspace;
    const compiled = this.project.compiledDocument();
    const writable = [...visit.writes, ...(folder ? [realLocation(folder)] : [])];
    const sources = [...inputs, ...(file ? [file] : [])];
    const job = { folder, project, sources, writable, readable: compiled.readable };
    if (!format) return { ...job, updates: this.compilers.snapshot() };
    const target = await chooseTarget(format, this.project, this.compilers);
    if (!target) return undefined;
    return {
      ...job,
      folder: compiled.folder || target.folder,
      project: { ...project, documents: [{ ...compiled.document, targets: [target] }] },
      edition: project.editions?.[workspace.edition],
      writable: [...writable, realLocation(target.folder)],
      updates: this.compilers.snapshot(),
    };
  }

  private async permit({ reads, writes }: Outside): Promise<boolean> {
    const { project } = this;
    const message = `This export would ${reads.length > 0 ? 'read' : 'write'} outside the project’s folder.`;
    const answer = await askAboutOutside(
      project.client,
      message,
      [...reads, ...writes],
      ['Allow Once', 'Always Allow'],
    );
    if (answer === 'Always Allow') {
      project.remember({
        reads: [...project.visit.reads, ...reads],
        writes: [...project.visit.writes, ...writes],
      });
      project.refresh();
    }
    return answer !== undefined;
  }

  private run(job: ExportJob): void {
    const { client, access } = this.project;
    const worker = new Worker(this.script, { workerData: job });
    const state = { worker, writing: false };
    this.running = state;
    let failure: Error | undefined;
    let items: readonly ExportItem[] = stepsOf(job).map(waitingItem);
    client.announce('export:progress', items);

    worker.on('message', (report: ExportReport) => {
      if (report.kind === 'progress') {
        // The last report waits for the thread's end, so that another export can start as soon as it shows.
        items = report.items;
        if (!state.writing) client.announce('export:progress', items);
      } else if (report.kind === 'built') {
        state.writing = true;
        worker.postMessage('write');
      } else
        void this.permit(report.outside).then((yes) => (yes ? worker.postMessage('allowed') : this.cancel()));
    });
    worker.on('error', (error: Error) => (failure = error));
    worker.on('exit', () => {
      this.running = undefined;
      if (failure) client.announce('app:problem', `The export failed: ${failure.message}`);
      for (const { files } of items) access.grant(...files.slice(0, 1));
      const otherwise = failure ? 'failed' : 'cancelled';
      client.announce(
        'export:progress',
        items.map((item) =>
          ['written', 'failed'].includes(item.state) ? item : { ...item, state: otherwise },
        ),
      );
    });
  }
}

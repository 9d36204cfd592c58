import { Worker } from 'node:worker_threads';
import type { ExportItem } from '../../../shared/ipc/export';
import { unhandled } from '../../../shared/unhandled';
import type { Format } from '../../compiler/formats/registry';
import { realLocation } from '../../workspace/build/paths';
import { withNames } from '../../workspace/project/stored-project';
import { askAboutOutside } from '../client/questions';
import type { OpenProject } from '../project/open-project';
import type { Compilers } from '../threads/compilers';
import { chooseTarget } from './destination';
import { type ExportJob, type ExportReport, type Outside, stepsOf, waitingItem } from './messages';

/** The thread holds a whole manual, so it ends when it has had no work for this long. */
const IDLE_MS = 10 * 60_000;

/** An export in progress. */
interface Run {
  items: readonly ExportItem[];
  /** Once the thread has begun to write, it must be left to finish. */
  isWriting: boolean;
}

/** Runs a session's exports, one at a time, on a thread that is kept so that the next can reuse its work. */
export class Exporter {
  private worker: Worker | undefined;
  private running: Run | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  private isEnding = false;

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
    if (this.running && !this.running.isWriting) void this.worker?.terminate();
  }

  /** Stops a build, but waits for files that are being written. */
  async end(): Promise<void> {
    this.isEnding = true;
    const { worker } = this;
    if (!this.running?.isWriting) void worker?.terminate();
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
    clearTimeout(this.idleTimer);
    this.running = { items: stepsOf(job).map(waitingItem), isWriting: false };
    this.project.client.announce('export:progress', this.running.items);
    (this.worker ??= this.startThread()).postMessage(job);
  }

  private startThread(): Worker {
    const worker = new Worker(this.script);
    let failure: Error | undefined;
    worker.on(
      'message',
      (report: ExportReport) => this.running && this.receive(report, this.running, worker),
    );
    worker.on('error', (error: Error) => (failure = error));
    worker.on('exit', () => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      if (failure) this.project.client.announce('app:problem', `The export failed: ${failure.message}`);
      this.finish(failure ? 'failed' : 'cancelled');
    });
    return worker;
  }

  private receive(report: ExportReport, run: Run, worker: Worker): void {
    switch (report.kind) {
      case 'progress':
        run.items = report.items;
        // The last report waits for `finished`, so that another export can start as soon as it shows.
        if (!run.isWriting) this.project.client.announce('export:progress', run.items);
        return;
      case 'outside':
        return void this.permit(report.outside).then((yes) => {
          if (yes) worker.postMessage('allowed');
          else if (this.running === run) this.cancel();
        });
      case 'built':
        run.isWriting = true;
        return worker.postMessage('write');
      case 'finished':
        if (this.isEnding || lacksFonts(run.items)) this.endThread();
        else this.idleTimer = setTimeout(() => this.endThread(), IDLE_MS).unref();
        return this.finish('cancelled');
      default:
        return unhandled(report);
    }
  }

  private endThread(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }

  /** Ends the export in progress. A target that it did not get to the end of is given `otherwise`. */
  private finish(otherwise: ExportItem['state']): void {
    if (!this.running) return;
    const { items } = this.running;
    this.running = undefined;
    for (const { files } of items) this.project.access.grant(...files.slice(0, 1));
    this.project.client.announce(
      'export:progress',
      items.map((item) =>
        ['written', 'failed'].includes(item.state) ? item : { ...item, state: otherwise },
      ),
    );
  }
}

/** The writer may now install a font, and only a new thread would find it. */
function lacksFonts(items: readonly ExportItem[]): boolean {
  return items.some(({ problems }) => problems.some(({ code }) => /font|glyph/.test(code)));
}

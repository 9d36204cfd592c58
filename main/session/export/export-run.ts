import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { ExportItem } from '../../../shared/ipc/export';
import type { Compilation } from '../../compiler/compile';
import { type Diagnostic, hasErrors, identity } from '../../compiler/diagnostics/diagnostic';
import { BuildCache } from '../../workspace/build/build-cache';
import { type Build, buildDocument } from '../../workspace/build/build-document';
import { formatOf } from '../../workspace/build/build-project';
import { editionOptions } from '../../workspace/build/editions';
import { isInside, realLocation } from '../../workspace/build/paths';
import { STANDARD_STREAM } from '../../workspace/build/read-inputs';
import { storeOutputs } from '../../workspace/build/store-outputs';
import { problemOf } from '../live/compiled';
import { pathIn } from '../live/plan';
import { ReadGuard } from '../live/read-guard';
import { Sources } from '../live/sources';
import { type ExportJob, type ExportReport, type ExportStep, stepsOf, waitingItem } from './messages';

interface Step extends ExportStep, Pick<Build, 'outputs' | 'diagnostics'> {
  readonly state: ExportItem['state'];
}

/** A repository's own folder is no part of the project: files in it can run programs. */
const REPOSITORY = /(^|[\\/])\.(git|hg|svn)([\\/]|$)/i;

/** Builds every target in memory, and only then writes those that have no errors. */
export class ExportRun {
  private readonly steps: Step[];
  private readonly files = new Sources();
  private readonly compilations = new Map<string, Compilation>();
  private readonly readable: string[];
  private readonly guard: ReadGuard;

  constructor(
    private readonly job: ExportJob,
    /** For a question, its promise is kept only if the answer is yes. */
    private readonly report: (report: ExportReport) => Promise<unknown>,
    /** Pass the last export's, and only what has changed since is parsed and laid out. */
    private readonly cache = new BuildCache(),
  ) {
    for (const update of job.updates) this.files.update(update);
    this.readable = [...job.readable];
    this.guard = new ReadGuard(this.readable);
    this.steps = stepsOf(job).map((step) => ({ ...step, state: 'waiting', outputs: [], diagnostics: [] }));
  }

  async run(): Promise<void> {
    for (const [index, step] of this.steps.entries()) {
      this.update(index, { state: 'running' });
      const { outputs, diagnostics } = await this.build(step);
      this.update(index, { outputs, diagnostics, state: hasErrors(diagnostics) ? 'failed' : 'built' });
    }
    const outputs = this.steps.flatMap((step) => (step.state === 'built' ? step.outputs : []));
    const paths = outputs.map(({ path }) => path).filter((path) => path !== STANDARD_STREAM);
    const writes = new Set(
      paths.filter((path) => !this.mayWrite(path)).map((path) => dirname(realLocation(path))),
    );
    if (writes.size > 0) await this.report({ kind: 'outside', outside: { reads: [], writes: [...writes] } });
    await this.report({ kind: 'built' });

    // A source is safe even if this project does not list it.
    const strays = paths.filter((path) => /\.(but|plaice)$/i.test(realLocation(path)) && existsSync(path));
    const errors = storeOutputs(outputs, {
      inputs: [...this.job.sources, ...this.files.openPaths, ...this.guard.allowed, ...strays],
      keepsUnchanged: true,
    });
    for (const [index, { state, diagnostics }] of this.steps.entries()) {
      if (state === 'built')
        this.update(index, {
          state: errors.length > 0 ? 'failed' : 'written',
          diagnostics: [...errors, ...diagnostics],
        });
    }
  }

  private mayWrite(path: string): boolean {
    const real = realLocation(path);
    return this.job.writable.some(
      (place) => isInside(place, real) && !REPOSITORY.test(relative(place, real)),
    );
  }

  /** What a document reads is known only by building it, so a build that was refused something is done again. */
  private async build(step: Step): Promise<Build> {
    const { document, edition, target } = step;
    const { folder, project } = this.job;
    const paths = [...document.sources, ...document.fonts].map((name) => pathIn(folder, name));
    const build = await buildDocument({
      inputs: this.files.read(paths.filter(this.guard.allows), document.inputCharset),
      targets: [{ ...target, format: formatOf(target), folder: resolve(folder, target.folder) }],
      ...editionOptions(document.directives, edition),
      strict: project.strict,
      host: this.guard.host(folder, this.cache.host, (path) =>
        this.files.openContent(path, document.inputCharset),
      ),
      cache: this.cache,
      compilations: this.compilations,
      cacheKey: [project.documents.indexOf(document), edition?.name],
    });
    if (this.guard.refused.size === 0) return build;
    const reads = [...this.guard.refused].map((path) => realLocation(path));
    await this.report({ kind: 'outside', outside: { reads, writes: [] } });
    this.readable.push(...reads);
    this.guard.refused.clear();
    this.compilations.clear();
    return this.build(step);
  }

  private update(index: number, change: Partial<Step>): void {
    Object.assign(this.steps[index] ?? {}, change);
    // A mistake in a file is one mistake, however many targets meet it.
    const seen = new Set<string>();
    const isNew = (diagnostic: Diagnostic): boolean => seen.size < seen.add(identity(diagnostic)).size;
    const items = this.steps.map(({ state, outputs, diagnostics, ...step }) => ({
      ...waitingItem(step),
      state,
      files: state === 'written' ? outputs.map(({ path }) => path) : [],
      problems: diagnostics.filter(isNew).map(problemOf),
    }));
    void this.report({ kind: 'progress', items });
  }
}

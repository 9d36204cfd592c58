import { join } from 'node:path';
import type { Preferences } from '../../shared/preferences';
import { isUntitled } from '../../shared/text';
import { identityOf } from '../workspace/files/file-names';
import { GitHeads, readerInThread } from '../workspace/git/git-heads';
import { VersionStore } from '../workspace/history/version-store';
import type { Visits } from '../workspace/settings/visits';
import { Buffers } from './buffers/buffers';
import { Saving } from './buffers/saving';
import { Transactions } from './buffers/transactions';
import { Access } from './client/access';
import type { Client } from './client/client';
import { Exporter } from './export/exporter';
import { Baselines } from './buffers/baselines';
import { LocalHistory } from './buffers/local-history';
import { reloadProject } from './project/changes';
import { FolderWatcher } from './project/folder-watcher';
import { OpenProject } from './project/open-project';
import { Compilers } from './threads/compilers';

/** What all of an app's sessions share. */
export interface Environment {
  /** Where the app keeps its own files. */
  readonly dataFolder: string;
  /** Where the threads' scripts are. */
  readonly scriptFolder: string;
  readonly visits: Visits;
  preferences(): Preferences;
}

export const recoveryFolderIn = (dataFolder: string): string => join(dataFolder, 'recovery');

/** One open project: its buffers, its compiled documents, and the edits and exports that span them. */
export class Session {
  readonly access = new Access();
  readonly compilers: Compilers;
  readonly project: OpenProject;
  readonly buffers: Buffers;
  readonly history: LocalHistory;
  readonly baselines: Baselines;
  readonly saving: Saving;
  readonly transactions: Transactions;
  readonly exporter: Exporter;
  private readonly folderWatcher = new FolderWatcher(() => void reloadProject(this.project));

  constructor(
    readonly client: Client,
    readonly environment: Environment,
  ) {
    const script = (name: string): string => join(environment.scriptFolder, `${name}.worker.js`);
    const compilers = new Compilers(script('compile'), () => client.announce('document:changed', undefined));
    const project = new OpenProject(client, this.access, environment.visits, compilers);
    this.compilers = compilers;
    this.project = project;
    this.buffers = new Buffers(
      project,
      { client, compilers, autosave: (buffer) => this.saving.autosave(buffer) },
      recoveryFolderIn(environment.dataFolder),
    );
    this.history = new LocalHistory(new VersionStore(join(environment.dataFolder, 'history')), client);
    this.baselines = new Baselines(this.buffers, project, new GitHeads(readerInThread(script('git'))));
    this.saving = new Saving(this.buffers, project, this.history, () => environment.preferences().autosave);
    this.transactions = new Transactions(this.buffers, project, this.history);
    this.exporter = new Exporter(project, compilers, script('export'));
    project.onChange(() => this.folderWatcher.watch(project.workspace.folder));
    project.refresh();
  }

  /** Whether it has the file open, in a buffer or as its project. */
  holds(path: string): boolean {
    if (isUntitled(path)) return false;
    const { file } = this.project.workspace;
    return this.buffers.has(path) || (file !== undefined && identityOf(file) === identityOf(path));
  }

  /** For when the user returns from another program, which may have changed anything. */
  checkDisk(): void {
    this.buffers.checkDisk();
    // Nothing watches pictures, but any news of the disk has them read again.
    this.compilers.changedOnDisk('');
    void reloadProject(this.project);
  }

  /** Resolves when nothing is being written, and all unsaved work is in the journal. */
  async end(): Promise<void> {
    this.folderWatcher.watch('');
    await Promise.all([this.buffers.stop(), this.exporter.end(), this.compilers.stop()]);
    await this.history.settled();
  }
}

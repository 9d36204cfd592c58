import { unhandled } from '../../../shared/unhandled';
import type { App } from '../../app/app';
import { invoke } from '../../core/ipc';
import { offerImport } from '../import/offer';
import { ProposalDialog } from './proposal-dialog';

/** Opens projects, folders and files in this window. */
export class Opener {
  private lastOpening: Promise<unknown> = Promise.resolve();

  constructor(private readonly app: App) {}

  /** Opens whatever the user chose, dropped or named: a project, a folder or source files. */
  readonly open = (paths: readonly string[]): Promise<void> => {
    // A file manager may hand over several files one by one, and each depends on what the last opened.
    const done = this.lastOpening.then(() =>
      offerImport(this.app, paths, this.open, () => this.openNow(paths)),
    );
    this.lastOpening = done.catch(() => {});
    return done;
  };

  /** Puts a project, some loose files or nothing in place of what is open. */
  async switchProject(paths: readonly string[]): Promise<void> {
    const { workspace, tabKeeper, dialogs, toasts } = this.app;
    const isOpen = workspace.getState().project.documents.length > 0;
    if (isOpen && !(await tabKeeper.closeAll())) return;
    // Whatever a dialog was editing, and whatever a notice said, belonged to the old project.
    dialogs.close();
    toasts.clear();

    await tabKeeper.restore(await invoke('project:open', paths));
  }

  private async openNow(paths: readonly string[]): Promise<void> {
    if (paths.length === 0) return;
    const { dialogs, editor } = this.app;
    const opening = await invoke('project:inspect', paths);
    switch (opening.kind) {
      case 'project':
        return this.switchProject(opening.paths);
      case 'proposal':
        return dialogs.show(<ProposalDialog proposal={opening.proposal} onCreated={this.open} />);
      case 'tabs':
        opening.paths.forEach(editor.addTab);
        if (opening.paths[0]) await editor.open(opening.paths[0]);
        return;
      default:
        return unhandled(opening);
    }
  }
}

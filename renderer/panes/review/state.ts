import { createStore } from 'zustand';
import { isOpen, type Placement, type Remark } from '../../../shared/review';
import { counted } from '../../../shared/text';
import type { App } from '../../app/app';
import { showPanel } from '../../app/layout';
import { invoke } from '../../core/ipc';

/** The marks in the editor move with the text meanwhile. */
const TYPING_PAUSE = 500;

export interface Item extends Placement {
  readonly remark: Remark;
  readonly isOpen: boolean;
}

interface ReviewState {
  readonly items: readonly Item[];
  /** Why the file of remarks cannot be used. */
  readonly damage?: string | undefined;
  /** The id of the pane's selected row. */
  readonly chosen?: string | undefined;
}

/** The project's remarks, and their places. While there are none, typing asks nothing of the compiler. */
export class Review {
  readonly state = createStore<ReviewState>(() => ({ items: [] }));
  private remarks: readonly Remark[] = [];
  private isBusy = false;

  constructor(private readonly app: App) {
    const { workspace, compiler } = app;
    workspace.subscribe((now, before) => {
      if ((now.file ?? now.sources[0]) !== (before.file ?? before.sources[0])) void this.load();
    });
    // Another program, such as Git, may have changed the file.
    window.addEventListener('focus', () => void this.load());
    compiler.follow(() => this.place(), TYPING_PAUSE);
    compiler.commandCount.subscribe(() => void this.place());
    void this.load();
  }

  async importFile(): Promise<void> {
    const { app } = this;
    const imported = await invoke('remarks:import');
    if (!imported) return;
    const { remarks, found, added } = imported;
    if (found === 0) return app.toasts.show('That file has no comments or tracked changes.');
    await this.show(remarks);
    const first = this.state.getState().items[remarks.length - added];
    if (first) this.state.setState({ chosen: first.remark.id });
    showPanel(app, 'review');
    if (first?.location) await app.editor.jumpTo(first.location, false);
    if (added < found)
      app.toasts.show(`${counted(found - added, 'item')} of that file had been imported before.`);
  }

  accept({ remark }: Item): Promise<void> {
    return this.oneAtATime(async () => {
      const edits = await this.app.changes.make('review:accept', () => remark);
      if (edits) await this.show(await invoke('remarks:mark', { id: remark.id, closed: 'accepted' }));
    });
  }

  mark({ remark: { id } }: Item, closed: 'dismissed' | undefined): Promise<void> {
    return this.oneAtATime(async () => this.show(await invoke('remarks:mark', { id, closed })));
  }

  async clearClosed(): Promise<void> {
    const ids = this.state.getState().items.flatMap((item) => (item.isOpen ? [] : item.remark.id));
    await this.show(await invoke('remarks:forget', ids));
  }

  /** A key that is pressed again before the list has moved on is not meant for the same item. */
  private async oneAtATime(action: () => Promise<void>): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    await action().finally(() => (this.isBusy = false));
  }

  private async load(): Promise<void> {
    try {
      await this.show(await invoke('remarks:list'));
    } catch (error) {
      this.remarks = [];
      this.state.setState({ items: [], damage: (error as Error).message });
    }
  }

  private show(remarks: readonly Remark[]): Promise<void> {
    this.remarks = remarks;
    this.state.setState({ damage: undefined });
    return this.place();
  }

  private async place(): Promise<void> {
    const { remarks } = this;
    if (remarks.length + this.state.getState().items.length === 0) return;
    const places =
      remarks.length > 0 ? await this.app.compiler.insist('review:place', () => [...remarks]) : [];
    if (remarks !== this.remarks) return;
    const items = remarks.map((remark, at) => {
      const { location, caveat } = places[at] ?? {};
      return { remark, location, caveat, isOpen: isOpen(remark, places[at]) };
    });
    this.state.setState({ items });
  }
}

import type { CompiledChannel, Request, Response } from '../../shared/ipc/contract';
import { type Change, type FileEdit, selectionAfter } from '../../shared/language';
import type { Core } from '../core/core';
import { Refusal } from '../core/ipc';
import { type Buffers, editInOneStep } from './buffers';
import type { Editors } from './editors';
import { type Model, monaco } from './monaco';
import { pathOf, rangeIn } from './places';
import { type Direction, Transactions } from './transactions';

type ChangeChannel = {
  [Name in CompiledChannel]: Response<Name> extends Change ? Name : never;
}[CompiledChannel];

export const pathsOf = (edits: readonly FileEdit[]): string[] => [...new Set(edits.map(({ path }) => path))];

/** Makes, undoes and redoes the edits that the language features work out. */
export class Changes {
  private readonly transactions: Transactions;
  /** An Undo or Redo that waits for the main process. Any that follow wait for it in turn. */
  private pending: Promise<void> | undefined;

  constructor(
    private readonly core: Core,
    private readonly buffers: Buffers,
    private readonly editors: Editors,
  ) {
    this.transactions = new Transactions(buffers);
  }

  /** Gives the edits made, or tells the writer why there are none. */
  async make<Name extends ChangeChannel>(
    name: Name,
    makeRequest: () => Request<Name>,
  ): Promise<readonly FileEdit[] | undefined> {
    return this.makeWith(() => this.core.compiler.insist(name, makeRequest));
  }

  /** The same, for a change that `work` works out. It is called again if the text changes meanwhile. */
  async makeWith(work: () => Promise<Change>): Promise<readonly FileEdit[] | undefined> {
    const change = await this.apply(work);
    if ('edits' in change) return change.edits;
    if (change.refusal) this.core.toasts.show(change.refusal);
    return undefined;
  }

  /** For a dialog, which shows the reason itself: it fails with a `Refusal` if the change cannot be made. */
  async makeOrFail<Name extends ChangeChannel>(
    name: Name,
    makeRequest: () => Request<Name>,
  ): Promise<readonly FileEdit[]> {
    const change = await this.apply(() => this.core.compiler.insist(name, makeRequest));
    if ('edits' in change) return change.edits;
    if (change.refusal) throw new Refusal(change.refusal);
    return [];
  }

  /** Undoes or redoes one step. That of a transaction is taken in all of its files, or refused with a reason. */
  step(model: Model, direction: Direction): void {
    if (!this.pending && !this.transactions.isNext(model, direction)) return void model[direction]();
    const pending = Promise.resolve(this.pending)
      .then(() => this.stepInTurn(model, direction))
      .catch(this.core.toasts.report)
      .finally(() => {
        if (this.pending === pending) this.pending = undefined;
      });
    this.pending = pending;
  }

  /** Runs a command that reads the text, such as Save, once any Undo or Redo that came before it has been made. */
  afterSteps(command: () => unknown): unknown {
    return this.pending ? this.pending.then(command) : command();
  }

  private async stepInTurn(model: Model, direction: Direction): Promise<void> {
    if (model.isDisposed()) return;
    if (!this.transactions.isNext(model, direction)) return model[direction]();
    const refusal = await this.transactions.cross(model, direction);
    if (refusal) this.core.toasts.show(refusal, 'error');
    else this.countCommand();
  }

  private async apply(work: () => Promise<Change>): Promise<Change> {
    for (;;) {
      const change = await work();
      if ('refusal' in change) return change;
      const outcome = await this.tryEdits(change.edits);
      if (outcome === 'outdated') continue;
      if (outcome !== 'done') return outcome;
      this.countCommand();
      await this.showEdits(change.edits);
      return change;
    }
  }

  /** Edits count in the text of the moment, so any wait before they are sent makes them outdated. */
  private async tryEdits(edits: readonly FileEdit[]): ReturnType<Transactions['begin']> {
    const [path, ...others] = pathsOf(edits);
    if (path === undefined) return 'done';
    if (others.length > 0) return this.transactions.begin(edits);
    const model = this.buffers.model(path);
    if (!model) {
      const loaded = await this.buffers.load(path);
      // The main process knows the file by another spelling, and will put the edits in the right buffer.
      return pathOf(loaded.uri) === path ? 'outdated' : this.transactions.begin(edits);
    }
    const { view } = this.editors.active;
    const operations = edits.map((edit) => ({ range: rangeIn(model, edit), text: edit.text }));
    const firstEdit = operations
      .slice(0, 1)
      .map(({ range }) => monaco.Selection.fromPositions(range.getStartPosition()));
    editInOneStep(model, operations, model === view.getModel() ? view.getSelections() : firstEdit);
    return 'done';
  }

  /** Leaves a changed file showing, so that the change is seen and Undo reaches it. */
  private async showEdits(edits: readonly FileEdit[]): Promise<void> {
    const editor = this.editors.active;
    const { view } = editor;
    const isShowing = edits.some(({ path }) => this.buffers.model(path) === view.getModel());
    const first = edits[0] && { ...edits[0], end: edits[0].start };
    const place = selectionAfter(edits) ?? (isShowing ? undefined : first);
    const model = place && this.buffers.model(place.path);
    if (!model) return;
    const range = rangeIn(model, place);
    if (model !== view.getModel()) return editor.open(place.path, { range, focus: view.hasTextFocus() });
    view.setSelection(range);
    view.revealRangeInCenterIfOutsideViewport(range);
  }

  private countCommand(): void {
    this.core.compiler.commandCount.setState((count) => count + 1, true);
  }
}

import type { Edits } from '../../shared/ipc/buffers';
import type { TransactionStep } from '../../shared/ipc/transactions';
import type { FileEdit } from '../../shared/language';
import { invoke } from '../core/ipc';
import { type Buffers, editInOneStep, operationsOf } from './buffers';
import { type Model, monaco } from './monaco';

export type Direction = 'undo' | 'redo';

/** A step of one model's undo history that is its part in a transaction. */
interface Step {
  readonly id: number;
  /** What making the step does to the transaction. It is `undo` for a file that had no history to go back through. */
  readonly effect: Direction;
  /** The model's alternative version ids on either side of the step. */
  readonly before: number;
  readonly after: number;
}

const opposite = (direction: Direction): Direction => (direction === 'undo' ? 'redo' : 'undo');

/** What crossing a step in that direction does to its transaction. */
const effectOf = (step: Step, direction: Direction): Direction =>
  direction === 'redo' ? step.effect : opposite(step.effect);

/**
 * Edits across files. Monaco's history is that of one file, so the main process decides whether a transaction can
 * be done, undone or redone, and this makes the edits in every file or in none.
 */
export class Transactions {
  private readonly steps = new WeakMap<Model, Step[]>();

  constructor(private readonly buffers: Buffers) {}

  /** Makes the edits, unless they are refused or a file has changed since they were worked out. */
  async begin(edits: readonly FileEdit[]): Promise<'done' | 'outdated' | { readonly refusal: string }> {
    const answer = await invoke('transaction:begin', [...edits]);
    if ('refusal' in answer) return answer;
    return (await this.commit(answer, 'redo')) ? 'done' : 'outdated';
  }

  /** Whether the next Undo or Redo of a model belongs to a transaction, and so must go through `cross`. */
  isNext(model: Model, direction: Direction): boolean {
    return this.nextStep(model, direction) !== undefined;
  }

  /** Undoes or redoes that transaction. The answer is the reason, if it is refused. */
  async cross(model: Model, direction: Direction): Promise<string | undefined> {
    for (;;) {
      const step = this.nextStep(model, direction);
      if (!step) return undefined;
      const effect = effectOf(step, direction);
      const answer = await invoke(`transaction:${effect}`, step.id);
      if ('refusal' in answer) return answer.refusal;
      if (!(await this.commit(answer, effect))) continue;
      // A file whose text the transaction does not change still has the step in its history.
      if (this.nextStep(model, direction) === step) await model[direction]();
      return undefined;
    }
  }

  private nextStep(model: Model, direction: Direction): Step | undefined {
    if (model.isDisposed()) return undefined;
    const version = model.getAlternativeVersionId();
    return this.steps
      .get(model)
      ?.find((step) => version === (direction === 'undo' ? step.after : step.before));
  }

  private async commit({ id, edits }: TransactionStep, effect: Direction): Promise<boolean> {
    await Promise.all(edits.map(({ path }) => this.buffers.load(path)));
    const parts = edits.flatMap((part) => {
      const model = this.buffers.modelAt(part);
      return model ? [{ model, part }] : [];
    });
    if (parts.length < edits.length) return false;
    for (const { model, part } of parts) {
      const direction = (['undo', 'redo'] as const).find((each) => {
        const step = this.nextStep(model, each);
        return step !== undefined && step.id === id && effectOf(step, each) === effect;
      });
      if (direction) void model[direction]();
      else this.addStep(model, part, id, effect);
    }
    await invoke('transaction:commit', id);
    return true;
  }

  private addStep(model: Model, edits: Edits, id: number, effect: Direction): void {
    if (!this.steps.has(model)) this.watch(model);
    const before = model.getAlternativeVersionId();
    const operations = operationsOf(model, edits);
    const cursors = operations
      .slice(0, 1)
      .map(({ range }) => monaco.Selection.fromPositions(monaco.Range.getStartPosition(range)));
    editInOneStep(model, operations, cursors);
    this.steps.get(model)?.push({ id, effect, before, after: model.getAlternativeVersionId() });
  }

  /** A new edit empties Monaco's redo history, so the steps that were undone are forgotten with it. */
  private watch(model: Model): void {
    let version = model.getAlternativeVersionId();
    this.steps.set(model, []);
    model.onDidChangeContent(({ isUndoing, isRedoing }) => {
      if (!isUndoing && !isRedoing)
        this.steps.set(model, this.steps.get(model)?.filter(({ after }) => after <= version) ?? []);
      version = model.getAlternativeVersionId();
    });
  }
}

import { isDeepStrictEqual } from 'node:util';
import {
  CHANNELS,
  type CompiledChannel,
  type Reply,
  type Request,
  type Response,
} from '../../../shared/ipc/contract';
import { applyChanges, type TextChange } from '../../../shared/text';
import type { Plan, Update } from '../live/plan';
import { Lane } from './lane';

/** A session's two compiler threads, and the main thread's copy of what they work from. */
export class Compilers {
  private readonly lanes: Readonly<Record<'compile' | 'background', Lane>>;
  private readonly texts = new Map<string, string>();
  private plan: Plan | undefined;

  constructor(
    script: string,
    /** Told when the document goes out of date for some reason other than typing. */
    private readonly onChange: () => void,
  ) {
    const newLane = (): Lane => new Lane(script, () => this.snapshot());
    this.lanes = { compile: newLane(), background: newLane() };
  }

  /** The updates that give a new thread the plan and the editor's texts. */
  snapshot(): Update[] {
    const updates = [...this.texts].map(([path, text]): Update => ({ kind: 'text', path, text }));
    return this.plan ? [{ kind: 'plan', plan: this.plan }, ...updates] : updates;
  }

  /** Asks on the lane that the channel names. */
  ask<Name extends CompiledChannel>(name: Name, request: Request<Name>): Promise<Reply<Response<Name>>> {
    return this.lanes[CHANNELS[name].lane].ask(name, request) as Promise<Reply<Response<Name>>>;
  }

  setPlan(plan: Plan): void {
    if (isDeepStrictEqual(plan, this.plan)) return;
    this.plan = plan;
    this.update({ kind: 'plan', plan });
  }

  setText(path: string, text: string): void {
    this.texts.set(path, text);
    this.update({ kind: 'text', path, text });
  }

  /** Gives the new text. */
  editText(path: string, changes: readonly TextChange[]): string {
    const old = this.texts.get(path);
    if (old === undefined) throw new Error(`${path} is not open.`);
    this.update({ kind: 'edit', path, changes });
    const text = applyChanges(old, changes);
    this.texts.set(path, text);
    return text;
  }

  /** The file is no longer open, so the compiler goes by the disk. */
  dropText(path: string): void {
    this.texts.delete(path);
    this.update({ kind: 'text', path, text: undefined });
  }

  /** The compiler reads each file once, until it hears this. */
  changedOnDisk(path: string): void {
    this.update({ kind: 'disk', path });
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.lanes).map((lane) => lane.stop()));
  }

  private update(update: Update): void {
    for (const lane of Object.values(this.lanes)) lane.update(update);
    if (update.kind !== 'edit') this.onChange();
  }
}

import { Worker } from 'node:worker_threads';
import type { CompiledChannel, Reply } from '../../../shared/ipc/contract';
import type { Update } from '../live/plan';
import type { Answer, Question } from './messages';

interface Pending {
  readonly question: Question;
  readonly resolve: (reply: Reply) => void;
  retried: boolean;
}

/** A compiler thread. It starts when first needed, and again after it dies. */
export class Lane {
  private worker: Worker | undefined;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private isStopped = false;

  constructor(
    private readonly script: string,
    /** The updates that bring a new thread up to date. */
    private readonly catchUp: () => readonly Update[],
  ) {}

  update(update: Update): void {
    this.worker?.postMessage(update);
  }

  ask(name: CompiledChannel, request: unknown): Promise<Reply> {
    if (this.isStopped) return Promise.resolve({});
    const question: Question = { kind: 'question', id: ++this.lastId, name, request };
    return new Promise((resolve) => {
      this.pending.set(question.id, { question, resolve, retried: false });
      this.start().postMessage(question);
    });
  }

  /** Ends the thread for good. Questions from now on, and any that it had not answered, are dropped as stale. */
  async stop(): Promise<void> {
    this.isStopped = true;
    for (const id of [...this.pending.keys()]) this.settle(id, {});
    await this.worker?.terminate();
  }

  private start(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(this.script, {
      resourceLimits: { maxYoungGenerationSizeMb: 64 },
    });
    let cause = 'it was stopped';
    worker.on('message', ({ id, ...reply }: Answer) => this.settle(id, reply));
    worker.on('error', (error: Error) => (cause = error.message));
    worker.on('exit', () => this.recover(cause));
    worker.unref();
    for (const update of this.catchUp()) worker.postMessage(update);
    return (this.worker = worker);
  }

  /**
   * Questions are answered in order, so the oldest is the one that may have killed the thread. It gets one
   * more try, and cannot go on killing threads for ever.
   */
  private recover(cause: string): void {
    this.worker = undefined;
    const [oldest] = this.pending.values();
    if (oldest?.retried) this.settle(oldest.question.id, { error: `The compiler failed: ${cause}` });
    else if (oldest) oldest.retried = true;
    for (const { question } of this.pending.values()) this.start().postMessage(question);
  }

  private settle(id: number, reply: Reply): void {
    this.pending.get(id)?.resolve(reply);
    this.pending.delete(id);
  }
}

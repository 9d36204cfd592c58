import { Worker } from 'node:worker_threads';

export type Question = { readonly check: readonly string[] } | { readonly correct: string };

/** Far more than the largest dictionary needs on a slow machine. */
const TIME_LIMIT = 60_000;

/** One dictionary on a thread of its own, which answers questions in order. After a failure it rejects them all. */
export class SpellerThread {
  private readonly worker: Worker;
  private readonly waiting: { resolve(words: string[]): void; reject(error: Error): void }[] = [];
  private timer: NodeJS.Timeout | undefined;
  private failure: Error | undefined;

  constructor(
    script: string,
    private readonly dictionary: string,
    private readonly timeLimit = TIME_LIMIT,
  ) {
    // What Hunspell prints is meant for the makers of dictionaries, so its streams are left unread.
    this.worker = new Worker(script, { workerData: dictionary, stdout: true, stderr: true });
    this.worker.on('message', (words: string[]) => {
      this.waiting.shift()?.resolve(words);
      this.restartTimer();
    });
    this.worker.on('error', (error: unknown) =>
      this.stop(error instanceof Error ? error.message : String(error)),
    );
    this.worker.on('exit', () => this.stop('Hunspell stopped'));
    this.worker.unref();
  }

  get isIdle(): boolean {
    return this.waiting.length === 0;
  }

  ask(question: Question): Promise<string[]> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      if (this.waiting.push({ resolve, reject }) === 1) this.restartTimer();
      this.worker.postMessage(question);
    });
  }

  /** Ends the thread, which is the only way to free Hunspell's memory. */
  stop(reason = 'it was closed'): void {
    this.failure ??= new Error(
      `Spelling is not being checked, because the dictionary ${this.dictionary} cannot be used: ${reason}. ` +
        'Install it again, or choose another in Preferences.',
    );
    for (const waiter of this.waiting.splice(0)) waiter.reject(this.failure);
    clearTimeout(this.timer);
    void this.worker.terminate();
  }

  private restartTimer(): void {
    clearTimeout(this.timer);
    if (!this.isIdle) this.timer = setTimeout(() => this.stop('it takes too long'), this.timeLimit);
  }
}

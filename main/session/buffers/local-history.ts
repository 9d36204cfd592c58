import type { Reason } from '../../../shared/ipc/history';
import { isUntitled } from '../../../shared/text';
import { reasonFor } from '../../workspace/build/system-errors';
import { Queue } from '../../workspace/files/queue';
import type { VersionStore } from '../../workspace/history/version-store';
import type { Client } from '../client/client';

const PRUNING_PAUSE_MS = 10 * 60_000;

/** Keeps versions in the background. Nothing waits for it, and its failures stop nothing. */
export class LocalHistory {
  private readonly writes = new Queue();
  private prunedAt = 0;
  private hasFailed = false;

  constructor(
    readonly store: VersionStore,
    private readonly client: Client,
  ) {}

  keep(path: string, text: string, reason: Reason): void {
    if (isUntitled(path)) return;
    const now = Date.now();
    this.write(path, async () => {
      await this.store.add(path, text, reason, now);
      if (now - this.prunedAt < PRUNING_PAUSE_MS) return;
      this.prunedAt = now;
      await this.store.prune(now);
    });
  }

  inherit(from: string, to: string): void {
    this.write(to, () => this.store.copy(from, to));
  }

  /** Resolves when all that was asked for so far has been written, or has failed. */
  settled(): Promise<void> {
    return this.writes.run(() => undefined);
  }

  /** A failure is told once, and again only after a success. */
  private write(path: string, task: () => Promise<void>): void {
    void this.writes.run(task).then(
      () => {
        this.hasFailed = false;
        this.client.announce('history:kept', path);
      },
      (error: unknown) => {
        const message = `The local history could not be written: ${reasonFor(error)}. Your files are not affected.`;
        if (!this.hasFailed) this.client.announce('app:problem', message);
        this.hasFailed = true;
      },
    );
  }
}

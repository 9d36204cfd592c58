import { randomUUID } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { renamePatiently } from '../build/file-system';
import { reasonFor } from '../build/system-errors';
import { Queue } from '../files/queue';
import type { Unsaved } from '../files/unsaved';
import { syncToDisk } from '../files/write-atomically';
import { formatEntry } from './journal-entry';

/** From the first unrecorded edit, however long the typing goes on. */
const DELAY_MS = 200;
const PRIVATE_FOLDER = 0o700;
const PRIVATE_FILE = 0o600;
export const UNFINISHED = '.unfinished';

/** A journal's files are called `stem.1.json`, `stem.2.json` and so on. */
export interface JournalFiles {
  readonly stem: string;
  /** The highest number in use. */
  readonly generation: number;
  /** The oldest first. */
  readonly files: readonly string[];
}

export function newJournalFiles(folder: string): JournalFiles {
  return { stem: join(folder, `${Date.now()}-${randomUUID()}`), generation: 0, files: [] };
}

/**
 * One buffer's unsaved work. Each record is a new file, which survives a kill at once. The older ones stay until
 * it is synced and would survive a power cut too, so a slow disk delays no record.
 */
export class Journal {
  private readonly writes = new Queue();
  private readonly syncs = new Queue();
  private readonly stem: string;
  private generation: number;
  private files: readonly string[];
  private synced: string | undefined;
  private timer: NodeJS.Timeout | undefined;
  private failed = false;

  constructor(
    { stem, generation, files }: JournalFiles,
    /** Nothing when there is nothing to lose. */
    private readonly unsaved: () => Unsaved | undefined,
    /** Told once, and again only after a success. */
    private readonly onFailure: (reason: string) => void,
  ) {
    this.stem = stem;
    this.generation = generation;
    this.files = files;
  }

  recordSoon(): void {
    this.timer ??= setTimeout(() => void this.record(), DELAY_MS);
  }

  /** Resolves when the record is synced. Never fails. */
  async record(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      await this.writes.run(() => this.write(this.unsaved()));
      await this.syncs.run(() => this.sync());
      this.failed = false;
    } catch (error) {
      if (!this.failed) this.onFailure(reasonFor(error));
      this.failed = true;
    }
  }

  private async write(unsaved: Unsaved | undefined): Promise<void> {
    if (!unsaved) return this.remove(this.files);
    const file = `${this.stem}.${++this.generation}.json`;
    await mkdir(dirname(file), { recursive: true, mode: PRIVATE_FOLDER });
    await writeFile(this.stem + UNFINISHED, formatEntry(unsaved), { mode: PRIVATE_FILE });
    await renamePatiently(this.stem + UNFINISHED, file);
    this.files = [...this.files, file];
  }

  private async sync(): Promise<void> {
    const { files } = this;
    const newest = files.at(-1);
    if (!newest || newest === this.synced) return;
    await syncToDisk(newest);
    await syncToDisk(dirname(newest));
    this.synced = newest;
    await this.remove(files.slice(0, -1));
  }

  /** The oldest first, so that a kill never leaves stale work on top. One that will not go is only offered again. */
  private async remove(files: readonly string[]): Promise<void> {
    for (const file of files) await rm(file).catch(() => undefined);
    this.files = this.files.filter((file) => !files.includes(file));
  }
}

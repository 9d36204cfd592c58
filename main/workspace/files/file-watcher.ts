import { type BigIntStats, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FSWatcher } from 'chokidar';
import { realLocation } from '../build/paths';

/** Programs write a file in steps, and git removes it first. */
const SETTLE_MS = 100;
/** Network disks send no events, and neither does a folder that was removed and made again. */
const POLL_MS = 2000;
const ABSENT = 'absent';

const sign = ({ ino, size, mtimeNs, ctimeNs }: BigIntStats): string => `${ino} ${size} ${mtimeNs} ${ctimeNs}`;

function signatureOf(path: string): string {
  try {
    return sign(statSync(path, { bigint: true }));
  } catch {
    return ABSENT;
  }
}

/** Says when any of a set of files is changed, replaced, removed or made. */
export class FileWatcher {
  private readonly signatures = new Map<string, string>();
  /** What chokidar was given for each path. */
  private readonly locations = new Map<string, string>();
  private readonly checking = new Set<string>();
  private readonly settling = new Map<string, NodeJS.Timeout>();
  private readonly poll = setInterval(() => this.checkAll(), POLL_MS).unref();
  private events: Promise<FSWatcher> | undefined;

  constructor(
    private readonly onChange: (path: string) => void,
    /** How long to go by polling alone, since setting up events takes time that a launch cannot spare. */
    private readonly eventsDelayMs = 0,
  ) {}

  /** Replaces the set. Read a file after this, and no change to it is missed. */
  watch(paths: readonly string[]): void {
    const wanted = new Set(paths);
    const gone = [...this.signatures.keys()].filter((path) => !wanted.has(path));
    for (const path of gone) this.signatures.delete(path);
    this.stopListeningTo(gone);
    this.add([...wanted]);
  }

  add(paths: readonly string[]): void {
    const added = paths.filter((path) => !this.signatures.has(path));
    for (const path of added) this.signatures.set(path, signatureOf(path));
    this.listenTo(added);
  }

  /** It does not block, since a network disk may be slow to answer, and one look at a time is enough. */
  checkAll(): void {
    for (const path of this.signatures.keys()) if (!this.checking.has(path)) void this.check(path);
  }

  async close(): Promise<void> {
    clearInterval(this.poll);
    this.signatures.clear();
    await (await this.events)?.close();
  }

  /**
   * Given a name that is not there, chokidar would watch more than was asked. It gets real locations, because Node
   * can abort when it watches a path with a short name such as `PROGRA~1`.
   */
  private listenTo(paths: readonly string[]): void {
    const present = paths.filter((path) => this.signatures.get(path) !== ABSENT);
    const locations = present.map((path) => {
      const location = realLocation(path);
      this.locations.set(path, location);
      return location;
    });
    if (locations.length > 0) this.withEvents((events) => events.add(locations));
  }

  private stopListeningTo(paths: readonly string[]): void {
    const unwanted = new Set(paths.flatMap((path) => this.locations.get(path) ?? []));
    for (const path of paths) this.locations.delete(path);
    for (const location of this.locations.values()) unwanted.delete(location);
    if (unwanted.size > 0) this.withEvents((events) => events.unwatch([...unwanted]));
  }

  private withEvents(use: (events: FSWatcher) => void): void {
    this.events ??= sleep(this.eventsDelayMs)
      .then(() => import('chokidar'))
      .then(({ watch }) =>
        watch([], { ignoreInitial: true, depth: 0 })
          .on('all', () => this.checkAll())
          // With no watches left to be had, polling still serves.
          .on('error', () => undefined),
      );
    void this.events.then(use);
  }

  private async check(path: string): Promise<void> {
    this.checking.add(path);
    const seen = await stat(path, { bigint: true }).then(sign, () => ABSENT);
    this.checking.delete(path);
    if (seen !== this.signatures.get(path)) this.settle(path, seen);
  }

  private settle(path: string, seen: string): void {
    if (this.settling.has(path)) return;
    const report = (): void => {
      this.settling.delete(path);
      const [old, now] = [this.signatures.get(path), signatureOf(path)];
      if (old === undefined || old === now) return;
      if (now !== seen) return this.settle(path, now);
      this.signatures.set(path, now);
      if (old === ABSENT) this.listenTo([path]);
      this.onChange(path);
    };
    this.settling.set(path, setTimeout(report, SETTLE_MS).unref());
  }
}

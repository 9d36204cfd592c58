import { Worker } from 'node:worker_threads';
import { Queue } from '../files/queue';
import { type CommittedFile, findHead } from './find-head';
import type { Committed } from './read-committed';

type Reader = (files: readonly CommittedFile[]) => Promise<Committed[]>;

const TIME_LIMIT_MS = 30_000;

/** The thread lasts for one reading, so the library and the packs take no memory afterwards. */
export function readerInThread(script: string): Reader {
  return (files) =>
    new Promise((resolve) => {
      const worker = new Worker(script, { workerData: files });
      const timer = setTimeout(() => void worker.terminate(), TIME_LIMIT_MS).unref();
      worker.on('message', resolve).on('error', () => resolve([]));
      worker.on('exit', () => {
        clearTimeout(timer);
        resolve([]);
      });
      worker.unref();
    });
}

/** What files hold in Git's HEAD. Each is read once for each commit. */
export class GitHeads {
  private readonly known = new Map<string, { readonly commit: string; readonly content: Committed }>();
  private readonly readings = new Queue();

  constructor(private readonly read: Reader) {}

  /** By path. Files in no repository are left out. */
  contents(paths: readonly string[]): Promise<Map<string, Committed>> {
    return this.readings.run(async () => {
      const heads = await Promise.all(paths.map(async (path) => ({ path, head: await findHead(path) })));
      const files = heads.flatMap(({ path, head }) => (head ? { ...head, path } : []));
      const stale = files.filter(({ path, commit }) => this.known.get(path)?.commit !== commit);
      const found = stale.length > 0 ? await this.read(stale) : [];
      stale.forEach(({ path, commit }, at) =>
        this.known.set(path, { commit, content: found[at] ?? 'unreadable' }),
      );
      return new Map(files.map(({ path }) => [path, this.known.get(path)?.content ?? 'unreadable']));
    });
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { BuildCache } from '../workspace/build/build-cache';
import { FileWatcher } from '../workspace/files/file-watcher';
import { type Options, valueOf } from './arguments';
import { build } from './build';
import { BuildContext } from './build-context';
import type { Terminal } from './terminal';

/** Save All changes several files in quick succession, which then make one build. */
const GATHER_MS = 10;
const DAY_MS = 86_400_000;

/** Builds, and builds again whenever a file that the last build read changes. It runs until interrupted. */
export async function buildOnChange(options: Options, terminal: Terminal): Promise<boolean> {
  const serves = options.flags.has('serve');
  const show = serves && (await (await import('./serve')).startServing(valueOf(options, 'port'), terminal));
  if (serves && !show) return false;
  let wake = (): void => {};
  const watcher = new FileWatcher(() => wake());
  // The watcher does not keep the process alive.
  setInterval(() => {}, DAY_MS);
  const cache = new BuildCache();
  for (;;) {
    const changed = new Promise<void>((resolve) => (wake = resolve));
    const context = new BuildContext(cache, (path) => watcher.add([path]));
    const succeeded = await build(options, terminal, context);
    watcher.watch([...context.inputs]);
    if (show && succeeded) show(context.outputs);
    terminal.say(`${succeeded ? 'built' : 'build failed'}; watching for changes`);
    await changed;
    await sleep(GATHER_MS);
  }
}

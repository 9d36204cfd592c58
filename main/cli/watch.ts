import { setTimeout as sleep } from 'node:timers/promises';
import { BuildCache } from '../workspace/build/build-cache';
import { FileWatcher } from '../workspace/files/file-watcher';
import { type Options, valueOf } from './arguments';
import { build } from './build';
import { BuildContext } from './build-context';
import type { Terminal } from './terminal';

/** How often to look for news from the watcher. Save All changes several files, which then make one build. */
const TICK_MS = 100;

/** Builds, and builds again whenever a file that the last build read changes. It runs until interrupted. */
export async function buildOnChange(options: Options, terminal: Terminal): Promise<boolean> {
  const serves = options.flags.has('serve');
  const show = serves && (await (await import('./serve')).startServing(valueOf(options, 'port'), terminal));
  if (serves && !show) return false;
  const changed = new Set<string>();
  const watcher = new FileWatcher((path) => changed.add(path));
  const cache = new BuildCache();
  for (;;) {
    changed.clear();
    const context = new BuildContext(cache, (path) => watcher.add([path]));
    const succeeded = await build(options, terminal, context);
    watcher.watch([...context.inputs]);
    if (show && succeeded) show(context.outputs);
    terminal.say(`${succeeded ? 'built' : 'build failed'}; watching for changes`);
    // This timer also keeps the process alive, which the watcher does not.
    while (changed.size === 0) await sleep(TICK_MS);
  }
}

import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FileWatcher } from '../workspace/files/file-watcher';
import type { Options } from './arguments';
import { build } from './build';
import type { Terminal } from './terminal';

/** How often to look for news from the watcher. Save All changes several files, which then make one build. */
const TICK_MS = 100;

/** Builds, and builds again whenever a file that the last build read changes. It runs until interrupted. */
export async function buildOnChange(options: Options, terminal: Terminal): Promise<never> {
  const changed = new Set<string>();
  const watcher = new FileWatcher((path) => changed.add(path));
  watcher.watch(options.files.map((name) => resolve(name)));
  for (;;) {
    changed.clear();
    const { succeeded, inputs } = await build(options, terminal);
    watcher.watch(inputs);
    terminal.say(`${succeeded ? 'built' : 'build failed'}; watching for changes`);
    // This timer also keeps the process alive, which the watcher does not.
    while (changed.size === 0) await sleep(TICK_MS);
  }
}

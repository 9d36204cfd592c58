// Whole processes, started cold and timed in turns.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../install.mjs';
import { pairedRow } from './rows.mjs';

export const PLAICE = [process.execPath, join(ROOT, 'dist/plaice.js')];

/** Where this variable is set, Node spends longer loading certificates than Plaice does compiling. */
export const environment = () => ({ ...process.env, NODE_EXTRA_CA_CERTS: undefined });

/** Runs a command in an emptied `out` folder: its wall time in milliseconds, and its peak memory in megabytes. */
export function runOnce(command, scratch) {
  const cwd = join(scratch, 'out');
  const usage = join(scratch, 'usage');
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd);
  const start = performance.now();
  const { status, stderr } = spawnSync('time', ['-f', '%M', '-o', usage, ...command], {
    cwd,
    env: environment(),
    maxBuffer: 1 << 28,
  });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${command.slice(0, 3).join(' ')} failed:\n${stderr}`);
  return { ms, megabytes: Number(readFileSync(usage, 'utf8')) / 1024 };
}

/** Two commands, run in turns. */
export class Race {
  #pairs;

  constructor(ours, theirs, { runs, scratch }) {
    this.#pairs = Array.from({ length: runs }, () => [runOnce(ours, scratch), runOnce(theirs, scratch)]);
  }

  /** The most that any run of ours took, in megabytes. */
  get peakMemory() {
    return Math.max(...this.#pairs.map(([ours]) => ours.megabytes));
  }

  timeRow(measure, comparison) {
    return this.#row('ms', measure, comparison);
  }

  memoryRow(measure, comparison) {
    return this.#row('megabytes', measure, { ...comparison, unit: 'MB' });
  }

  #row(quantity, measure, comparison) {
    const [values, bases] = [0, 1].map((side) => this.#pairs.map((pair) => pair[side][quantity]));
    return pairedRow(measure, values, { ...comparison, bases });
  }
}

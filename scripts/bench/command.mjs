import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../install.mjs';
import { percentile, row } from './rows.mjs';

const FORMATS = ['text', 'html', 'man', 'info', 'winhelp', 'chm', 'ps', 'pdf'];
/** Halibut takes most of a minute at ten times the size. */
const MOST_TENFOLD_RUNS = 3;

const PROGRAMS = { plaice: [process.execPath, join(ROOT, 'dist/plaice.js')], halibut: ['halibut'] };

/** One whole process in an empty folder: its wall time in milliseconds, and its peak memory in megabytes. */
function runOnce(program, args, scratch) {
  const cwd = join(scratch, 'out');
  const usage = join(scratch, 'usage');
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd);
  // Where it is set, Node spends longer loading certificates than Plaice does compiling.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stderr } = spawnSync('time', ['-f', '%M', '-o', usage, ...PROGRAMS[program], ...args], {
    cwd,
    env,
    maxBuffer: 1 << 28,
  });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${program} failed:\n${stderr}`);
  return { ms, megabytes: Number(readFileSync(usage, 'utf8')) / 1024 };
}

/** Runs the two programs in turns, so that a change in the machine's load falls on both. */
function compare(args, runs, scratch) {
  const samples = { plaice: [], halibut: [] };
  for (let run = 0; run < runs; run++) {
    for (const program of Object.keys(samples)) samples[program].push(runOnce(program, args, scratch));
  }
  const summary = (each) => ({
    ms: percentile(
      each.map(({ ms }) => ms),
      50,
    ),
    megabytes: Math.max(...each.map(({ megabytes }) => megabytes)),
  });
  return { plaice: summary(samples.plaice), halibut: summary(samples.halibut) };
}

/** Reports each row as it is measured, and returns the times of Halibut's that the app is held against. */
export function measureCommand({ files, tenfoldFiles, options, scratch, runs, only }, report) {
  const against = (count) => `median of ${count}; against halibut`;
  const halibutMs = {};
  for (const format of only.includes('formats') ? FORMATS : ['html', 'pdf']) {
    const { plaice, halibut } = compare([`--${format}`, ...options, ...files], runs, scratch);
    halibutMs[format] = halibut.ms;
    report(row(`--${format}`, plaice.ms, halibut.ms, 1, against(runs)));
  }
  const all = compare([...options, ...files], runs, scratch);
  report(row('All eight', all.plaice.ms, all.halibut.ms, 0.6, against(runs)));
  report(row('Peak memory, all eight', all.plaice.megabytes, 300, 1, 'the most of any run', 'MB'));
  if (only.includes('tenfold')) {
    const count = Math.min(runs, MOST_TENFOLD_RUNS);
    const { plaice, halibut } = compare([...options, ...tenfoldFiles], count, scratch);
    report(row('All eight, ten times the size', plaice.ms, halibut.ms, 0.25, against(count)));
    report(row('All eight, ten times the size', plaice.ms, all.plaice.ms, 11, 'against normal size'));
    report(row('Peak memory, ten times the size', plaice.megabytes, 1200, 1, 'the most of any run', 'MB'));
  }
  return { halibutHtmlMs: halibutMs.html, halibutPdfMs: halibutMs.pdf };
}

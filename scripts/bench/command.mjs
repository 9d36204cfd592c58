import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../install.mjs';
import { loadSource } from '../load-source.mjs';
import { pairedRow, row } from './rows.mjs';

const { HALIBUT_FORMATS } = await loadSource('main/compiler/formats/registry');
/** The most time that Plaice may take, as a multiple of Halibut's. */
const BUDGET = { oneFormat: 1.2, allEight: 0.7 };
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

/** Runs the two programs in turns. Returns a row for their times, and the most memory that Plaice took. */
function compare(measure, args, limit, runs, scratch) {
  const samples = { plaice: [], halibut: [] };
  for (let run = 0; run < runs; run++) {
    for (const program of Object.keys(samples)) samples[program].push(runOnce(program, args, scratch));
  }
  const [plaice, halibut] = Object.values(samples).map((each) => each.map(({ ms }) => ms));
  return {
    time: pairedRow(measure, plaice, halibut, limit, 'halibut'),
    megabytes: Math.max(...samples.plaice.map(({ megabytes }) => megabytes)),
  };
}

/** Reports each row as it is measured, and returns the time of Halibut's that the app is held against. */
export function measureCommand({ files, tenfoldFiles, options, scratch, runs, only }, report) {
  const halibutMs = {};
  for (const format of only.includes('formats') ? HALIBUT_FORMATS : ['pdf']) {
    const { time } = compare(
      `--${format}`,
      [`--${format}`, ...options, ...files],
      BUDGET.oneFormat,
      runs,
      scratch,
    );
    halibutMs[format] = time.base;
    report(time);
  }
  const all = compare('All eight', [...options, ...files], BUDGET.allEight, runs, scratch);
  report(all.time);
  report(row('Peak memory, all eight', all.megabytes, 300, 1, 'the most of any run', 'MB'));
  if (only.includes('tenfold')) {
    const measure = 'All eight, ten times the size';
    const count = Math.min(runs, MOST_TENFOLD_RUNS);
    const { time, megabytes } = compare(measure, [...options, ...tenfoldFiles], 0.25, count, scratch);
    report(time);
    report(row(measure, time.value, all.time.value, 11, 'against normal size'));
    report(row('Peak memory, ten times the size', megabytes, 1200, 1, 'the most of any run', 'MB'));
  }
  return { halibutPdfMs: halibutMs.pdf };
}
